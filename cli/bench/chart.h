// Bar charts as SVG. The bars lie on their sides with their names beside them, which suits any number of any names.
#pragma once

#include <string>
#include <vector>

#include "cli/bench/plan.h"

namespace tamp::cli::bench {

struct Chart {
  struct Bar {
    std::string group;
    std::string label;
    double value = 0;
    double low = 0;  // The ends of its whisker.
    double high = 0;
    bool usesTransactions = false;
  };

  std::string title;
  std::string (*format)(double) = nullptr;
  double leastRange = 1;  // Of the axis, so that its ticks differ once they are formatted.
  std::string heading;    // Above the title, for a chart that stands alone.
  std::vector<Bar> bars;
};

Chart mainChartOf(const Section& section);
Chart latencyChartOf(const Section& section);
Chart abortChartOf(const Section& section);

// A document of its own, which may also stand within a page.
std::string svgOf(const Chart& chart);

}  // namespace tamp::cli::bench
