// The options that only `tamp bench` has. An empty list is one that was not given.
#pragma once

#include <chrono>
#include <map>
#include <string>
#include <vector>

#include "embed/tamp.h"

namespace tamp::cli::bench {

struct Settings {
  std::vector<int> threads;
  std::vector<Stm> stms;
  std::vector<Metadata> metadata;
  std::vector<StmOptimization> optimizations;
  std::vector<Granularity> granularities;
  std::map<std::string, std::vector<std::string>> parameters;
  std::vector<std::string> only;

  std::chrono::milliseconds warmUp{200};
  std::chrono::milliseconds roundTime{100};
  int rounds = 5;

  std::string jsonFile;
  std::string htmlFile;
  std::string svgFile;
};

// Each throws Error, naming the option, if the text is wrong.
std::vector<std::string> parseList(const std::string& option, const std::string& text);
int parseCount(const std::string& option, const std::string& text, int most);
std::chrono::milliseconds parseTime(const std::string& option, const std::string& text, int leastMillis);
void parseParameter(const std::string& text, Settings& settings);

}  // namespace tamp::cli::bench
