#include "support/oracle.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <set>
#include <sstream>

namespace racine::testing {
namespace {

/// `0` may stand for a value under ten to this power.
constexpr std::int64_t kMaxZeroMagnitude = -600;
/// Two points this close are taken for one when their multiplicities are compared.
constexpr double kMaxErrorToIdentify = 1e-11;

template <class Items, class Test>
bool any(const Items& items, Test test) {
  return std::any_of(items.begin(), items.end(), test);
}

double toDouble(const std::string& decimal) { return std::strtod(decimal.c_str(), nullptr); }

Reckoning enclosed(const ListedValue& value) {
  if (!value.imaginary && value.real.lower == value.real.upper) return Reckoning::ofDecimal(value.real.lower);
  const ListedDigits imaginary = value.imaginary.value_or(ListedDigits{"0", "0", "0"});
  const std::complex<double> lower(toDouble(value.real.lower), toDouble(imaginary.lower));
  const std::complex<double> upper(toDouble(value.real.upper), toDouble(imaginary.upper));
  return Reckoning::about((lower + upper) / 2.0, std::abs(upper - lower) / 2, !value.imaginary);
}

Valuation valuationOf(const ListedPoint& listed) {
  Valuation point;
  for (const auto& [name, value] : listed) {
    const Reckoning exact = reckon(value.exact.value_or(""), {}, false);
    point[name] = exact.exact ? exact : enclosed(value);
  }
  return point;
}

std::string describe(const Valuation& point) {
  std::ostringstream text;
  text.precision(16);
  for (const auto& [name, number] : point) text << ' ' << name << '=' << number.value;
  return text.str();
}

/// The least n such that the decimal is under 10^n in size.
std::int64_t magnitudeOf(const std::string& decimal) {
  const auto [digits, exponent] = digitsAndExponent(decimal);
  return digits.isZero() ? INT32_MIN : exponent + static_cast<std::int64_t>(abs(digits).toString().size());
}

/// Whether all that lies between the bounds is within one unit of the last digit.
bool isSupported(const ListedDigits& listed) {
  const auto [digits, unit] = digitsAndExponent(listed.decimal);
  if (digits.isZero())
    return std::max(magnitudeOf(listed.lower), magnitudeOf(listed.upper)) <= kMaxZeroMagnitude;
  std::vector<Rational> ends;
  for (const std::string& end : {listed.lower, listed.upper}) {
    if (std::abs(magnitudeOf(end) - magnitudeOf(listed.decimal)) > 1) return false;
    const auto [endDigits, exponent] = digitsAndExponent(end);
    ends.push_back(Rational::fromDecimal(endDigits, exponent - unit));
  }
  return Rational(digits - 1) <= ends[0] && ends[0] <= ends[1] && ends[1] <= Rational(digits + 1);
}

bool mayLieIn(const Valuation& point, const ListedBox& box) {
  return !any(point, [&](const auto& coordinate) {
    const std::string& name = coordinate.first;
    const Reckoning& number = coordinate.second;
    const auto misses = [&](const std::string& side, double part) {
      const auto ends = box.find(side);
      return ends != box.end() && (part + number.error < toDouble(ends->second[0]) ||
                                   part - number.error > toDouble(ends->second[1]));
    };
    if (!number.isDefined()) return false;
    return (box.contains(name) && number.isPlainlyNonReal()) || misses(name, number.value.real()) ||
           misses("re(" + name + ")", number.value.real()) || misses("im(" + name + ")", number.value.imag());
  });
}

/// A quick test, since a long list is compared with another.
bool areApart(const Valuation& a, const Valuation& b) {
  return any(a, [&](const auto& coordinate) {
    const Reckoning& number = coordinate.second;
    const auto other = b.find(coordinate.first);
    return other != b.end() && number.isDefined() && other->second.isDefined() &&
           std::abs(number.value.real() - other->second.value.real()) >
               2 * (number.error + other->second.error);
  });
}

ListedBox boxOf(const ListedPoint& point) {
  ListedBox box;
  for (const auto& [name, value] : point) {
    box[value.imaginary ? "re(" + name + ")" : name] = {value.real.lower, value.real.upper};
    if (value.imaginary) box["im(" + name + ")"] = {value.imaginary->lower, value.imaginary->upper};
  }
  return box;
}

Valuation shifted(Valuation point, const Valuation& step, double times) {
  for (auto& [name, number] : point) {
    if (step.contains(name)) number = number + step.at(name) * Reckoning::of(std::llround(times));
  }
  return point;
}

/// Over the unknowns that all three have.
double dotWithin(const Valuation& point, const Valuation& a, const Valuation& b) {
  double sum = 0;
  for (const auto& [name, number] : point) {
    if (a.contains(name) && b.contains(name)) sum += (a.at(name).value * conj(b.at(name).value)).real();
  }
  return sum;
}

/// The multiples of the steps that lead nearest to the point, by least squares. Nothing if they are unclear.
std::optional<std::vector<double>> multiplesTo(const Valuation& point, const Valuation& base,
                                               const std::vector<Valuation>& steps) {
  const auto isRough = [](const auto& part) {
    return !part.second.isDefined() || part.second.error > 1e-12 * (1 + std::abs(part.second.value));
  };
  if (any(point, isRough) || any(base, isRough)) return std::nullopt;
  std::vector<std::vector<double>> rows;
  for (const Valuation& step : steps) {
    if (any(step, isRough)) return std::nullopt;
    std::vector<double>& row = rows.emplace_back();
    for (const Valuation& other : steps) row.push_back(dotWithin(point, step, other));
    row.push_back(dotWithin(point, step, point) - dotWithin(point, step, base));
  }
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (rows[k][k] <= 1e-6 * (1 + dotWithin(point, steps[k], steps[k]))) return std::nullopt;
    for (std::vector<double>& row : rows) {
      const double ratio = &row == &rows[k] ? 0 : row[k] / rows[k][k];
      for (std::size_t column = 0; column < row.size(); ++column) row[column] -= ratio * rows[k][column];
    }
  }
  std::vector<double> multiples(rows.size());
  for (std::size_t k = 0; k < rows.size(); ++k) multiples[k] = rows[k].back() / rows[k][k];
  if (any(multiples, [](double times) { return std::abs(times) > 1e6; })) return std::nullopt;
  return multiples;
}

bool mayLieIn(const Valuation& point, const ListedInterval& interval) {
  if (!point.contains(interval.unknown)) return true;
  const auto misses = [&](const std::optional<ListedValue>& end, bool closed, int outside) {
    if (!end) return false;
    const std::optional<int> side = (point.at(interval.unknown) - enclosed(*end)).sign();
    return side == outside || (side == 0 && !closed);
  };
  return !misses(interval.lower, interval.lowerClosed, -1) &&
         !misses(interval.upper, interval.upperClosed, 1);
}

bool mayLieIn(const Valuation& point, const ListedFamily& family, bool complex) {
  if (!family.boxes.empty() && !any(family.boxes, [&](const ListedBox& box) { return mayLieIn(point, box); }))
    return false;
  if (family.steps.empty()) {
    return family.interval ? mayLieIn(point, *family.interval)
                           : PlainProblem(family.text, complex).at(point) != Holding::kFalse;
  }
  ListedPoint start = family.base;
  if (family.interval && family.interval->lower) start[family.interval->unknown] = *family.interval->lower;
  std::vector<Valuation> steps;
  steps.reserve(family.steps.size());
  for (const ListedPoint& step : family.steps) steps.push_back(valuationOf(step));
  const Valuation base = valuationOf(start);
  const auto multiples = multiplesTo(point, base, steps);
  if (start.empty() || !multiples) return true;
  Valuation back = point;
  for (std::size_t k = 0; k < steps.size(); ++k) back = shifted(back, steps[k], -(*multiples)[k]);
  if (!family.interval) return mayLieIn(back, boxOf(start));
  return any(std::array{-1, 0, 1},
             [&](int times) { return mayLieIn(shifted(back, steps[0], times), *family.interval); });
}

bool statusFits(const Reply& reply) {
  if (reply.status == "complete") return reply.undecided.empty() && reply.families.empty();
  if (reply.status == "partial") return !reply.undecided.empty();
  return reply.status == "infinite" && !reply.families.empty();
}

std::string falseClaimInDigits(const ListedPoint& listed, bool complex) {
  for (const auto& [name, value] : listed) {
    for (const ListedDigits& digits : {value.real, value.imaginary.value_or(value.real)}) {
      if (!isSupported(digits))
        return digits.decimal + " is printed for [" + digits.lower + ", " + digits.upper + "]";
    }
    if (value.exact && (reckon(*value.exact, {}, complex) - enclosed(value)).isPlainlyNonZero())
      return *value.exact + " is said to be " + value.real.decimal;
  }
  return "";
}

/// `points` are those of the reply's solutions.
std::string falseClaimAbout(const KnownSolution& known, const Reply& reply,
                            const std::vector<Valuation>& points) {
  const auto isRough = [](const auto& part) {
    return !part.second.isDefined() || part.second.error > kMaxErrorToIdentify;
  };
  bool contradicted = false;
  for (std::size_t k = 0; k < points.size(); ++k) {
    const ListedSolution& listed = reply.solutions[k];
    if (areApart(known.point, points[k]) || !mayLieIn(known.point, boxOf(listed.values))) continue;
    const bool contradicts =
        (known.multiplicity && listed.multiplicity && known.multiplicity != listed.multiplicity) ||
        (known.singular && listed.multiplicity == 1) || (known.multiplicity == 1 && listed.singular);
    if (!contradicts || any(known.point, isRough) || any(points[k], isRough)) return "";
    contradicted = true;
  }
  if (contradicted) return "the multiplicity is wrong at" + describe(known.point);
  const bool covered =
      any(reply.undecided, [&](const ListedUndecided& open) { return mayLieIn(known.point, open.box); }) ||
      any(reply.families, [&](const ListedFamily& set) { return mayLieIn(known.point, set, reply.complex); });
  return covered ? "" : "a solution is lost:" + describe(known.point);
}

std::string falseClaimInLists(const Reply& reply, const Truth& truth) {
  if (any(reply.undecided, [](const ListedUndecided& open) { return open.reason == "failed-check"; }))
    return "a solver gave a point that failed the last check";
  const PlainProblem problem(truth.plainText.empty() ? reply.read : truth.plainText, reply.complex);
  std::set<ListedBox> boxes;
  std::vector<Valuation> points;
  for (const ListedSolution& solution : reply.solutions) {
    if (!boxes.insert(boxOf(solution.values)).second) return "a solution is listed twice";
    if (solution.singular && solution.multiplicity == 1) return "a singular solution is simple";
    std::string claim = falseClaimInDigits(solution.values, reply.complex);
    if (!claim.empty()) return claim;
    const Valuation& point = points.emplace_back(valuationOf(solution.values));
    if (problem.at(point) == Holding::kFalse) return "a false solution is listed:" + describe(point);
  }
  for (const ListedFamily& family : reply.families) {
    for (const ListedPoint& step : family.steps) {
      const Valuation member = shifted(valuationOf(family.base), valuationOf(step), -3);
      if (!member.empty() && problem.at(member) == Holding::kFalse)
        return "a family holds a false solution:" + describe(member);
    }
  }
  for (const KnownSolution& known : truth.solutions) {
    std::string claim = falseClaimAbout(known, reply, points);
    if (!claim.empty()) return claim;
  }
  return "";
}

}  // namespace

std::vector<KnownSolution> solutionsOf(const Reply& reply) {
  std::vector<KnownSolution> known;
  known.reserve(reply.solutions.size());
  for (const ListedSolution& solution : reply.solutions)
    known.push_back({valuationOf(solution.values), solution.multiplicity, solution.singular});
  return known;
}

std::string falseClaimIn(const Reply& reply, const Truth& truth) {
  if (reply.error) return "it is refused: " + *reply.error;
  for (const Reply& snapshot : reply.snapshots) {
    const std::string claim = snapshot.status == "partial" ? falseClaimInLists(snapshot, truth)
                                                           : "the status is " + snapshot.status;
    if (!claim.empty()) return "in a snapshot, " + claim;
  }
  return statusFits(reply) ? falseClaimInLists(reply, truth) : "the lists belie the status " + reply.status;
}

}  // namespace racine::testing
