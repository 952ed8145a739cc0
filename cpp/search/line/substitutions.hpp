#pragma once

#include <vector>

#include "number/ball.hpp"
#include "search/line/function.hpp"

namespace racine::line {

/// f(x) = outer(inner(x)), at the points of some box where f is defined.
struct InnerAndOuter {
  Expression inner;
  Expression outer;
};

/// Ways to write f on the box through a sine or cosine, a root of a linear function, or a repeated part.
std::vector<InnerAndOuter> substitutionsIn(const Expression& f, const Ball& box);

}  // namespace racine::line
