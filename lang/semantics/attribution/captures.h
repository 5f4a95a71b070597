// Works out what lambdas and local classes need from the code around them.
#pragma once

#include "lang/semantics/environment.h"

namespace tamp::lang {

class Captures {
 public:
  static void noteThis(const Environment& environment);

  // Returns whether anything now captures the variable that did not before.
  static bool noteLocal(LocalSymbol& local, const Environment& environment);

  // Code that instantiates or extends a local class needs all that the class does, which may not be known yet.
  void noteUse(ClassSymbol& symbol, const Environment& environment, MethodReference* reference = nullptr);

  // Once the outermost body is attributed.
  void finish();

 private:
  struct Use {
    ClassSymbol* symbol;
    Environment environment;
    MethodReference* reference;
  };

  std::vector<Use> uses_;
};

}  // namespace tamp::lang
