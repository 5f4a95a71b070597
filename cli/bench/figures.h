// Figures 12 to 15 of "Compiler and Runtime Support for Efficient Software Transactional Memory", as plans.
#pragma once

#include "cli/bench/plan.h"

namespace tamp::cli::bench {

// "figures" is all four, and "figure12" and so on are one each.
bool namesFigures(const std::string& operand);
std::vector<Section> figuresNamed(const std::string& operand, const Request& request);

// Figures 11 to 14 of "Efficient support for in-place metadata in Java software transactional memory".
std::vector<Section> algorithmFigures(const Request& request);

}  // namespace tamp::cli::bench
