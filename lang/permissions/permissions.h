// Checks a lowered program's access permissions, and marks its accesses with them ("Reducing STM Overhead with Access
// Permissions"). docs/permissions.md has the rules.
//
// The marks are left out where something beyond the checker's sight can keep a reference: a host that calls methods, or
// an open child whose stores outlive its parent's rollback. Under an algorithm that buffers, they hold only if every
// object is reached either always with barriers or never until it is given away, and nothing needs rule 4.
#pragma once

namespace tamp::lang {

class Linker;
struct CompileRequest;

void checkPermissions(Linker& linker, const CompileRequest& request);

}  // namespace tamp::lang
