// What to add to a message about a name that was not found.
#pragma once

#include <string>
#include <string_view>

namespace tamp::lang {

// Finds the candidate that a name is most likely a misspelling of.
class Spelling {
 public:
  explicit Spelling(std::string_view written);

  void consider(std::string_view candidate);

  // "; did you mean 'x'?", or nothing.
  std::string hint() const;

 private:
  std::string_view written_;
  std::string_view best_;
  size_t bestDistance_;
};

// The part of Java, in the plural, that Tamp leaves out and that a class or a class's method belongs to; or nothing.
std::string_view featureLeftOut(std::string_view qualifiedClassName);
std::string_view featureLeftOut(std::string_view qualifiedClassName, std::string_view method);

bool isJdkPackage(std::string_view package);

}  // namespace tamp::lang
