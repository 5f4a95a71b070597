// The natives of tamp.internal.Pcre. Patterns arrive as text in PCRE2's syntax, and each thread keeps those it has
// compiled lately, so that Java holds no pointer and nothing here needs a lock or an undo.
#define PCRE2_CODE_UNIT_WIDTH 16
#include <pcre2.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <list>
#include <memory>

#include "vm/natives/natives.h"
#include "vm/runtime/allocation.h"
#include "vm/runtime/exceptions.h"
#include "vm/runtime/strings.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

template <class T, void (*Free)(T*)>
using Owned = std::unique_ptr<T, std::integral_constant<void (*)(T*), Free>>;

// As in Pcre.java.
constexpr int32_t kNotAtStart = 1;
constexpr int32_t kNotAtEnd = 2;
constexpr int32_t kStopAtEnd = 4;

// Up to this many steps, a match runs on the string itself and lets a collection wait.
constexpr uint32_t kBriefSteps = 1 << 20;
constexpr size_t kCachedPatterns = 256;
constexpr size_t kFirstStackBytes = 32 << 10;
constexpr size_t kMostStackBytes = 32 << 20;

PCRE2_SPTR unitsOf(std::u16string_view text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); }

// An even callout marks the position, and the next odd one fails anywhere else. Lookbehinds are built from these.
using Marks = std::array<size_t, 128>;

int markOrCheckPosition(pcre2_callout_block* callout, void* marks) {
  size_t& mark = (*static_cast<Marks*>(marks))[callout->callout_number / 2];
  if (callout->callout_number % 2 == 0) mark = callout->current_position;
  return mark == callout->current_position ? 0 : 1;
}

struct Regex {
  std::u16string source;
  Owned<pcre2_code, pcre2_code_free> code;
  Owned<pcre2_match_data, pcre2_match_data_free> groups;
};

}  // namespace

class RegexCache {
 public:
  RegexCache() {
    pcre2_jit_stack_assign(context_.get(), nullptr, stack_.get());
    pcre2_set_callout(context_.get(), markOrCheckPosition, &marks_);
  }

  // Null, with PCRE2's code in `error`, if the pattern does not compile.
  const Regex* find(std::u16string_view source, int& error) {
    if (auto found = bySource_.find(source); found != bySource_.end()) {
      recent_.splice(recent_.begin(), recent_, found->second);
      return &recent_.front();
    }
    Regex regex = compile(source, error);
    if (regex.groups == nullptr) return nullptr;
    if (recent_.size() == kCachedPatterns) {
      bySource_.erase(recent_.back().source);
      recent_.pop_back();
    }
    recent_.push_front(std::move(regex));
    bySource_.emplace(recent_.front().source, recent_.begin());
    return &recent_.front();
  }

  int match(const Regex& regex, std::u16string_view text, size_t start, uint32_t options, uint32_t steps) {
    // Where machine code is not allowed this fails, and PCRE2 interprets the pattern instead.
    pcre2_jit_compile(regex.code.get(), (options & PCRE2_PARTIAL_HARD) ? PCRE2_JIT_PARTIAL_HARD : PCRE2_JIT_COMPLETE);
    pcre2_set_match_limit(context_.get(), steps);
    return pcre2_match(regex.code.get(), unitsOf(text), text.size(), start, options, regex.groups.get(),
                       context_.get());
  }

 private:
  static Regex compile(std::u16string_view source, int& error) {
    uint32_t options = PCRE2_UTF | PCRE2_MATCH_INVALID_UTF | PCRE2_DOLLAR_ENDONLY;
    // That optimization assumes that no callout asks for backtracking.
    if (source.find(u"(?C") != std::u16string_view::npos) options |= PCRE2_NO_AUTO_POSSESS;
    Regex regex{std::u16string(source), nullptr, nullptr};
    size_t errorOffset = 0;
    regex.code.reset(pcre2_compile(unitsOf(regex.source), source.size(), options, &error, &errorOffset, nullptr));
    if (regex.code != nullptr) {
      regex.groups.reset(pcre2_match_data_create_from_pattern(regex.code.get(), nullptr));
      error = PCRE2_ERROR_NOMEMORY;
    }
    return regex;
  }

