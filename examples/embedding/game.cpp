// Several host threads update one game world through a script, with no lock of their own.
#include <tamp.h>

#include <algorithm>
#include <iostream>
#include <random>
#include <thread>

namespace {

constexpr int kThreads = 4;
constexpr int kTurns = 20000;
constexpr int kSwordPrice = 25;

// Four calls in one transaction: no other thread can see the gold gone and the sword not yet there.
void trade(tamp::Machine& machine, const tamp::Object& buyer, const tamp::Object& seller) {
  machine.atomic([&] {
    if (seller.call<int>("swords") == 0 || !buyer.call<bool>("spend", kSwordPrice)) return;
    seller.call("earn", kSwordPrice);
    seller.call("addSwords", -1);
    buyer.call("addSwords", 1);
  });
}

void play(tamp::Machine& machine, const tamp::Object& world, const std::vector<tamp::Object>& players, int seed) {
  auto fight = machine.method<void(tamp::Object, tamp::Object, tamp::Object)>("World.fight");
  std::minstd_rand random(seed);
  for (int turn = 0; turn < kTurns; turn++) {
    const tamp::Object& first = players[random() % players.size()];
    const tamp::Object& second = players[random() % players.size()];
    turn % 4 == 0 ? trade(machine, first, second) : fight(world, first, second);
  }
}

}  // namespace

int main() try {
  tamp::Machine machine({.heapBytes = size_t{64} << 20});
  std::vector<tamp::Diagnostic> errors = machine.load({.files = {tamp::Source::fromFile(WORLD_SCRIPT)}});
  for (const tamp::Diagnostic& error : errors) std::cerr << error.format();
  if (!errors.empty()) return 1;

  machine.bind("World.lootFor", tamp::Native::Pure, [](int swords) { return 1 + std::min(swords, 9); });
  machine.bind("World.announce", tamp::Native::Deferred, [](const std::string& news) { std::cout << news + '\n'; });

  tamp::Object world = machine.create("World");
  std::vector<tamp::Object> players;
  for (const char* name : {"Knight", "Witch", "Ranger", "Monk", "Bard", "Thief"})
    players.push_back(world.call<tamp::Object>("join", name));

  std::vector<std::jthread> threads;
  for (int seed = 1; seed <= kThreads; seed++) threads.emplace_back([&, seed] { play(machine, world, players, seed); });
  threads.clear();

  auto totals = world.call<std::vector<int>>("totals");
  std::cout << "after " << kThreads * kTurns << " turns there are " << totals[0] << " gold and " << totals[1]
            << " swords\n";
  return 0;
} catch (const tamp::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
