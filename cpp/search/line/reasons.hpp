#pragma once

#include <cstdint>

#include "data/message.hpp"

// Why a part of the line is left undecided.
namespace racine::line::reasons {

inline Message touchesZero(std::int64_t digits) {
  return message("touches-zero",
                 "The equation touches zero to {digits} digits here. It could not be proved whether it "
                 "reaches zero, crosses it or just misses it.",
                 {{"digits", std::to_string(digits)}});
}

inline Message seemsIdentity() {
  return message(
      "seems-identity",
      "The two sides agree here to every digit that was tried, but no proof was found that they are equal.");
}

inline Message singularity() {
  return message(
      "unsettled-singularity",
      "Part of the equation is undefined or not smooth here, and its bounds do not rule out a solution.");
}

inline Message beyondPrecision() {
  return message("beyond-precision",
                 "The numbers here are too large or too small to be bounded closely enough.");
}

inline Message unprovedCoincidence() {
  return message("unproved-coincidence",
                 "The answer here depends on whether two numbers are equal. They agree to every digit that "
                 "was tried, but no proof was found.");
}

inline Message endlessTail() {
  return message("endless-tail",
                 "The solutions seem to go on without end, so only the nearest are listed. Add a range, as "
                 "in \"0 <= x <= 100\", to get all those within it.");
}

inline Message unsettledTail() {
  return message("unsettled-tail",
                 "Solutions this far out could not be ruled out. Add a range, as in \"0 <= x <= 100\", to "
                 "get all those within it.");
}

inline Message accumulation() {
  return message("solutions-accumulate",
                 "The solutions seem to crowd without end towards a point here. Add a range that leaves it "
                 "out to get all those within the range.");
}

inline Message tooManySolutions(std::int64_t count) {
  return message(
      "too-many-on-line",
      "The search stopped after {count} solutions, or intervals of them. Add a narrower range to see others.",
      {{"count", std::to_string(count)}});
}

inline Message tooManySteps() {
  return message(
      "too-many-steps",
      "A function that jumps, such as floor, takes too many values here to try each. Add a narrower range.");
}

inline Message repeatsWithPeriod() {
  return message("undecided-repeats",
                 "What is undecided within one period is undecided in every other period too.");
}

}  // namespace racine::line::reasons
