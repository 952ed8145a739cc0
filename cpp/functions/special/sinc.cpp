#include "number/special/sinc.hpp"

#include "functions/special/real_entry.hpp"

namespace racine {
namespace {

template <class Number>
std::vector<Number> sincSeries(int n, const std::vector<Number>& u) {
  std::vector<Number> terms;
  for (int k = 0; k < int(u.size()); ++k) {
    terms.push_back(special::sinc(n + k, u[0]));
    for (int j = 2; j <= k; ++j) terms.back() = terms.back() / double(j);
  }
  return taylor::composed(terms, u);
}

std::optional<Expression> sincAt(int n, const Rational& u) {
  return u.isZero() ? std::optional(number({n % 2 != 0 ? 0 : n % 4 == 0 ? 1 : -1, n + 1})) : std::nullopt;
}

/// The derivatives are entries too, since their formulas in sine and cosine have no value at zero.
constexpr Function sincEntry(int n, Names names, decltype(Function::pieces) pieces) {
  const Kernels kernels(
      n, [](int order, const auto& x) { return special::sinc(order, x.value); },
      [](int order, const auto& x, const auto&) { return special::sinc(order + 1, x); },
      [](int order, const auto& u, const auto&, const auto&) { return sincSeries(order, u); });
  return ofReals(
      names, {kAllReals, kNoBreaks, kZerosNotKnown, kernels, kNotKnown, kCostOfTwoSeries},
      [](const Expression& u, const Expression& f) { return call(sincDerivative(orderOfCall(f) + 1), u); },
      kNotKnown, ExactValues{{sincAt, n}, false}, pieces);
}

Function higherSinc(int n) {
  return sincEntry(n, {.text = "sinc", .latex = "\\operatorname{sinc}", .order = n}, kNotKnown);
}

}  // namespace

const Function& sincDerivative(int order) { return order == 0 ? kSinc : entryOfOrder<higherSinc>(order); }

constinit const Function kSinc =
    sincEntry(0, {.text = "sinc", .latex = "\\operatorname{sinc}", .weak = "sinc"},
              [](const Expression& u, int sign) { return sign == 0 ? number(1) : call(kSin, u) / u; });

}  // namespace racine
