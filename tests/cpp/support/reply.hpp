#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "solve/options.hpp"

namespace racine::testing {

// A result as its JSON has it: see docs/interface.md.

struct ListedDigits {
  std::string decimal;
  std::string lower;
  std::string upper;
};

struct ListedValue {
  ListedDigits real;
  std::optional<ListedDigits> imaginary;
  std::optional<std::string> exact;
};

using ListedPoint = std::map<std::string, ListedValue>;
using ListedBox = std::map<std::string, std::array<std::string, 2>>;

struct ListedSolution {
  ListedPoint values;
  std::optional<int> multiplicity;
  bool singular = false;
};

struct ListedInterval {
  std::string unknown;
  std::optional<ListedValue> lower;
  std::optional<ListedValue> upper;
  bool lowerClosed = false;
  bool upperClosed = false;
};

struct ListedFamily {
  std::string text;
  std::vector<ListedBox> boxes;
  ListedPoint base;
  std::vector<ListedPoint> steps;
  std::optional<ListedInterval> interval;
};

struct ListedUndecided {
  ListedBox box;
  std::string reason;  ///< its code
};

struct Reply {
  std::optional<std::string> error;  ///< its code
  std::string read;
  std::vector<std::string> unknowns;
  bool complex = false;
  std::vector<std::string> notes;  ///< their codes
  std::string status;
  std::vector<ListedSolution> solutions;
  std::vector<ListedFamily> families;
  std::vector<ListedUndecided> undecided;
  std::vector<Reply> snapshots;  ///< those that came before this result
};

/// Solves with a listener. Throws if the JSON is malformed or lacks a field.
Reply replyTo(const std::string& text, const Options& options);

}  // namespace racine::testing
