#include <gtest/gtest.h>

#include <thread>

#include "stm/host.h"

namespace tamp::stm {
namespace {

void advanceTo(Round& round, unsigned count) {
  while (round < count) round.advance();
}

TEST(Round, ASlowYieldEndsTheYielding) {
  Round round;
  advanceTo(round, kYieldingRound);
  std::this_thread::sleep_for(Round::kLongestYielding);
  round.advance();
  EXPECT_EQ(round, kNappingRound);
}

TEST(Round, SpinsAndNapsCountOneEachHoweverSlow) {
  Round round;
  for (unsigned count : {1U, kNappingRound}) {
    advanceTo(round, count);
    std::this_thread::sleep_for(Round::kLongestYielding);
    round.advance();
    EXPECT_EQ(round, count + 1);
  }
}

}  // namespace
}  // namespace tamp::stm
