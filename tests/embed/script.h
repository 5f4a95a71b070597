// A Machine with a program loaded from a string, on each engine.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "embed/tamp.h"

namespace tamp {

inline std::unique_ptr<Machine> machineWith(const std::string& source, Options options = {}) {
  auto machine = std::make_unique<Machine>(std::move(options));
  for (const Diagnostic& error : machine->load({.files = {{"Main.tj", source}}})) throw Error(error.format());
  return machine;
}

// What the action throws, which must be an E.
template <class E = Error>
E thrownBy(const std::function<void()>& action) {
  try {
    action();
  } catch (const E& error) {
    return error;
  }
  return E("nothing was thrown");
}

inline std::string errorOf(const std::function<void()>& action) { return thrownBy(action).what(); }

inline uint64_t countOf(const Machine& machine, std::string_view key) {
  for (const auto& [name, value] : machine.statistics()) {
    if (name == key) return std::get<uint64_t>(value);
  }
  throw Error("no such statistic");
}

struct Setting {
  const char* name;
  Options options;
};

inline std::vector<Setting> settings() {
  return {{"jit", {}},
          {"speculative", {.allowsSolo = false, .stressesCollector = true}},
          {"interpreter", {.engine = Engine::Interpreter, .stressesCollector = true}},
          {"multiVersion", {.stm = Stm::Jvstm, .allowsSolo = false}},
          {"nonBlocking", {.stm = Stm::Wstm}},
          {"lock", {.engine = Engine::Interpreter, .stm = Stm::Lock}}};
}

class ScriptTest : public testing::TestWithParam<Setting> {
 protected:
  Machine& load(const std::string& source) { return *(machine = machineWith(source, options)); }

  Options options = GetParam().options;
  std::unique_ptr<Machine> machine;
};

#define TAMP_IN_EACH_SETTING(suite) \
  INSTANTIATE_TEST_SUITE_P(, suite, testing::ValuesIn(settings()), [](const auto& each) { return each.param.name; })

}  // namespace tamp
