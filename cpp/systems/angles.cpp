// With c and s for the cosine and sine of an angle, and c^2 + s^2 = 1, circular functions are algebraic. The
// named problem forgets how the angles are tied to the unknowns, so its solutions are only candidates.
#include <algorithm>
#include <cstdlib>
#include <utility>

#include "functions/domain.hpp"
#include "functions/table.hpp"
#include "number/shares.hpp"
#include "rewrite/multiples.hpp"
#include "search/line/periods.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

/// Each angle brings two unknowns and doubles the degree of the elimination.
constexpr std::size_t kMaxAngles = 3;
constexpr std::size_t kMaxCalls = 12;

/// An angle, and the arguments that are multiples of it.
struct NamedAngle {
  std::vector<Expression> arguments;
  rules::Multiples multiples;
  Expression cosine;
  Expression sine;
};

std::optional<std::vector<NamedAngle>> anglesOf(const std::vector<Expression>& calls) {
  std::vector<NamedAngle> angles;
  for (const Expression& each : calls) {
    const auto takesIt = [&](NamedAngle& angle) {
      auto multiples = rules::asMultiples(with(angle.arguments, each[0]), false);
      if (!multiples) return false;
      angle.arguments.push_back(each[0]);
      angle.multiples = std::move(*multiples);
      return true;
    };
    if (std::any_of(angles.begin(), angles.end(), takesIt)) continue;
    const std::string name = "@" + std::to_string(angles.size());
    angles.push_back({.cosine = Expression::unknown(name + "c"), .sine = Expression::unknown(name + "s")});
    if (angles.size() > kMaxAngles || !takesIt(angles.back())) return std::nullopt;
  }
  return angles;
}

Expression withAnglesNamed(const Expression& f, const std::vector<NamedAngle>& angles) {
  return rewrite(f, [&](const Expression& part) -> std::optional<Expression> {
    if (!line::isCircular(part)) return std::nullopt;
    if (const std::optional<Expression> definition = definitionOf(part))
      return withAnglesNamed(*definition, angles);
    for (const NamedAngle& angle : angles) {
      const std::size_t index = indexOf(angle.arguments, part[0]);
      if (index == angle.arguments.size() || !(part.is(kCos) || part.is(kSin))) continue;
      const auto& [count, offset] = angle.multiples.each[index];
      ComplexParts turn{exact::simplify(call(kCos, offset)), exact::simplify(call(kSin, offset))};
      for (int k = 0; k < std::abs(count); ++k)
        turn = turn * ComplexParts{angle.cosine, count < 0 ? -angle.sine : angle.sine};
      return part.is(kCos) ? turn.real : turn.imaginary;
    }
    return part;
  });
}

bool isAlgebraic(const Expression& f) {
  algebra::Ring ring(unknownsOf(f), false);
  ring.expand(f);
  return ring.isAlgebraic();
}

/// The equations that put the unknowns and the angles at a point of the named problem, if it is exact.
std::optional<std::vector<Equation>> equationsOf(const Piece& point, const Problem& named,
                                                 const std::vector<NamedAngle>& angles,
                                                 const Problem& system) {
  Piece values;
  std::vector<Equation> equations;
  for (const std::string& unknown : named.unknowns) {
    const auto value = point.isPoint() ? exactValueAt(point, unknown, false) : std::nullopt;
    if (!value) return std::nullopt;
    values.assignments.push_back({unknown, *value});
    if (isIn(unknown, system.unknowns)) equations.push_back({Expression::unknown(unknown), *value});
  }
  for (const NamedAngle& angle : angles) {
    const exact::Sign side = exact::signOf(values.resolve(angle.sine));
    if (!isDecided(side) || !isAffine(angle.multiples.base, system)) return std::nullopt;
    const Expression size = exact::simplify(call(kAcos, values.resolve(angle.cosine)));
    const Expression miss =
        side == exact::Sign::kNegative ? plus(angle.multiples.base, size) : minus(angle.multiples.base, size);
    equations.push_back({call(kSin, miss / number(2)), {}});
  }
  return equations;
}

Outcome solveNamed(const System& system) {
  const auto zeros = listOf(system.equations, &Equation::difference);
  const std::vector<Expression> calls = line::circularCallsOf(sumOf(zeros));
  const auto angles = calls.size() < 2 || calls.size() > kMaxCalls ? std::nullopt : anglesOf(calls);
  const auto holdsOneCall = [](const Expression& zero) { return line::circularCallsOf(zero).size() <= 1; };
  // Lone functions of different angles are what this rule ends in.
  if (!angles || (angles->size() == calls.size() && allOf(zeros, holdsOneCall))) return std::nullopt;
  // As many angles and equations as unknowns meet at simple points as a rule, which bounds find more quickly.
  if (zeros.size() == system.unknowns.size() && angles->size() >= zeros.size()) return std::nullopt;
  Problem named, rest{system.unknowns};
  for (const Expression& zero : zeros) {
    const Expression renamed = withAnglesNamed(zero, *angles);
    if (renamed != zero && !isAlgebraic(renamed)) return std::nullopt;
    (renamed != zero ? named : rest).equations.push_back({renamed, {}});
  }
  for (const NamedAngle& angle : *angles)
    named.equations.push_back({squared(angle.cosine) + squared(angle.sine), number(1)});
  named.unknowns = unknownsOf(sumOf(differencesOf(named)));
  for (const Condition& condition : system.conditions) {
    const Expression renamed = withAnglesNamed(condition.difference(), *angles);
    const auto isKnown = [&](const std::string& unknown) { return isIn(unknown, named.unknowns); };
    if (allOf(unknownsOf(renamed), isKnown) && isAlgebraic(renamed)) {
      named.conditions.push_back({renamed, condition.relation, {}});
    } else {
      rest.conditions.push_back(condition);
    }
  }
  const Watch apart{system.watch.boxesExamined};
  const Outcome points = within(shares::kNamedAngles, [&] { return solve(withDomain(named), apart); });
  if (!points) return std::nullopt;
  std::vector<Problem> cases;
  for (const Piece& point : *points) {
    const auto equations = equationsOf(point, named, *angles, system);
    if (!equations) return std::nullopt;
    append(cases.emplace_back(rest).equations, *equations);
  }
  return solveCases(cases, system.watch, [](Pieces& pieces, std::size_t) { forgetMultiplicities(pieces); });
}

}  // namespace

Outcome nameAngles(const System& system) {
  return system.complex ? std::nullopt : ifDecided([&] { return solveNamed(system); });
}

}  // namespace racine::systems
