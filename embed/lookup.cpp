#include "embed/lookup.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "embed/conversion.h"

namespace tamp::detail {
namespace {

constexpr std::string_view kConstructor = "<init>";
constexpr size_t kMostListed = 12;

template <class Range>
std::string listOf(const Range& items, std::string_view separator = ", ") {
  std::string text;
  size_t count = 0;
  for (const std::string& item : items) {
    if (count++ == kMostListed) return text + ", ...";
    text += (count == 1 ? "" : std::string(separator)) + item;
  }
  return text;
}

std::span<const bc::TypeId> declaredParameters(const bc::Method& method) {
  return std::span(method.parameters).subspan(method.isStatic ? 0 : 1);
}

std::string parameterListOf(const vm::Image& image, const bc::Method& method) {
  std::string text;
  for (bc::TypeId type : declaredParameters(method)) text += (text.empty() ? "" : ", ") + nameOf(image.classFor(type));
  return "(" + text + ")";
}

std::string withoutSpaces(std::string_view text) {
  std::string result(text);
  std::erase(result, ' ');
  return result;
}

std::string nameOfSignature(Signature signature) {
  std::string text;
  for (size_t index = 1; signature[index] != nullptr; index++)
    text += (index == 1 ? "" : ", ") + nameOf(*signature[index]);
  return nameOf(*signature[0]) + "(" + text + ")";
}

// The class itself, then its superclasses, then its interfaces.
std::vector<const vm::Class*> ancestorsOf(const vm::Class& type) {
  std::vector<const vm::Class*> ancestors;
  for (const vm::Class* each = &type; each != nullptr; each = each->super) ancestors.push_back(each);
  ancestors.insert(ancestors.end(), type.interfaces.begin(), type.interfaces.end());
  std::erase_if(ancestors, [](const vm::Class* each) { return each->isArray(); });
  return ancestors;
}

class Chooser {
 public:
  Chooser(vm::Vm& vm, const vm::Class& owner, Signature signature, Use use)
      : vm_(vm), image_(vm.image), owner_(owner), signature_(signature), use_(use) {}

  const vm::Method& choose(std::string_view spelling) {
    std::string_view name = spelling.substr(0, spelling.find('('));
    std::string parameters = withoutSpaces(spelling.substr(name.size()));
    std::vector<const vm::Method*> named = candidates();
    std::erase_if(named, [&](const vm::Method* each) { return each->declaration->name != name; });
    if (named.empty()) throw Error(explainMissing(name));

    std::vector<const vm::Method*> best;
    int least = kNoFit - 1;
    for (const vm::Method* each : named) {
      if (!parameters.empty() && withoutSpaces(parameterListOf(image_, *each->declaration)) != parameters) continue;
      int cost = costOf(*each);
      if (cost < least) best.clear();
      if (cost <= least && (best.empty() || best[0]->owner == each->owner)) best.push_back(each);
      least = std::min(least, cost);
    }
    if (best.empty()) throw Error(explainMisfit(named, parameters));
    if (best.size() > 1) {
      throw Error(fmt::format("{} fits both {} and {}; add the parameters to the name to choose",
                              nameOfSignature(signature_), nameOf(image_, *best[0]), nameOf(image_, *best[1])));
    }
    return *best[0];
  }

 private:
  // The closed world holds only some of the library's methods, and only some of those are safe in a transaction.
  bool isAvailable(const vm::Method& method) const {
    const bc::Method& declared = *method.declaration;
    bool isLibrary = method.owner->declaration->isLibrary;
    if (declared.isHidden || declared.name == "<clinit>") return false;
    if (use_ == Use::Bind) return declared.isNative && !isLibrary;
    if ((declared.name == kConstructor) != (use_ == Use::Construct)) return false;
    if (use_ == Use::Construct && (method.owner != &owner_ || !owner_.declaration->isInstantiated)) return false;
    if (!isLibrary) return true;
    bool isPublic = declared.isPublic && !declared.isNative;
    if (method.targets.empty()) return isPublic && method.owner == &owner_ && vm_.sharing.runsInTransactions(method.id);
    return isPublic && std::ranges::all_of(method.targets, [this](const vm::Method::Target& target) {
             return vm_.sharing.runsInTransactions(target.method->id);
           });
  }

  std::vector<const vm::Method*> candidates() const {
    std::vector<const vm::Method*> found;
    for (const vm::Class* ancestor : ancestorsOf(owner_)) {
      for (bc::MethodId id : ancestor->declaration->methods) {
        if (isAvailable(image_.method(id))) found.push_back(&image_.method(id));
      }
    }
    return found;
  }

