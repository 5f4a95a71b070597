// Hands the front end's outline over in the types of the API.
#include "lang/outline.h"

#include "embed/class_library.h"
#include "embed/inspection.h"

namespace tamp {
namespace {

Diagnostic convert(const lang::Message& message) {
  return {message.path, message.line, message.column, message.length, message.text, message.sourceLine};
}

Outline::Member convert(const lang::MemberOutline& member) {
  Outline::Member result{member.name,     member.type,    member.parameters,  member.enumConstants,
                         member.isStatic, member.isFinal, member.isAccessible};
  for (const auto& [type, values, place] : member.annotations) {
    result.annotations.push_back({type, values, convert(place)});
  }
  return result;
}

Outline::Class convert(const lang::ClassOutline& each) {
  Outline::Class result{each.name, each.package, each.type, each.creation, each.isAbstract, each.isAccessible};
  for (const lang::MemberOutline& member : each.members) result.members.push_back(convert(member));
  return result;
}

}  // namespace

Outline Outline::of(const Sources& sources) {
  lang::CompileRequest request{.sourcePath = sources.searchPath, .library = embed::classLibrary()};
  for (const Source& file : sources.files) request.sources.push_back({file.path, file.text});
  lang::Outline found = lang::outline(request);
  Outline result;
  for (const lang::ClassOutline& each : found.classes) result.classes.push_back(convert(each));
  for (const lang::Message& error : found.errors) result.diagnostics.push_back(convert(error));
  return result;
}

}  // namespace tamp
