#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "data/message.hpp"
#include "methods/common/real.hpp"
#include "polynomial/polynomial.hpp"

namespace racine::methods {

constexpr std::int64_t kMinDigits = 20;
constexpr std::int64_t kMaxDigits = 100;
constexpr std::int64_t kComparedBits = 448;  ///< more than enough for the most digits

/// The proved roots, beside which a method's estimates are set.
class Reference {
 public:
  /// Each root is right to more than `digits` digits.
  Reference(std::vector<Estimate> roots, std::int64_t digits, bool repeats = false)
      : roots_(std::move(roots)), digits_(digits), repeats_(repeats) {}

  /// The real roots in increasing order, to `digits` digits or as many more as tell them apart.
  static Reference ofRealRoots(const Polynomial& f, std::int64_t digits = kMinDigits);
  /// The same, followed by the other roots.
  static Reference ofAllRoots(const Polynomial& f);

  const std::vector<Estimate>& roots() const { return roots_; }
  std::int64_t digits() const { return digits_; }
  bool repeats() const { return repeats_; }  ///< the roots go on for ever, and these are only some

  /// The index of the nearest root, of which there must be one.
  std::size_t nearest(const Estimate& estimate) const;
  /// The d, at most `digits`, for which the error is within 10^-d of the root's size, or of 1 at zero.
  int agreement(const Estimate& estimate, std::size_t root) const;

  /// {"real", "imaginary"}, the second null on the real line.
  Json numberJson(const Estimate& value) const;
  /// {"estimate", "proved", "digits"}, with the nearest root; the last two are null if there is none.
  Json comparisonJson(const Estimate& estimate) const;

 private:
  std::vector<Estimate> roots_;
  std::int64_t digits_;
  bool repeats_;
};

/// A method's successive estimates of one root, each with the count of steps that it took.
struct Approach {
  struct Stage {
    std::int64_t steps = 0;
    Estimate estimate;
  };
  std::vector<Stage> stages;
  Estimate limit;  ///< the method's last word, which tells which root is meant

  /// One step after the last, which it replaces as the limit.
  void add(const Estimate& estimate) { stages.push_back({std::ssize(stages) + 1, limit = estimate}); }
};

constexpr int kStepsCompared = 24;

/// What a method gives: an objection, or its working, or its approaches to the roots when it is compared.
struct MethodRun {
  std::optional<Message> objection;
  Json working;
  std::vector<Approach> approaches;
  std::string method;
};

// compare.cpp
/// Correct digits against steps, for the few roots that the most methods reach. Roots off the real line are
/// taken only if `complex` is set or there are no others.
Json toJson(const std::vector<MethodRun>& entrants, const Reference& reference, bool complex);

}  // namespace racine::methods
