// The methods of tamp.internal.Vm, written as ordinary C++ functions. One that takes a Thread first is given the
// caller's. References arrive as plain pointers, to be rooted before anything that may move them.
#pragma once

#include <string_view>
#include <tuple>
#include <unordered_map>

#include "vm/model/members.h"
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
  template <auto Function, NativeKind Kind = NativeKind::Pure>
  void add(std::string_view name) {
    functions_.emplace(name, [](Thread& thread, const Value* arguments, const Method& /*method*/) -> Value {
      if (Kind == NativeKind::OnFiles && !requireFileAccess(thread)) return {};
      if (Kind >= NativeKind::Irrevocable && !requireIrrevocable(thread, "this operation")) return {};
      return invoke(+Function, thread, arguments);
    });
  }

  NativeFunction find(std::string_view name) const {
    auto found = functions_.find(name);
    return found == functions_.end() ? nullptr : found->second;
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

  std::unordered_map<std::string_view, NativeFunction> functions_;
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
void bindNatives(Image& image);

}  // namespace tamp::vm