  Marks marks_{};
  std::list<Regex> recent_;
  std::unordered_map<std::u16string_view, std::list<Regex>::iterator> bySource_;
  Owned<pcre2_jit_stack, pcre2_jit_stack_free> stack_{
      pcre2_jit_stack_create(kFirstStackBytes, kMostStackBytes, nullptr)};
  Owned<pcre2_match_context, pcre2_match_context_free> context_{pcre2_match_context_create(nullptr)};
};

namespace {

RegexCache& cacheOf(Thread& thread) {
  if (thread.regexes == nullptr) thread.regexes = std::make_shared<RegexCache>();
  return *thread.regexes;
}

std::string describe(int error) {
  char16_t message[256]{};
  pcre2_get_error_message(error, reinterpret_cast<PCRE2_UCHAR*>(message), std::size(message));
  return toUtf8(message);
}

Object* regexProblem(Thread& thread, Object* pattern) {
  int error = 0;
  return cacheOf(thread).find(charsOf(thread, pattern), error) ? nullptr : newString(thread, describe(error));
}

Array* groupBounds(Thread& thread, const Regex& regex, int32_t shift) {
  auto count = static_cast<int32_t>(2 * pcre2_get_ovector_count(regex.groups.get()));
  Array* bounds = newArray(thread, thread.vm.known.intArray, count);
  if (bounds == nullptr) return nullptr;
  const size_t* offsets = pcre2_get_ovector_pointer(regex.groups.get());
  std::transform(offsets, offsets + count, bounds->elements<int32_t>(),
                 [&](size_t offset) { return offset == PCRE2_UNSET ? -1 : static_cast<int32_t>(offset) + shift; });
  return bounds;
}

Array* resultOf(Thread& thread, const Regex& regex, int status, int32_t shift) {
  if (status == PCRE2_ERROR_NOMATCH || status == PCRE2_ERROR_PARTIAL) return nullptr;
  if (status == PCRE2_ERROR_MATCHLIMIT) return newArray(thread, thread.vm.known.intArray, 0);
  if (status < 0) {
    raise(thread, Throwable::StackOverflow, describe(status));
    return nullptr;
  }
  // PCRE2 does not always mark the groups past the last that took part.
  size_t* offsets = pcre2_get_ovector_pointer(regex.groups.get());
  std::fill(offsets + 2L * status, offsets + 2L * pcre2_get_ovector_count(regex.groups.get()), PCRE2_UNSET);
  return groupBounds(thread, regex, shift);
}

uint32_t optionsFor(int32_t mode) {
  return ((mode & kNotAtStart) ? PCRE2_NOTBOL : 0) | ((mode & kNotAtEnd) ? PCRE2_NOTEOL : 0) |
         ((mode & kStopAtEnd) ? PCRE2_PARTIAL_HARD : 0);
}

Array* regexMatch(Thread& thread, Object* pattern, Object* string, int32_t from, int32_t to, int32_t start,
                  int32_t mode, int32_t steps) {
  RegexCache& cache = cacheOf(thread);
  int error = 0;
  const Regex* regex = cache.find(charsOf(thread, pattern), error);
  std::u16string_view text = charsOf(thread, string);
  // Only a doomed or racing thread gets this far with a bad pattern or bad bounds.
  if (regex == nullptr || from < 0 || from > start || start > to || to > std::ssize(text)) return nullptr;
  auto match = [&](std::u16string_view region) {
    return cache.match(*regex, region, start - from, optionsFor(mode), steps);
  };
  auto matchCopy = [&](const std::u16string& copy) {
    BlockedScope blocked(thread);
    return match(copy);
  };
  text = text.substr(from, to - from);
  int status = static_cast<uint32_t>(steps) <= kBriefSteps ? match(text) : matchCopy(std::u16string(text));
  return thread.isUnwinding() ? nullptr : resultOf(thread, *regex, status, from);
}

}  // namespace

void addRegexNatives(NativeTable& table) {
  table.add<regexProblem>("regexProblem");
  table.add<regexMatch>("regexMatch");
}

}  // namespace tamp::vm
