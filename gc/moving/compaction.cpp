#include "gc/moving/compaction.h"

#include <cstring>

namespace tamp::gc {
namespace {

class Compactor {
 public:
  Compactor(OldSpace& old, std::byte* destination, const LiveMap& live, Shapes shapes)
      : old_(old), destination_(destination), live_(live), shapes_(shapes), moving_(live.space()) {
    if (destination == moving_.begin) moving_.begin = live.nextDead(moving_.begin);
  }

  uint64_t run(RootSource& roots) {
    if (moving_.size() == 0 && destination_ == live_.space().begin) return 0;
    forEachRoot(roots, RootSet::All, [this](Object*& slot) { update(slot); });

    Region settled{live_.space().begin, moving_.begin};
    forEachObject(settled, shapes_, [this](Object* object, const Shape& shape) { updateSlots(object, shape); });
    old_.restart({destination_, destination_ + settled.size()});

    for (Region run = liveRunFrom(moving_.begin); run.size() != 0; run = liveRunFrom(run.end)) slide(run);
    return moved_;
  }

 private:
  void update(Object*& slot) const {
    if (moving_.contains(slot)) slot = objectAt(destination_ + live_.liveBytesBefore(slot));
  }

  void updateSlots(Object* object, const Shape& shape) const {
    forEachSlot(object, shape, [this](Object*& slot) { update(slot); });
  }

  Region liveRunFrom(const std::byte* from) const {
    std::byte* begin = live_.nextLive(from);
    return {begin, live_.nextDead(begin)};
  }

  // Copies adjacent objects a batch at a time, while updating them has left them in the cache.
  void slide(Region run) {
    constexpr size_t kBatchBytes = 16 * kKiB;
    while (run.size() != 0) {
      std::byte* target = old_.used().end;
      Region batch{run.begin, run.begin + std::min(run.size(), kBatchBytes)};
      forEachObject(batch, shapes_, [this](Object* object, const Shape& shape) {
        updateSlots(object, shape);
        old_.append(shape.sizeOf(object));
        ++moved_;
      });
      size_t bytes = old_.used().end - target;
      std::memmove(target, run.begin, bytes);
      run.begin += bytes;
    }
  }

  OldSpace& old_;
  std::byte* destination_;
  const LiveMap& live_;
  Shapes shapes_;
  Region moving_;  // The part of the space whose live objects change their address.
  uint64_t moved_ = 0;
};

}  // namespace

uint64_t compact(OldSpace& old, std::byte* destination, LiveMap& live, Shapes shapes, RootSource& roots) {
  live.summarize();
  return Compactor(old, destination, live, shapes).run(roots);
}

}  // namespace tamp::gc
