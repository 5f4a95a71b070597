// Every IR operation, once, with its contract. The enum, the printer, the parser and the verifier expand from this.
//
// Transactions follow section 4.1 of "Compiler and Runtime Support for Efficient Software Transactional Memory".
// Beginning one defines a handle. An open takes the outermost handle and an undo log the innermost, so plain value
// numbering removes just those that are redundant. Each yields a proof, which the load or store consumes, so plain
// dead-code removal drops those that guard nothing, and the verifier can account for every access.
#pragma once

#include <cstdint>
#include <string_view>

namespace tamp::jit {

// Handles and proofs exist only in the IR. A Record is the address of a word record's holder.
enum class Type : uint8_t { None, Int, Long, Float, Double, Ref, Record, Handle, Proof };

inline constexpr std::string_view kTypeNames[] = {"void", "int",    "long",   "float", "double",
                                                  "ref",  "record", "handle", "proof"};

constexpr bool isFloating(Type type) { return type == Type::Float || type == Type::Double; }
constexpr bool isIntegral(Type type) { return type == Type::Int || type == Type::Long; }
constexpr bool isMachineValue(Type type) { return type != Type::None && type < Type::Handle; }

enum OpFlag : uint8_t {
  kNumbered = 1,   // One that dominates it with the same inputs does its job.
  kRemovable = 2,  // It can go if its result is unused.
  kSite = 4,       // It may enter the runtime, where objects move and the stack can unwind.
  kCall = 8,       // No register survives it.
  kFence = 16,     // Memory may be different afterwards, in any way.
  kTerminator = 32,
  kPure = kNumbered | kRemovable,
  kCheck = kNumbered | kSite,
  kBarrier = kNumbered | kRemovable | kSite,
  kJavaCall = kSite | kCall | kFence,
};

// What Node::immediate means. A Place is a field, or the elements of an array type: see placeOfElements.
enum class Immediate : uint8_t {
  None,
  Bits,
  Number,
  String,
  Type,
  Place,
  Method,
  Scope,
  Slot,
  Switch,
  Exemption,
  Condition
};

// Inputs:  i int, r reference, h handle, p proof, o reference or record, x the result's type, a any machine value,
//          = the first input's type, e an int index if the place is an element, * any number more of the one before.
// Results: - none, n an int or long or float or double, a any machine value, ? a machine value or none; else as inputs.
// clang-format off
#define TAMP_IR_OPS(X)                                                                                                 \
  /* Constants lie in no block. A cell is the object that holds a static field. */                                     \
  X(Constant,      "constant",       kPure,                       Bits,      "",      'a')                             \
  X(String,        "string",         kPure,                       String,    "",      'r')                             \
  X(Mirror,        "class",          kPure,                       Type,      "",      'r')                             \
  X(Cell,          "static",         kPure,                       Place,     "",      'r')                             \
  X(Parameter,     "parameter",      kRemovable,                  Number,    "",      'a')                             \
  X(Phi,           "phi",            kRemovable,                  None,      "x*",    'a')                             \
  X(Copy,          "copy",           kRemovable,                  None,      "x",     'a')                             \
  /* Arithmetic, as in the bytecode and in its order. Division follows its zero check. */                              \
  X(Add,           "add",            kPure,                       None,      "xx",    'n')                             \
  X(Sub,           "sub",            kPure,                       None,      "xx",    'n')                             \
  X(Mul,           "mul",            kPure,                       None,      "xx",    'n')                             \
  X(Div,           "div",            kPure,                       None,      "xx",    'n')                             \
  X(Rem,           "rem",            kPure,                       None,      "xx",    'n')                             \
  X(And,           "and",            kPure,                       None,      "xx",    'n')                             \
  X(Or,            "or",             kPure,                       None,      "xx",    'n')                             \
  X(Xor,           "xor",            kPure,                       None,      "xx",    'n')                             \
  X(Shl,           "shl",            kPure,                       None,      "xi",    'n')                             \
  X(Shr,           "shr",            kPure,                       None,      "xi",    'n')                             \
  X(Ushr,          "ushr",           kPure,                       None,      "xi",    'n')                             \
  X(Neg,           "neg",            kPure,                       None,      "x",     'n')                             \
  X(FloatRem,      "float_rem",      kPure | kCall,               None,      "xx",    'n')                             \
  X(Sqrt,          "sqrt",           kPure,                       None,      "x",     'n')                             \
  X(Convert,       "convert",        kPure,                       None,      "a",     'n')                             \
  X(Narrow,        "narrow",         kPure,                       Type,      "i",     'i')                             \
  X(Reinterpret,   "reinterpret",    kPure,                       None,      "a",     'n')                             \
  X(Compare,       "compare",        kPure,                       Condition, "a=",    'i')                             \
  X(Select,        "select",         kPure,                       Condition, "a=xx",  'a')                             \
  /* Checks throw if they fail. What they guard follows them, and no pass moves it above them. */                      \
  X(NullCheck,     "null_check",     kCheck,                      None,      "r",     '-')                             \
  X(ZeroCheck,     "zero_check",     kCheck,                      None,      "a",     '-')                             \
  X(BoundsCheck,   "bounds_check",   kCheck,                      None,      "ii",    '-')                             \
  X(CastCheck,     "cast_check",     kCheck,                      Type,      "r",     '-')                             \
  X(StoreCheck,    "store_check",    kCheck,                      Type,      "rr",    '-')                             \
  X(Initialize,    "initialize",     kCheck | kFence,             Type,      "",      '-')                             \
  /* Objects. Accesses start abstract; the barriers pass gives those in transactions their proofs. */                  \
  X(New,           "new",            kRemovable | kSite,          Type,      "",      'r')                             \
  X(NewArray,      "new_array",      kSite,                       Type,      "i",     'r')                             \
  X(ArrayLength,   "array_length",   kPure,                       None,      "r",     'i')                             \
  X(InstanceOf,    "instance_of",    kPure,                       Type,      "r",     'i')                             \
  X(Load,          "load",           kRemovable,                  Place,     "rep*",  'a')                             \
  X(Store,         "store",          0,                           Place,     "reap*", '-')                             \
  X(CompareAndSet, "compare_and_set", kFence,                     Place,     "raap*", 'i')                             \
  X(Fence,         "fence",          kFence,                      Number,    "",      '-') /* 1: also store to load */ \
  /* Accesses to a volatile that the runtime makes: plain ones that transactions share, and some in blocks. */ \
  X(SharedLoad,    "shared_load",    kSite | kFence,              Place,     "r",     'a')                             \
  X(SharedStore,   "shared_store",   kSite | kFence,              Place,     "ra",    '-')                             \
  X(SharedSet,     "shared_compare_and_set", kSite | kFence,      Place,     "raa",   'i')                             \
  /* A call runs the clone that suits the block that it is in. */                                                      \
  X(Call,          "call",           kJavaCall,                   Method,    "a*",    '?')                             \
  X(CallVirtual,   "call_virtual",   kJavaCall,                   Method,    "ra*",   '?')                             \
  X(CallNative,    "call_native",    kJavaCall,                   Method,    "a*",    '?')                             \
  X(MonitorEnter,  "monitor_enter",  kSite | kFence,              None,      "r",     '-')                             \
  X(MonitorExit,   "monitor_exit",   kSite | kFence,              None,      "",      '-')                             \
  X(EntryPoll,     "entry_poll",     kSite,                       None,      "",      '-')                             \
  X(LoopPoll,      "loop_poll",      kSite,                       None,      "",      '-')                             \
  X(SpinWait,      "spin_wait",      kFence,                      None,      "",      '-')                             \
  X(CountCall,     "count_call",     kSite,                       Number,    "",      '-') /* 1: it has a loop */      \
  /* Handlers: see jit::Scope. */                                                                                      \
  X(Caught,        "caught",         0,                           None,      "",      'r')                             \
  X(Save,          "save",           0,                           Slot,      "a",     '-')                             \
  X(Reload,        "reload",         kRemovable,                  Slot,      "",      'a')                             \
  /* Transactions. A clone's handle is its caller's. Resume yields 1 to take the alternative and 0 to restart. */      \
  X(Current,       "txn_current",    0,                           None,      "",      'h')                             \
  X(TrySolo,       "txn_try_solo",   kSite | kFence,              None,      "",      'i')                             \
  X(Begin,         "txn_begin",      kFence,                      Scope,     "",      'h')                             \
  X(Commit,        "txn_commit",     kSite | kFence,              None,      "h",     '-')                             \
  X(CommitSolo,    "txn_commit_solo", kSite | kFence,             None,      "h",     '-')                             \
  X(CommitNested,  "txn_commit_nested", 0,                        None,      "h",     '-')                             \
  X(Resume,        "txn_resume",     kSite | kFence,              None,      "",      'i')                             \
  /* Undo rolls the innermost block back for an exception, unless it cannot be. An input decides whether a block that */ \
  /* is about to sleep retries: its number is a vm::InputKind. */ \
  X(Undo,          "txn_undo",       kSite | kFence,              None,      "r",     '-')                             \
  X(NoteInput,     "txn_input",      kSite,                       Number,    "a",     '-')                             \
  /* The last pass gives the open of a word record its object too, which may turn out to be private. */ \
  X(WordRecord,    "word_record",    kPure,                       Place,     "re",    'o')                             \
  X(OpenForRead,   "open_for_read",  kBarrier,                    None,      "hor*",  'p')                             \
  X(OpenForWrite,  "open_for_write", kBarrier,                    None,      "hor*",  'p')                             \
  X(LogUndo,       "log_undo",       kBarrier,                    Place,     "hrep",  'p')                             \
  X(NoBarrier,     "no_barrier",     kPure,                       Exemption, "hr",    'p')                             \
  X(Settle,        "settle",         kSite,                       None,      "",      '-')                             \
  /* Permissions. The barriers pass turns a claim into an open for write, and a guard that keeps that alive. */        \
  X(Claim,         "claim",          0,                           Place,     "r",     '-')                             \
  X(Guard,         "guard",          0,                           None,      "p",     '-')                             \
  X(HandOver,      "hand_over",      kSite,                       None,      "r",     '-')                             \
  /* Hybrid execution. The first routes an attempt, and yields 1 within xbegin. It and the commit name the route. */   \
  X(TryHardware,   "txn_try_hardware", kSite | kFence,            Number,    "",      'i')                             \
  X(CommitHardware, "txn_commit_hardware", kFence,                Number,    "h",     '-')                             \
  /* Only in hardware: the natives of tamp.internal.Hardware that have these names. */                                 \
  X(EnterFlattened, "enter_flattened", 0,                         None,      "",      '-')                             \
  X(LeaveFlattened, "leave_flattened", 0,                         None,      "",      '-')                             \
  X(FlattenedDepth, "flattened_depth", kRemovable,                None,      "",      'i')                             \
  X(IsMonitorHeld, "is_monitor_held", kRemovable,                 None,      "r",     'i')                             \
  X(OwnLockOwner,  "own_lock_owner", kRemovable,                  None,      "",      'r')                             \
  /* Under an algorithm that buffers its stores, an access and its barrier are one. They take the outermost handle. */ \
  X(TxnLoad,       "txn_load",       kRemovable | kSite,          Place,     "reh",   'a')                             \
  X(TxnStore,      "txn_store",      kSite,                       Place,     "reah",  '-')                             \
  X(CommitBuffered, "txn_commit_buffered", kJavaCall,             None,      "h",     '-')                             \
  /* Only under --profile: see vm::ThreadProfile. The first two name an outermost block. */                            \
  X(NoteAttempt,   "note_attempt",   kSite,                       Number,    "",      '-')                             \
  X(NoteRollback,  "note_rollback",  kSite,                       Number,    "",      '-')                             \
  X(NoteRead,      "note_read",      kSite,                       Place,     "re",    '-')                             \
  X(NoteWrite,     "note_write",     kSite,                       Place,     "re",    '-')                             \
  /* A branch takes its first successor if the condition holds. Enter's are the scope's body and its pad. */           \
  X(Jump,          "jump",           kTerminator,                 None,      "",      '-')                             \
  X(Branch,        "branch",         kTerminator,                 Condition, "a=",    '-')                             \
  X(BranchOnClass, "branch_on_class", kTerminator,                Type,      "r",     '-')                             \
  X(Switch,        "switch",         kTerminator,                 Switch,    "i",     '-')                             \
  X(Enter,         "enter",          kTerminator,                 Scope,     "",      '-')                             \
  X(Return,        "return",         kTerminator,                 None,      "a*",    '-')                             \
  X(Throw,         "throw",          kTerminator | kSite,         None,      "r",     '-')                             \
  X(Retry,         "txn_retry",      kTerminator | kSite,         None,      "",      '-')                             \
  X(Missing,       "missing",        kTerminator | kSite,         Method,    "",      '-')
// clang-format on

enum class Op : uint8_t {
#define X(name, ...) name,
  TAMP_IR_OPS(X)
#undef X
};

struct OpInfo {
  std::string_view text;
  int flags;
  Immediate immediate;
  std::string_view inputs;
  char result;
};

inline constexpr OpInfo kOpInfo[] = {
#define X(name, text, flags, immediate, inputs, result) {text, flags, Immediate::immediate, inputs, result},
    TAMP_IR_OPS(X)
#undef X
};

constexpr const OpInfo& info(Op op) { return kOpInfo[static_cast<int>(op)]; }

// Why an access in a transaction goes without an open or an undo entry.
enum class Exemption : uint8_t {
  Unlogged,   // The library says so.
  Immutable,  // It never changes.
  Local,      // The transaction made the object, and no other has seen it.
  Unwritten,  // No transaction writes it.
  Solo,       // No other transaction is running.
  Final,      // Nothing that follows can roll back.
  Hardware,   // The processor undoes it.
  Imm,        // These three are checked permissions: rules 1 to 3 of the fourth paper.
  Full,
  Unique,
};

inline constexpr std::string_view kExemptionNames[] = {"unlogged", "immutable", "local", "unwritten", "solo",
                                                       "final",    "hardware",  "imm",   "full",      "unique"};

}  // namespace tamp::jit
