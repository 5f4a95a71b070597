// Hands the profiler's findings over in plain terms.
#include <algorithm>

#include "embed/conversion.h"
#include "embed/inspection.h"
#include "vm/profile/profiler.h"

namespace tamp {
namespace {

using Milliseconds = std::chrono::duration<double, std::milli>;

Profile::Place placeOf(const vm::SourceLine& source) {
  if (source.method == nullptr) return {};
  const vm::Class& owner = *source.method->owner;
  return {owner.declaration->sourcePath, source.line, detail::nameOf(owner) + "." + source.method->declaration->name};
}

Profile::Block blockOf(const vm::SourceLine& source, const vm::BlockTally& tally) {
  auto sizeOf = [&](const vm::SizeSamples& samples) {
    return Profile::Size{
        static_cast<double>(samples.sum) / static_cast<double>(std::max<uint64_t>(1, tally.sizeSamples)), samples.most};
  };
  Profile::Block block{.place = placeOf(source),
                       .commits = tally.commits(),
                       .retries = tally.retries,
                       .wastedMillis = Milliseconds(tally.estimatedWaste()).count(),
                       .sleepingMillis = Milliseconds(tally.sleeping).count(),
                       .hasSizes = tally.sizeSamples != 0,
                       .reads = sizeOf(tally.reads),
                       .writes = sizeOf(tally.writes),
                       .undos = sizeOf(tally.undos)};
  for (size_t reason = 0; reason < tally.aborts.size(); reason++) {
    if (tally.aborts[reason] != 0) block.aborts.emplace_back(stm::kAbortReasonNames[reason], tally.aborts[reason]);
  }
  return block;
}

Profile::Side sideOf(const vm::TracedAccess::Description& access) {
  std::string part = access.field != nullptr ? "." + access.field->declaration->name
                     : access.isMonitor      ? " monitor"
                                             : " element";
  return {placeOf(access.own), placeOf(access.library), detail::nameOf(*access.type) + part, access.writes};
}

}  // namespace

Profile profileOf(const Machine& machine) {
  vm::Profiler* profiler = detail::Access::coreOf(machine).loaded().vm.profiler.get();
  if (profiler == nullptr) throw Error("the machine was made without Options::profiles");
  Profile profile;
  for (size_t block = 0; const vm::BlockTally& tally : profiler->tallies()) {
    if (tally.attempts != 0) profile.blocks.push_back(blockOf(profiler->blocks()[block], tally));
    block++;
  }
  for (const auto& [conflict, count] : profiler->conflicts()) {
    const vm::Class& type = *conflict.winner.type;
    profile.conflicts.push_back({placeOf(profiler->blocks()[conflict.block]),
                                 static_cast<Profile::Cause>(conflict.cause), detail::nameOf(type),
                                 type.isArray() || type.declaration->isLibrary, sideOf(conflict.loser),
                                 sideOf(conflict.winner), count.all, count.rollbacks});
  }
  std::ranges::stable_sort(profile.blocks, std::greater{},
                           [](const Profile::Block& block) { return std::pair(block.wastedMillis, block.commits); });
  std::ranges::stable_sort(profile.conflicts, std::greater{}, &Profile::Conflict::count);
  return profile;
}

}  // namespace tamp
