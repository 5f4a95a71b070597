// Shows that exploring would catch a broken runtime, by running it on one, and that what it finds can be replayed.
#include <gtest/gtest.h>

#include <algorithm>

#include "exploration.h"

namespace tamp::explore {
namespace {

constexpr uint64_t kSeeds = 2000;

class Planted : public testing::TestWithParam<const char*> {
 protected:
  static void expectFound(const std::string& name, stm::Fault fault, const std::string& symptom) {
    const std::vector<Setting> settings = allSettings();
    const Setting& setting = *std::ranges::find(settings, GetParam(), &Setting::name);
    const Scenario scenario("explore/scenarios/" + name + ".tj");
    const Failure failure = scenario.explore(setting, kSeeds, fault).value_or(Failure{.report = "nothing was found"});
    ASSERT_NE(failure.report.find(symptom), std::string::npos) << failure.report;
    EXPECT_TRUE(scenario.replay(setting, failure.seed, fault) == failure) << "the replay differs";
    EXPECT_FALSE(scenario.replay(setting, failure.seed)) << "it fails without the fault too";
  }
};

INSTANTIATE_TEST_SUITE_P(Engines, Planted, testing::Values("eager,jit,no-solo", "eager,interp"));

TEST_P(Planted, EnumDeadlock) {
  expectFound("enum_in_blocks", stm::Fault::SettlesInBlock, "waits for an announced writer");
}

TEST_P(Planted, LostWakeUp) { expectFound("wake_up", stm::Fault::SleepsWithoutLooking, "BlockedForeverError"); }

TEST_P(Planted, PrivatizationFault) { expectFound("privatization", stm::Fault::SkipsQuiescence, "AssertionError"); }

TEST_P(Planted, SkippedValidation) { expectFound("write_skew", stm::Fault::SkipsValidation, "AssertionError"); }

}  // namespace
}  // namespace tamp::explore
