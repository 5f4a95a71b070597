#include "lang/lowering/lowering.h"

#include "lang/compiler.h"
#include "lang/lowering/generated_methods.h"
#include "lang/lowering/worklist.h"
#include "lang/permissions/permissions.h"

namespace tamp::lang {

std::optional<bc::Program> lower(Semantics& semantics, const CompileRequest& request, MethodSymbol* main) {
  try {
    Linker linker(semantics);
    Worklist worklist(linker, request);
    for (ClassSymbol* symbol : semantics.checkedClasses()) worklist.declare(*symbol);
    if (main != nullptr) linker.program().entry = generateEntry(worklist, *main);
    for (const std::string& name : request.calledByVm) worklist.keepMethods(linker.libraryClass(name));
    for (const std::string& name : request.instantiatedByVm) worklist.instantiate(linker.libraryClass(name));
    worklist.instantiate(*linker.classOf(bc::kObject));  // Arrays run its methods.
    worklist.run();
    if (semantics.usesPermissions() && !semantics.diagnostics().hasErrors()) checkPermissions(linker, request);
    if (semantics.diagnostics().hasErrors()) return std::nullopt;
    return std::move(linker.program());
  } catch (const LoweringStopped&) {
    return std::nullopt;
  }
}

}  // namespace tamp::lang