  int costOf(const vm::Method& method) const {
    const bc::Method& declared = *method.declaration;
    std::span<const bc::TypeId> parameters = declared.parameters;
    size_t count = parameterCount(signature_);
    if (use_ == Use::Construct || (use_ == Use::Bind && count < parameters.size()))
      parameters = declaredParameters(declared);
    if (count != parameters.size()) return kNoFit;

    const vm::Class& result = image_.classFor(declared.result);
    int cost = 0;
    if (use_ != Use::Construct)
      cost = use_ == Use::Bind ? costToJava(vm_, *signature_[0], result) : costFromJava(vm_, result, *signature_[0]);
    if (cost < kNoFit) cost = 0;  // As in Java, the result has no say among overloads.
    for (size_t index = 0; index < count; index++) {
      const vm::Class& parameter = image_.classFor(parameters[index]);
      const Type& type = *signature_[index + 1];
      cost += use_ == Use::Bind ? costFromJava(vm_, parameter, type) : costToJava(vm_, type, parameter);
    }
    return cost;
  }

  std::string explainMissing(std::string_view name) const {
    std::string owner = nameOf(owner_);
    if (use_ == Use::Construct) return fmt::format("{} has no constructor that the host can call", owner);
    std::set<std::string> own;
    for (const vm::Method* each : candidates()) {
      if (!each->owner->declaration->isLibrary || each->owner == &owner_) own.insert(each->declaration->name);
    }
    const char* kind = use_ == Use::Bind ? "native method" : "method";
    bool isLibrary = owner_.isArray() || owner_.declaration->isLibrary;
    return fmt::format("{} has no {} '{}'{}{}{}", owner, kind, name, isLibrary ? " that the program uses" : "",
                       own.empty() ? "" : "; it has ", listOf(own));
  }

  std::string explainMisfit(const std::vector<const vm::Method*>& named, const std::string& parameters) const {
    std::vector<std::string> declarations;
    bool needsReceiver = false;
    for (const vm::Method* each : named) {
      const bc::Method& declared = *each->declaration;
      std::string result = use_ == Use::Construct ? "" : nameOf(image_.classFor(declared.result)) + " ";
      declarations.push_back((declared.isStatic ? "static " : "") + result + nameOf(image_, *each));
      needsReceiver |= !declared.isStatic && declared.parameters.size() == parameterCount(signature_) + 1;
    }
    return fmt::format("the C++ types {}{} do not fit {}{}", nameOfSignature(signature_),
                       parameters.empty() ? "" : " with the parameters " + parameters, listOf(declarations, " or "),
                       needsReceiver && use_ == Use::Call ? "; an instance method takes its object first" : "");
  }

  vm::Vm& vm_;
  const vm::Image& image_;
  const vm::Class& owner_;
  Signature signature_;
  Use use_;
};

}  // namespace

size_t parameterCount(Signature signature) {
  size_t count = 0;
  while (signature[count + 1] != nullptr) count++;
  return count;
}

std::string nameOf(const vm::Image& image, const vm::Method& method) {
  const bc::Method& declared = *method.declaration;
  return nameOf(*method.owner) + (declared.name == kConstructor ? "" : "." + declared.name) +
         parameterListOf(image, declared);
}

// The full name wins, then one of the program's own classes, then one of the library's.
const vm::Class& classNamed(vm::Vm& vm, std::string_view name) {
  if (const vm::Class* exact = vm.image.findClass(name); exact != nullptr && !exact->isPrimitive()) return *exact;
  auto dotted = [](std::string text) {
    std::ranges::replace(text, '$', '.');
    return "." + text;
  };
  std::set<std::string> own;
  std::array<std::vector<std::string>, 2> matches;
  for (const bc::Type& type : std::span(vm.image.program().types).subspan(bc::kObject)) {
    if (type.element != bc::kNone || type.simpleName.empty()) continue;
    if (!type.isLibrary && type.name.find("$$") == std::string::npos) own.insert(type.name);
    if (dotted(type.name).ends_with(dotted(std::string(name)))) matches[type.isLibrary ? 1 : 0].push_back(type.name);
  }
  const std::vector<std::string>& found = matches[matches[0].empty() ? 1 : 0];
  if (found.empty()) throw Error(fmt::format("the program has no class '{}'; it has {}", name, listOf(own)));
  if (found.size() > 1) throw Error(fmt::format("'{}' could be {}", name, listOf(found, " or ")));
  return vm.image.requireClass(found[0]);
}

std::pair<const vm::Class*, std::string_view> splitName(vm::Vm& vm, std::string_view name) {
  size_t dot = name.substr(0, name.find('(')).rfind('.');
  if (dot == std::string_view::npos) throw Error(fmt::format("'{0}' names no class; write Class.{0}", name));
  return {&classNamed(vm, name.substr(0, dot)), name.substr(dot + 1)};
}

const vm::Method& chooseMethod(vm::Vm& vm, const vm::Class& owner, std::string_view name, Signature signature,
                               Use use) {
  std::string spelling = use == Use::Construct ? std::string(kConstructor) + std::string(name) : std::string(name);
  return Chooser(vm, owner, signature, use).choose(spelling);
}

}  // namespace tamp::detail
