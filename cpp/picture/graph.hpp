#pragma once

#include <optional>
#include <vector>

#include "expression/problem.hpp"
#include "picture/sampler.hpp"

namespace racine::picture {

struct Sample {
  double place;
  std::optional<Dyadic> value;
  bool joined = false;  ///< to the sample before it
};

struct Graph {
  std::vector<Sample> samples;  ///< in order
  bool coarse = false;          ///< the budget ended early
};

/// Samples a function across its axis, evenly and then towards each pole, jump and edge of its domain.
Graph sampleGraph(Sampler& sampler);

/// A vertical axis that shows zero and the turning points, and lets steep ends and poles run off.
Axis fittingAxis(const std::vector<Graph>& graphs);

std::vector<Stroke> strokesOf(const Graph& graph, const Axis& y);

/// The single points that are missing from an otherwise unbroken curve, as for sin(x)/x.
Stroke holesOf(const Graph& graph, const Axis& y);

/// The stretches on which some condition fails, each as a point: x is its start and y its end.
Stroke stretchesRuledOut(const Problem& problem, const Axis& x);

}  // namespace racine::picture
