// The methods of tamp.internal.Vm, written as ordinary C++ functions. One that takes a Thread first is given the
// caller's. References arrive as plain pointers, to be rooted before anything that may move them.
#pragma once

#include <string_view>
#include <tuple>
#include <unordered_map>

#include "vm/model/members.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/irrevocable.h"
#include "vm/runtime/transactions.h"

namespace tamp::vm {

class Image;

// How a native gets on with transactions.
enum class NativeKind : uint8_t {
  Pure,         // Harmless to repeat or to abandon, and takes its own barriers.
  Deferred,     // Puts its effect off until the commit.
  Irrevocable,  // Refused in a block that can still roll back.
  OnFiles,      // That too, and refused anywhere unless the host allows files.
};

bool requireFileAccess(Thread& thread);

class NativeTable {
 public:
  struct Entry {
    NativeFunction function = nullptr;
    uint8_t effects = 0;
  };

  // `Effects` are of NativeEffect. No analysis knows a native by its name, so each must declare all that it has.
  template <auto Function, NativeKind Kind = NativeKind::Pure, int Effects = 0>
  void add(std::string_view name) {
    auto call = [](Thread& thread, const Value* arguments, const Method& /*method*/) {
      return catchingOutOfMemory(thread, [&]() -> Value {
        if ((Effects & kVaries) != 0 && thread.isInTransaction()) thread.transaction.sleeper.noteVariation();
        if (Kind == NativeKind::OnFiles && !requireFileAccess(thread)) return {};
        if (Kind >= NativeKind::Irrevocable && !requireIrrevocable(thread, "this operation")) return {};
        return invoke(+Function, thread, arguments);
      });
    };
    entries_.emplace(name, Entry{call, Effects | (Kind >= NativeKind::Irrevocable ? kActsIrrevocably : 0)});
  }

  Entry find(std::string_view name) const {
    auto found = entries_.find(name);
    return found == entries_.end() ? Entry{} : found->second;
  }

 private:
  template <class Result, class... Parameters, class... Leading>
  static Value apply(auto function, const Value* arguments, Leading&... leading) {
    auto call = [&]<size_t... Index>(std::index_sequence<Index...>) {
      return function(leading..., arguments[Index].template as<Parameters>()...);
    };
    if constexpr (std::is_void_v<Result>) {
      call(std::index_sequence_for<Parameters...>{});
      return {};
    } else {
      return Value::of(call(std::index_sequence_for<Parameters...>{}));
    }
  }

  template <class Result, class... Parameters>
  static Value invoke(Result (*function)(Thread&, Parameters...), Thread& thread, const Value* arguments) {
    return apply<Result, Parameters...>(function, arguments, thread);
  }

  template <class Result, class... Parameters>
    requires(std::is_scalar_v<Parameters> && ...)
  static Value invoke(Result (*function)(Parameters...), Thread& /*thread*/, const Value* arguments) {
    return apply<Result, Parameters...>(function, arguments);
  }

  std::unordered_map<std::string_view, Entry> entries_;
};

void addObjectNatives(NativeTable& table);
void addClassNatives(NativeTable& table);
void addThreadNatives(NativeTable& table);
void addOpenNestingNatives(NativeTable& table);
void addHardwareNatives(NativeTable& table);
void addSystemNatives(NativeTable& table);
void addFileNatives(NativeTable& table);
void addNumberNatives(NativeTable& table);
void addRegexNatives(NativeTable& table);

// Binds the library's natives by name, and the program's own to whatever the host will bind. Calling one that stays
// unbound throws UnsatisfiedLinkError.
Image& bindNatives(Image& image);

}  // namespace tamp::vm
