// A program's classes and their annotated members as plain data, for tools that generate code which calls them.
#pragma once

#include <string>
#include <vector>

#include "lang/compiler.h"

namespace tamp::lang {

class Semantics;

struct AnnotationOutline {
  std::string type;                 // By Class.getName.
  std::vector<std::string> values;  // Those of its arguments that are strings.
  Message place;                    // Without a text.
};

// Types are erased, and spelled so that another source file can name them.
struct MemberOutline {
  std::string name;
  std::string type;  // A field's, or a method's result.
  std::vector<std::string> parameters;
  std::vector<std::string> enumConstants;  // Of the type, if it is an enum.
  bool isStatic = false;
  bool isFinal = false;
  bool isAccessible = false;  // To other classes of the outlined class's package.
  std::vector<AnnotationOutline> annotations;
};

struct ClassOutline {
  std::string name;  // Its simple name.
  std::string package;
  std::string type;
  std::string creation;  // An expression that makes one without arguments; empty if the package can write none.
  bool isAbstract = false;
  bool isAccessible = false;
  std::vector<MemberOutline> members;  // Those with annotations, the inherited ones first.
};

struct Outline {
  std::vector<ClassOutline> classes;  // The top-level and member classes of the first source.
  std::vector<Message> errors;
};

// Checks the program as compile() does, but generates nothing.
Outline outline(const CompileRequest& request);

std::vector<ClassOutline> outlineCheckedClasses(Semantics& semantics);

}  // namespace tamp::lang
