// A whole compiled program: the contract between the front end and the VM.
//
// The world is closed. A Program holds every method of the user's classes, and as much of the library as they can
// reach. Generics are erased; lambdas, enums, records, inner classes, string concatenation, boxing, finally clauses
// and synchronized or atomic methods are all lowered to the operations of opcodes.h. Ids are indexes into the tables.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "lang/bytecode/effects.h"
#include "lang/bytecode/opcodes.h"
#include "lang/bytecode/permission.h"

namespace tamp::bc {

using TypeId = int32_t;
using FieldId = int32_t;
using MethodId = int32_t;
using ScopeId = int32_t;
using Register = int32_t;
using Pc = int32_t;
inline constexpr int32_t kNone = -1;

// Program::types opens with the primitive types in this order, then java.lang.Object.
enum : TypeId { kVoid, kBoolean, kByte, kChar, kShort, kInt, kLong, kFloat, kDouble, kObject };

// An object's header has 16 bits for its class, and the VM keeps some ids for array classes made at run time.
inline constexpr int kMaxTypes = 60000;

// What a register holds. Booleans, bytes, chars and shorts are ints in registers and narrow only in memory.
enum class Kind : uint8_t { Void, Int, Long, Float, Double, Ref };

constexpr Kind kindOf(TypeId type) {
  if (type >= kObject) return Kind::Ref;
  if (type == kVoid) return Kind::Void;
  return type <= kInt ? Kind::Int : static_cast<Kind>(type - kInt + static_cast<int>(Kind::Int));
}

enum class Granularity : uint8_t { Default, Object, Word };

struct Type {
  std::string name;                // As Class.getName gives it: "int", "a.Outer$Inner", "[I", "[Ljava.lang.String;".
  std::string simpleName;          // As Class.getSimpleName gives it.
  std::string sourcePath;          // As the user named the file; relative to lib/ for the library.
  TypeId super = kNone;            // Object for interfaces and arrays.
  std::vector<TypeId> interfaces;  // Direct ones. An array has Cloneable and Serializable.
  TypeId element = kNone;          // Of an array.
  std::vector<FieldId> fields;     // All that it declares, static or not; none if the program only names the type.
  std::vector<MethodId> methods;   // Those that the program holds.
  MethodId initializer = kNone;    // <clinit>, if it has anything to do and the class can be initialized.
  MethodId lambdaBody = kNone;     // Of a lambda's class. It takes the fields first.
  Granularity granularity = Granularity::Default;  // From @tamp.Granularity.
  bool isInterface = false;
  bool isAbstract = false;
  bool isEnum = false;  // Declared with `enum`. Its static values() is always in the program.
  bool isRecord = false;
  bool isLibrary = false;
  bool isClosure = false;          // The class of a lambda or a method reference.
  bool isInstantiated = false;     // Objects of exactly this class can exist. Not kept for arrays.
  bool hasDefaultMethods = false;  // An interface that is initialized along with its classes (JLS 12.4.2).
  TypeEffects effects;
};

struct Field {
  std::string name;
  TypeId owner = kNone;
  TypeId type = kNone;
  bool isStatic = false;
  bool isFinal = false;
  bool isVolatile = false;
  bool isUnlogged = false;                    // @tamp.internal.Unlogged
  bool isFrozen = false;                      // @tamp.internal.Frozen
  Permission permission = Permission::Share;  // To the object that it refers to.
  bool isBacking = false;                     // @tamp.internal.Backing
};

// Scopes form a tree, parents before children, and every instruction names the innermost one that holds it. The only
// way into a scope is to fall through its one Try or Begin, which itself lies in the parent.
//
// Catch: an exception thrown in it, or in an Atomic scope within, goes to `target`, which is a Caught instruction in
// the parent scope. The handler takes every exception, tests its type and rethrows what it does not want. Jumps may
// leave a Catch scope freely.
//
// Atomic: one transaction, perhaps nested. The only way out is to fall through a Commit, which lies in the scope
// itself, so the front end wraps the body in a Catch that commits and rethrows. A rollback restores all registers to
// their values at the Begin and runs no handler. After a conflict the Begin runs again. After a retry, control goes to
// `target` in the parent scope if there is one; if not, the enclosing transaction retries. So `A orelse B` is an Atomic
// scope that holds an Atomic scope for A, whose target is the code of B.
//
// An undoable Atomic scope holds what the `orcatch` clauses of a statement cover. It always lies within another Atomic
// scope of its method, in which those clauses run. Its `target` is not an alternative, so a retry passes through to the
// enclosing transaction. The target is a Caught instruction in the parent scope, and only an Undo that lies directly in
// the scope leads there. The Undo restores the registers like any rollback, and the Caught yields its operand.
struct Scope {
  enum class Kind : uint8_t { Catch, Atomic };
  Kind kind = Kind::Catch;
  ScopeId parent = kNone;
  Pc entry = kNone;
  Pc target = kNone;
  bool isUndoable = false;
};

struct Instruction {
  Op op = Op::Const;
  Condition condition = Condition::Eq;
  bool when = true;
  Permission permission = Permission::Share;  // Of an access: what the checker has proved it holds to the object.
  Register result = kNone;                    // May also be an operand. Keeps its value if the instruction throws.
  Register a = kNone;  // In a call, a and b are the start and the count of its Method::arguments.
  Register b = kNone;
  Register c = kNone;
  ScopeId scope = kNone;
  int32_t line = 0;
  int64_t immediate = 0;
  uint32_t position = 0;  // In the sources, for the front end's own diagnostics.

