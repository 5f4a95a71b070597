// What the checker knows at one point of a method.
//
// Registers refer to cells. A cell stands for one object, and registers that must hold the same object share it, so a
// permission follows its object through assignments. What a unique or full field holds is only on loan from the field's
// holder: its cell lies within the holder's, and dies when the holder is given away or the field may have changed.
#pragma once

#include <algorithm>
#include <set>
#include <vector>

#include "lang/bytecode/bit_set.h"
#include "lang/bytecode/program.h"
#include "lang/permissions/cell_set.h"
#include "lang/permissions/splitting.h"

namespace tamp::lang {

inline constexpr CellId kNoCell = -1;  // In a register: null, or no reference at all.
inline constexpr CellId kStatics = 0;  // Stands for the holder of the static fields.

// Why a cell holds no more than it does, in the words of an error.
// clang-format off
#define TAMP_PROVENANCES(X)                                                                                            \
  X(Parameter,   "it is declared so on line {}")                                                                       \
  X(Unannotated, "it comes from line {} without an annotation")                                                        \
  X(Field,       "it comes from a field on line {}")                                                                   \
  X(Result,      "it is made or returned that way on line {}")                                                         \
  X(View,        "it is an iterator or a view, made on line {}, and its collection gives it no more")                  \
  X(NotEnsured,  "it comes from a call on line {} that has no @Perm(ensures = ...)")                                   \
  X(GivenAway,   "it was given away on line {}")                                                                       \
  X(Captured,    "the lambda on line {} has captured it")                                                              \
  X(InLambda,    "the lambda on line {} captures no more; unique and full go only to one in new Thread(...)")          \
  X(Replaced,    "the field that it came from may have been assigned on line {}")                                      \
  X(BlockEnded,  "it came from a shared object, in an atomic block that ended on line {}")                             \
  X(Undone,      "the exception that undoes the block on line {} may carry it")                                        \
  X(Called,      "the call on line {} may have assigned the field that it came from")
// clang-format on

struct Provenance {
  enum class Kind : uint8_t {
#define X(name, wording) name,
    TAMP_PROVENANCES(X)
#undef X
  };
  Kind kind = Kind::Unannotated;
  int line = 0;
  bool operator==(const Provenance&) const = default;
};

// A set of fields, which may have false members.
using FieldMask = uint64_t;
constexpr FieldMask maskOf(bc::FieldId field) { return FieldMask{1} << field % 64; }

// A set of values that an exception may leave in the fields that they came from: the method's parameters, and those
// that it moves out of fields. Values may have to share a bit. See moves.cpp.
using Origins = uint64_t;
inline constexpr size_t kFollowedParameters = 31;
constexpr Origins originOfParameter(size_t index) { return Origins{1} << std::min(index, kFollowedParameters); }
constexpr Origins originOfMove(size_t index) { return Origins{1} << (32 + index % 32); }

struct Cell {
  Permission held = Permission::Share;
  bool isOwned = true;          // The method may give it away for good.
  bool mayBeExclusive = false;  // On some path it is unique or full, so no transaction has opened it.
  bool isViaShared = false;     // On loan from a shared object, which only this transaction's claim guards.
  bool isView = false;          // Unless its class is a view's, it is really share and owned. See views.cpp.
  bc::TypeId type = bc::kObject;
  Provenance provenance;
  Origins carries = 0;  // It may be one of these, hold one, or be a part of one.

  CellSet within;         // Those that it may be, or be a part of.
  FieldMask path = 0;     // The fields by which it may have been reached.
  CellId root = kNoCell;  // Where that path starts, if that is certain; itself, if it is not on loan.

  // If it is certainly what this field of that cell holds now.
  CellId parent = kNoCell;
  bc::FieldId field = bc::kNone;
  bc::Pc loadedAt = bc::kNone;

  bc::Pc viewedAt = bc::kNone;  // The call that made it a view of something that could have been given away instead.

  void forgetParent() {
    parent = kNoCell;
    field = loadedAt = bc::kNone;
  }
  bool operator==(const Cell&) const = default;
};

// A field whose permission has been moved out, and which must be assigned.
struct Hole {
  CellId holder;  // None if it is lost: no one cell stands for it any more.
  bc::FieldId field;
  bc::Pc madeAt;
  Origins origin;
  FieldMask lostPath = 0;  // All that is known of a lost holder.

  bool mayBeLostIn(const Cell& cell) const {
    return holder == kNoCell && (lostPath == 0 || (lostPath & cell.path) != 0);
  }
  auto operator<=>(const Hole&) const = default;
};

class State {
 public:
  explicit State(size_t registerCount);

  std::vector<CellId> registers;
  std::vector<Cell> cells;
  std::set<Hole> holes;
  Origins kept = 0;  // Those that may outlive an exception somewhere else.

  CellId add(Cell cell);
  CellId childOf(CellId holder, bc::FieldId field) const;
  // Makes a cell, which nothing may lie within, what the field holds.
  void attach(CellId child, CellId holder, bc::FieldId field);
  // Makes a cell a borrowed one that may be the other, and so ends when that does.
  void tie(CellId view, CellId source);
  // The field is about to change. What it certainly held is the method's own from now on.
  void cut(CellId holder, bc::FieldId field, int line);
  // Leaves the cell, and those that may be the same, with no more than this. Its loans end.
  void weaken(CellId id, Permission remainder, Provenance why);
  void kill(CellId id, Provenance why);
  void endLoansFromShared(int line);
  // What is left of an object that the method owned and has dropped is the method's own, if only one part is left.
  void adoptOrphans(const bc::BitSet& live);

  // The field has been assigned. Returns the values that no longer need following.
  Origins fill(CellId holder, bc::FieldId field);
  // Its value can no longer be followed, so the field must be null until it is assigned.
  void lose(Hole hole, FieldMask path);
  void carry(CellId id, Origins origins);
  Origins followed() const;

  bool isShared(CellId id) const;
  bool isSoleOwner(CellId id) const;
  // It lies within an object of which the method is the sole owner.
  bool isPrivate(CellId id) const;
  bool mayBeWithin(CellId inner, CellId outer) const { return inner == outer || cells[inner].within.contains(outer); }
  bool isCertainlyWithin(CellId inner, CellId outer) const;
  bool mayOverlap(CellId first, CellId second) const;
  bool mayBeSame(CellId first, CellId second) const;

  // Whether it differs from an earlier state of the same walk only by cells that no live register leads to.
  bool onlyAddsTo(const State& earlier, const bc::BitSet& live) const;
  // What holds after either, for the registers that are live. Cells are numbered in a fixed order, so states compare.
  static State join(const State& first, const State& second, const bc::BitSet& live);

  bool operator==(const State&) const = default;

 private:
  bool mayMeetThroughShared(CellId first, CellId second) const;
  bool isUnderOtherField(CellId inner, CellId holder, bc::FieldId field) const;
  void detach(CellId child);
};

}  // namespace tamp::lang
