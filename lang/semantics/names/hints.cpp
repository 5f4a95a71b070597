#include "lang/semantics/names/hints.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <numeric>
#include <vector>

namespace tamp::lang {
namespace {

constexpr std::string_view kModules = "modules";
constexpr std::string_view kLoaders = "class loaders";
constexpr std::string_view kJni = "JNI and native libraries";
constexpr std::string_view kSerialization = "serialization and object streams";
constexpr std::string_view kFinalizers = "finalizers";
constexpr std::string_view kReflection = "deep reflection and method handles";

struct LeftOut {
  std::string_view prefix;
  std::string_view feature;
};

constexpr auto kClassesLeftOut = std::to_array<LeftOut>({
    {"java.lang.Module", kModules},
    {"java.lang.module.", kModules},
    {"java.lang.ClassLoader", kLoaders},
    {"java.net.URLClassLoader", kLoaders},
    {"java.util.ServiceLoader", kLoaders},
    {"java.io.ObjectInput", kSerialization},
    {"java.io.ObjectOutput", kSerialization},
    {"java.io.ObjectStream", kSerialization},
    {"java.lang.ref.Cleaner", kFinalizers},
    {"java.lang.reflect.", kReflection},
    {"java.lang.invoke.", kReflection},
    {"sun.misc.Unsafe", kReflection},
});

constexpr auto kMethodsLeftOut = std::to_array<LeftOut>({
    {"java.lang.Class.getModule", kModules},
    {"java.lang.Class.getClassLoader", kLoaders},
    {"java.lang.Class.getResource", kLoaders},
    {"java.lang.Thread.getContextClassLoader", kLoaders},
    {"java.lang.Thread.setContextClassLoader", kLoaders},
    {"java.lang.System.load", kJni},
    {"java.lang.Runtime.load", kJni},
    {"java.lang.System.runFinaliz", kFinalizers},
    {"java.lang.Runtime.runFinaliz", kFinalizers},
    {"java.lang.Class.getMethod", kReflection},
    {"java.lang.Class.getField", kReflection},
    {"java.lang.Class.getDeclared", kReflection},
    {"java.lang.Class.getAnnotation", kReflection},
    {"java.lang.Class.isAnnotationPresent", kReflection},
    {"java.lang.Class.getGeneric", kReflection},
    {"java.lang.Class.getTypeParameters", kReflection},
    {"java.lang.Class.getRecordComponents", kReflection},
    {"java.lang.Class.getPermittedSubclasses", kReflection},
});

template <size_t N>
std::string_view lookUp(const std::array<LeftOut, N>& table, std::string_view name) {
  auto found = std::ranges::find_if(table, [&](const LeftOut& entry) { return name.starts_with(entry.prefix); });
  return found != table.end() ? found->feature : std::string_view();
}

bool isSameLetter(char a, char b) {
  return std::tolower(static_cast<unsigned char>(a)) == std::tolower(static_cast<unsigned char>(b));
}

// Insertions, deletions, replacements and swaps of neighbours, whatever the case.
size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<size_t> above = row;
  std::vector<size_t> twoAbove = row;
  for (size_t i = 1; i <= a.size(); ++i) {
    twoAbove.swap(above);
    above.swap(row);
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (isSameLetter(a[i - 1], b[j - 1]) ? 0 : 1)});
      bool isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (isSwap) row[j] = std::min(row[j], twoAbove[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

// A third of a name may be wrong, up to three letters.
Spelling::Spelling(std::string_view written)
    : written_(written), bestDistance_(std::min<size_t>(written.size() / 3, 3) + 1) {}

void Spelling::consider(std::string_view candidate) {
  constexpr size_t kLongestName = 100;
  size_t longer = std::max(candidate.size(), written_.size());
  size_t gap = longer - std::min(candidate.size(), written_.size());
  if (candidate == written_ || gap >= bestDistance_ || longer > kLongestName) return;
  if (size_t distance = editDistance(written_, candidate); distance < bestDistance_) {
    best_ = candidate;
    bestDistance_ = distance;
  }
}

std::string Spelling::hint() const { return best_.empty() ? "" : fmt::format("; did you mean '{}'?", best_); }

std::string_view featureLeftOut(std::string_view qualifiedClassName) {
  return lookUp(kClassesLeftOut, qualifiedClassName);
}

std::string_view featureLeftOut(std::string_view qualifiedClassName, std::string_view method) {
  if (method == "finalize") return kFinalizers;
  return lookUp(kMethodsLeftOut, fmt::format("{}.{}", qualifiedClassName, method));
}

bool isJdkPackage(std::string_view package) {
  std::string_view first = package.substr(0, package.find('.'));
  return first == "java" || first == "javax" || first == "jdk" || first == "sun" || package.starts_with("com.sun.");
}

}  // namespace tamp::lang