  int32_t id() const { return static_cast<int32_t>(immediate); }
};

struct SwitchTable {
  struct Case {
    int32_t key;
    Pc target;
  };
  std::vector<Case> cases;  // In rising order of key.
  Pc otherwise = kNone;
};

struct RegisterInfo {
  TypeId type = kNone;  // kInt, kLong, kFloat, kDouble or a reference type to which all its values are assignable.
  std::string name;     // Of a source variable; empty for a temporary.
};

struct Method {
  struct Target {
    TypeId receiver;
    MethodId method;
  };

  std::string name;  // <init> and <clinit> as in the JVM.
  TypeId owner = kNone;
  std::vector<TypeId> parameters;  // The receiver first, if there is one. They arrive in the first registers.
  TypeId result = kVoid;
  int32_t line = 0;
  bool isStatic = false;
  bool isNative = false;
  bool isPublic = false;
  bool isHidden = false;  // Glue such as a bridge, which stack traces leave out.
  MethodEffects effects;

  // Its contract. The requirements are by parameter, and may be left out if none is declared. A constructor's result is
  // its object.
  std::vector<Requirement> requirements;
  Permission ensures = Permission::Share;
  bool declaresResult = false;
  bool isSpecialized = false;  // A copy of another method, for callers that hold more than that asks for.
  uint32_t position = 0;

  // For a method that a CallVirtual names: what runs for each instantiated class below its owner. Arrays run what
  // Object does. A target takes any arguments that this method takes, the receiver aside, so some are bridges.
  std::vector<Target> targets;

  // The code is empty if the method is native, abstract, or named by calls that never reach it.
  std::vector<Instruction> code;
  std::vector<RegisterInfo> registers;
  std::vector<Register> arguments;
  std::vector<Scope> scopes;
  std::vector<SwitchTable> switches;

  std::span<const Register> argumentsOf(const Instruction& call) const {
    return std::span(arguments).subspan(call.a, call.b);
  }
  Kind kindOf(Register reg) const { return bc::kindOf(registers[reg].type); }
};

struct Program {
  std::vector<Type> types;
  std::vector<Field> fields;
  std::vector<Method> methods;
  std::vector<std::u16string> strings;  // No two alike.
  MethodId entry = kNone;               // A hidden static void (String[]) that calls the program's main, of any form.
  TypeId openCall =
      kNone;  // If the program has open or boosted methods: the superclass of the objects for their calls.

  // Where the permissions of accesses may be relied on: see lang/permissions/permissions.h.
  bool hasPermissions = false;
  bool permissionsSuitBuffers = false;
};

}  // namespace tamp::bc
