#include <algorithm>
#include <utility>

#include "algebra/domain.hpp"
#include "systems/assembly.hpp"
#include "systems/evaluate.hpp"
#include "systems/system.hpp"

namespace racine::systems {
namespace {

using enum Operation;

constexpr int kMaxPeriods = 200;

Expression number(int value) { return Expression::number(value); }
Expression pi() { return Expression::make(kPi); }

/// function = value holds exactly where the argument is one of the offsets plus a multiple of the period.
struct Periods {
  Expression argument;
  std::vector<Expression> offsets;
  Expression period;
  bool isSimple = true;
};

std::optional<Periods> periodsOfSine(const Expression& u, const Expression& value, bool complex) {
  const Truth atZero = isZeroConstant(value, complex),
              atPeak = isZeroConstant(value * value - number(1), complex);
  if (atZero == Truth::kUnknown || atPeak == Truth::kUnknown) return std::nullopt;
  const Expression angle = call(kAsin, value), turn = number(2) * pi();
  if (atZero == Truth::kTrue) return Periods{u, {Expression()}, pi()};
  if (atPeak == Truth::kTrue) return Periods{u, {angle}, turn, false};
  return Periods{u, {angle, pi() - angle}, turn};
}

std::optional<Periods> periodsOf(const Expression& function, const Expression& value, bool complex) {
  const Expression &u = function[0], i = Expression::make(kImaginaryUnit);
  if (function.is(kSin)) return periodsOfSine(u, value, complex);
  if (function.is(kCos)) return periodsOfSine(u + pi() / number(2), value, complex);
  if (function.is(kTan)) return Periods{u, {call(kAtan, value)}, pi()};
  if (!complex) return std::nullopt;
  if (function.is(kExp)) return Periods{u, {call(kLn, value)}, number(2) * pi() * i};
  if (function.is(kPower) && u.isConstant() && isZeroConstant(u, true) == Truth::kFalse)
    return periodsOf(call(kExp, function[1] * call(kLn, u)), value, true);
  if (function.is(kCosh)) return periodsOf(call(kCos, u / i), value, true);
  if (function.is(kSinh) || function.is(kTanh))
    return periodsOf(call(function.is(kSinh) ? kSin : kTan, u / i), value / i, true);
  return std::nullopt;
}

/// The whole numbers that a real or complex expression can equal under the conditions, if they are few.
std::optional<std::vector<Expression>> wholeValuesOf(const Expression& expression, const Problem& problem) {
  const auto parts = partsOn({}, expression, problem.complex);
  if (!parts) return std::nullopt;
  std::vector<Expression> values;
  for (const std::vector<Side>& sides :
       coverOf({problem.unknowns, {}, problem.conditions, problem.complex}, 1)) {
    const Interval range = boundsOn(Piece::undecided({}, sides), {parts->real}, 0)[0].interval();
    if (!(range.width() <= kMaxPeriods && range.magnitude() < 1e9)) return std::nullopt;
    for (int k = int(range.lower) - 1; k <= range.upper; ++k)
      if (k >= range.lower) values.push_back(number(k));
  }
  return values;
}

/// Whether the counter was left whole and free, so that it can be held to the whole numbers.
bool leavesFree(const Piece& piece, const std::string& counter) {
  const auto isMadeOfIt = [&](const Expression& part) {
    return part.is(kUnknown) && part.name().find(counter) != std::string::npos;
  };
  const auto holdsIt = [&](const auto& relation) { return contains(relation.difference(), isMadeOfIt); };
  const auto bindsIt = [&](const Assignment& assignment) {
    return isMadeOfIt(Expression::unknown(assignment.unknown)) ||
           contains(assignment.value,
                    [&](const Expression& part) { return isMadeOfIt(part) && !isCounter(part.name()); });
  };
  return piece.isFamily() && std::none_of(piece.assignments.begin(), piece.assignments.end(), bindsIt) &&
         std::none_of(piece.equations.begin(), piece.equations.end(), holdsIt) &&
         std::none_of(piece.conditions.begin(), piece.conditions.end(), holdsIt);
}

Outcome solvePeriods(const System& system, const Isolated& isolated, const Periods& periods) {
  Problem rest = system.replacing(isolated.equation, {});
  // The equation implies that its own function is defined.
  const Expression pole = call(isolated.function.is(kTan) ? kCos : kCosh, isolated.function[0]);
  if (isolated.function.is(kTan) || isolated.function.is(kTanh))
    std::erase_if(rest.conditions, [&](const Condition& c) {
      return c.relation == Relation::kNotEqual && c.difference() == pole;
    });
  const std::string counter = counterName(periods.argument);
  std::vector<Problem> cases;
  bool isEndless = false;
  for (const Expression& offset : periods.offsets) {
    Problem base = rest;
    std::vector<Condition> domain;
    algebra::requireDefined(offset, system.complex, domain);
    const Truth isDefined = allHoldAt({}, domain, system.complex);
    if (isDefined == Truth::kUnknown) return std::nullopt;
    if (isDefined == Truth::kFalse) continue;
    const auto counts = wholeValuesOf((periods.argument - offset) / periods.period, rest);
    if (!counts) base.unknowns.push_back(counter);
    isEndless = isEndless || !counts;
    for (const Expression& count : counts.value_or(std::vector{Expression::unknown(counter)})) {
      cases.push_back(base);
      cases.back().equations.insert(cases.back().equations.begin(),
                                    {periods.argument, offset + periods.period * count});
    }
  }
  Outcome pieces = within(isEndless ? 0.02 : 0.9,
                          [&] { return solveCases(cases, isEndless ? system.watch.quiet() : system.watch); });
  if (!pieces) return std::nullopt;
  if (!periods.isSimple) multiplyMultiplicities(*pieces, 2, system);
  for (Piece& piece : *pieces) {
    if (isEndless && !leavesFree(piece, counter)) return std::nullopt;
    piece.isPeriodic = piece.isPeriodic || isEndless;
  }
  return pieces;
}

}  // namespace

Outcome invertPeriodic(const System& system) {
  for (const Isolated& isolated : isolatedFunctions(system)) {
    const auto periods = isolated.value.isConstant()
                             ? periodsOf(isolated.function, isolated.value, system.complex)
                             : std::nullopt;
    if (!periods || !isAffine(periods->argument, system)) continue;
    if (Outcome outcome = solvePeriods(system, isolated, *periods)) return outcome;
  }
  return std::nullopt;
}

}  // namespace racine::systems
