// Places in source text. The files of one compilation share one range of positions, so a position names its file too.
#pragma once

#include <cstdint>

namespace tamp::lang {

using Position = uint32_t;
inline constexpr Position kNowhere = 0;

struct Span {
  Position begin = kNowhere;
  Position end = kNowhere;  // One past the last byte.
};

}  // namespace tamp::lang
