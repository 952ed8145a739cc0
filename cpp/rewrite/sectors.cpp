// The angle of u has no one formula that is smooth on both sides of the negative axis. So the plane of u is
// cut into three sectors, each with a formula that is smooth beyond its edges.
#include <utility>

#include "data/ranges.hpp"
#include "functions/branch_cuts.hpp"
#include "functions/table.hpp"
#include "rewrite/complex_parts.hpp"
#include "rewrite/denominators.hpp"

namespace racine::rules {
namespace {

using enum Operation;
using enum Relation;

constexpr std::size_t kMaxLogarithms = 3;

/// Its middle is that many quarter turns from the positive axis: -1, 0 or 1.
using Sector = int;

/// The edges that are not the cut are tilted, so that no real or imaginary u lies on
/// them.
std::vector<Condition> confining(const ComplexParts& u, Sector sector) {
  const Expression ahead = plus(u.real, u.imaginary / number(7));
  if (sector == 0) return {{ahead, kGreater, {}}};
  return {{ahead, kLessOrEqual, {}}, {u.imaginary, sector > 0 ? kGreaterOrEqual : kLess, {}}};
}

/// The tangent of half the angle of v is im v / (|v| + re v), off the negative axis.
ComplexParts logarithmIn(Sector sector, const ComplexParts& u) {
  const ComplexParts v = sector == 0 ? u : u * ComplexParts{Expression(), number(-sector)};
  const Expression angle = number(2) * call(kAtan, v.imaginary / plus(modulusOf(u), v.real));
  return {call(kLn, normOf(u)) / number(2), sector == 0 ? angle : angle + piTimes({sector, 2})};
}

/// With no cut but that of ln, wherever none of the bases that it adds is zero.
Expression inLogarithms(const Expression& f, std::vector<Expression>& bases) {
  return rewrite(f, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    const std::optional<Expression> formula = part.is(kCall) ? definitionOf(part, true) : std::nullopt;
    if (formula) return inLogarithms(*formula, bases);
    if (!part.is(kPower) || part[0].isConstant()) return std::nullopt;
    if (const auto count = rationalValue(part[1]); count && count->isInteger()) return std::nullopt;
    if (!isIn(part[0], bases)) bases.push_back(part[0]);
    return call(kExp, inLogarithms(part[1], bases) * call(kLn, inLogarithms(part[0], bases)));
  });
}

/// The problem in parts, with the k-th argument that it meets in the k-th sector. The first call adds the
/// sectors.
std::optional<Problem> inSectors(const Problem& problem, std::vector<Sector>& sectors) {
  const std::size_t known = sectors.size();
  std::vector<Equation> arguments;
  std::vector<Condition> edges;
  std::optional<Problem> real = inParts(problem, [&](const ComplexParts& u) {
    const std::size_t k = indexOf(arguments, Equation{u.real, u.imaginary});
    if (k == sectors.size()) sectors.push_back(-1);
    if (k == arguments.size()) {
      arguments.push_back({u.real, u.imaginary});
      append(edges, confining(u, sectors[k]));
    }
    return logarithmIn(sectors[k], u);
  });
  // Were the count to vary, some choices would be met twice.
  if (!real || (known > 0 && arguments.size() != known)) return std::nullopt;
  append(real->conditions, edges);
  return real;
}

/// Counts through every choice of sectors. Returns false after the last.
bool advance(std::vector<Sector>& sectors) {
  for (Sector& sector : sectors) {
    if (++sector <= 1) return true;
    sector = -1;
  }
  return false;
}

}  // namespace

std::optional<Sectors> splitIntoSectors(const Problem& problem) {
  std::vector<Expression> bases;
  const auto lower = [&](const Expression& side) { return inLogarithms(side, bases); };
  Problem lowered = mapped(problem, lower), rest = problem;
  Sectors cases;
  for (const Expression& base : std::vector(bases)) {
    cases.branchPoints.push_back(rest);
    cases.branchPoints.back().equations.push_back({base, {}});
    rest.conditions.push_back({base, kNotEqual, {}});
    lowered.conditions.push_back({lower(base), kNotEqual, {}});
  }
  // In parts, a pole would be a zero of the numerator too.
  for (Equation& equation : lowered.equations) equation = {withoutPoles(equation.difference()), {}};
  std::vector<Sector> sectors;
  do {
    std::optional<Problem> real = inSectors(lowered, sectors);
    if (!real || sectors.empty() || sectors.size() > kMaxLogarithms) return std::nullopt;
    cases.inParts.push_back(std::move(*real));
  } while (advance(sectors));
  return cases;
}

}  // namespace racine::rules
