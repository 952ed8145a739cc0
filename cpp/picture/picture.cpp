#include "picture/picture.hpp"

#include <algorithm>
#include <optional>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "number/decimal.hpp"
#include "picture/drawing.hpp"
#include "sets/sets.hpp"
#include "syntax/print.hpp"
#include "systems/solve_system.hpp"

namespace racine {
namespace picture {
namespace {

constexpr Work kSamplingWork = 500 * kMillisecondOfWork;
constexpr Work kFramingWork = 100 * kMillisecondOfWork;
constexpr std::size_t kMaxCurves = 6;
constexpr std::size_t kLongestFormula = 80;

[[noreturn]] void refuseFrame() {
  throw InputError(message("picture-frame", "The frame of the picture cannot be drawn."),
                   "Give each axis two numbers, the lower first.");
}

Rational readEnd(const std::string& text) {
  std::optional<Rational> value;
  try {
    const Problem problem = readProblem(text).problem;
    if (problem.equations.size() == 1) value = rationalValue(problem.equations[0].difference());
  } catch (const InputError&) {
    refuseFrame();
  }
  if (!value) refuseFrame();
  return *value;
}

Axis readAxis(const AxisText& text) {
  const Rational lower = readEnd(text[0]);
  const Rational upper = readEnd(text[1]);
  if (lower >= upper) refuseFrame();
  return {lower, upper};
}

Json strokesJson(const std::vector<Stroke>& strokes) {
  return jsonArray(strokes, [](const Stroke& stroke) { return toJson(stroke); });
}

struct Drawing {
  std::vector<Axis> axes;
  Json curves = Json::array();
  Json boundaries = Json::array();
  std::vector<Stroke> region;
  std::vector<Stroke> openEdges;
  std::vector<Stroke> closedEdges;
  Stroke holes;
  Stroke ruledOut;
  Json formulas = Json::array();
  bool hasSides = false;
  Json heights;
  bool coarse = false;
};

Json formulaJson(const Expression& expression) {
  Json formula;
  attempt(kMillisecondOfWork, [&] {
    const std::string text = toText(expression);
    if (text.size() <= kLongestFormula)
      formula = Json::object().set("text", text).set("latex", toLatex(expression));
  });
  return formula;
}

/// Gives the drawing the height of each meeting, and returns those in its frame, less the baseline.
std::vector<Dyadic> findHeights(const Problem& problem, const std::vector<AxisText>& meetings,
                                const Footing& footing, Drawing& drawing) {
  std::vector<Json> heights(meetings.size());
  std::vector<Dyadic> inFrame;
  const std::int64_t digits = digitsForBits(footing.bits);
  drawing.coarse = !attempt(kSamplingWork, [&] {
    HeightFinder finder(problem, footing.bits);
    for (std::size_t index = 0; index < meetings.size(); ++index) {
      const Rational lower = readEnd(meetings[index][0]);
      const auto height = finder.between(lower, readEnd(meetings[index][1]));
      if (!height) continue;
      heights[index] = Json::array()
                           .push(toDecimal(height->lower, digits, Rounding::kDown).toString())
                           .push(toDecimal(height->upper, digits, Rounding::kUp).toString());
      const double place =
          drawing.axes[0].placeOf(Dyadic::fromRational(lower, footing.bits, Rounding::kNearest));
      if (place >= 0 && place <= 1)
        inFrame.push_back(add(height->lower, -footing.baseline, 53, Rounding::kNearest));
    }
  });
  drawing.heights = heights;
  return inFrame;
}

void drawGraphs(const Problem& problem, const PictureOptions& options, Drawing& drawing) {
  Axis x = drawing.axes[0];
  if (options.fit) attempt(kFramingWork, [&] { drawing.axes[0] = x = fitToRange(problem, x); });
  const bool fitsHeight = drawing.axes.size() == 1;
  const std::vector<Expression> sides = sidesOf(problem.equations);
  drawing.hasSides = !sides.empty();
  const bool bySides = options.sides && drawing.hasSides;
  const std::vector<Expression> functions =
      bySides ? sides : listOf(problem.equations, &Equation::difference);

  Footing footing{{}, Ball::kMinBits};
  std::vector<Dyadic> meetings;
  if (bySides) {
    attempt(kFramingWork, [&] { footing = footingOf(sides, problem.unknowns, x); });
    if (!fitsHeight) {
      const Axis& y = drawing.axes[1];
      footing = {y.sharedBits() > 1 ? y.at(0.5) : Dyadic(),
                 std::max(footing.bits, y.sharedBits() + Ball::kMinBits)};
    }
    meetings = findHeights(problem, options.meetings, footing, drawing);
  }
  const auto sampled = [&](std::size_t index) {
    return Equation{functions[index], Expression::number(footing.baseline.toRational())}.difference();
  };
  std::vector<Graph> graphs(functions.size(), Graph{{}, true});
  for (std::size_t index = 0; index < graphs.size(); ++index) {
    drawing.formulas.push(formulaJson(functions[index]));
    // One side is often cheap, and must not halve what the other may spend.
    attempt(kSamplingWork / (bySides ? 1 : Work(graphs.size())), [&] {
      Sampler sampler(sampled(index), problem.unknowns, {x});
      graphs[index] = sampleGraph(sampler);
    });
  }
  attempt(kFramingWork, [&] { drawing.ruledOut = stretchesRuledOut(problem, x); });
  const Axis y = !fitsHeight ? drawing.axes[1].shifted(-footing.baseline)
                 : bySides   ? axisOfMeetings(graphs, meetings, -footing.baseline)
                             : fittingAxis(graphs);
  if (fitsHeight) drawing.axes.push_back(y.shifted(footing.baseline));
  for (const Graph& graph : graphs) {
    drawing.curves.push(strokesJson(strokesOf(graph, y)));
    append(drawing.holes, holesOf(graph, y));
    drawing.coarse = drawing.coarse || graph.coarse;
  }
  if (!bySides) return;
  // A step that ends on the other side would look like a solution that was missed.
  attempt(kFramingWork, [&] {
    for (std::size_t index = 0; index < graphs.size(); ++index)
      append(drawing.holes, openEndsOf(graphs[index], Tape({sampled(index)}, problem.unknowns), x, y));
  });
}

/// Takes out of a curve, and returns, the strokes on which the condition fails.
std::vector<Stroke> takeRuledOut(std::vector<Stroke>& strokes, Sampler& condition, Relation relation) {
  std::vector<Stroke> kept;
  std::vector<Stroke> taken;
  for (const Stroke& stroke : strokes) {
    const auto value = condition.valueAt(stroke[0]);
    (value && holds(relation, value->sign()) ? kept : taken).push_back(stroke);
  }
  strokes.swap(kept);
  return taken;
}

void drawCurves(const Problem& problem, bool fit, Drawing& drawing) {
  if (fit) attempt(kFramingWork, [&] { drawing.axes = fitToCurves(problem, drawing.axes); });
  const auto trace = [&](const Expression& expression, Work work) {
    Contour contour{{}, true};
    attempt(work, [&] { contour = traceZeros(expression, problem.unknowns, drawing.axes); });
    drawing.coarse = drawing.coarse || contour.coarse;
    return contour.strokes;
  };
  for (const Equation& equation : problem.equations) {
    const auto count = Work(problem.equations.size());
    std::vector<Stroke> strokes = trace(equation.difference(), kSamplingWork / count);
    attempt(kFramingWork / count, [&] {
      for (const Condition& condition : problem.conditions) {
        Sampler sampler(condition.difference(), problem.unknowns, drawing.axes);
        drawing.boundaries.push(strokesJson(takeRuledOut(strokes, sampler, condition.relation)));
      }
    });
    drawing.curves.push(strokesJson(strokes));
  }
  for (const Condition& condition : problem.conditions) {
    const Work share = kSamplingWork / 2 / Work(problem.conditions.size());
    drawing.boundaries.push(strokesJson(trace(condition.difference(), share)));
  }
}

void drawRegion(const std::vector<Problem>& alternatives, Drawing& drawing) {
  std::vector<Condition> conditions;
  for (const Problem& problem : alternatives)
    for (const Condition& condition : problem.conditions)
      if (!isIn(condition, conditions)) conditions.push_back(condition);
  bool isWhole = attempt(kSamplingWork / 2, [&] { drawing.region = stripsOf(alternatives, drawing.axes); });
  for (const Condition& condition : conditions) {
    const bool isOpen = !holds(condition.relation, 0);
    isWhole = attempt(kSamplingWork / Work(conditions.size()),
                      [&] {
                        const Contour edge =
                            traceZeros(condition.difference(), alternatives[0].unknowns, drawing.axes);
                        append(isOpen ? drawing.openEdges : drawing.closedEdges,
                               borderingStrokes(edge.strokes, isOpen, alternatives, drawing.axes));
                      }) &&
              isWhole;
  }
  drawing.coarse = drawing.coarse || !isWhole;
}

/// Each unknown of a system against its parameter, as dots. The parameter is the first unknown.
void drawSolutions(const Problem& problem, Drawing& drawing) {
  constexpr int kSamples = 160;
  std::vector<std::vector<Stroke>> dots(std::min(problem.unknowns.size() - 1, kMaxCurves));
  for (int sample = 0; sample < kSamples; ++sample) {
    const double x = (sample + 0.5) / kSamples;
    const Problem there =
        sets::withValue(problem, problem.unknowns[0],
                        Expression::number(drawing.axes[0]
                                               .at(x)
                                               .rounded(drawing.axes[0].sharedBits() + 12, Rounding::kNearest)
                                               .toRational()));
    for (const Solution& solution :
         sets::solveWithin(2 * kSamplingWork / kSamples, there, solveSystem).solutions) {
      for (std::size_t k = 0; k < dots.size(); ++k) {
        const PlotPoint dot{x, drawing.axes[1].placeOf(solution.box[k].real.midpoint())};
        if (dot.y >= 0 && dot.y <= 1) dots[k].push_back({dot, dot});
      }
    }
  }
  for (const std::vector<Stroke>& strokes : dots) drawing.curves.push(strokesJson(strokes));
}

/// What has a curve: the equations of every alternative. A graph with none shows its conditions, but for
/// ranges.
Problem curvesOf(const Question& question, const std::vector<Problem>& alternatives) {
  if (alternatives.size() == 1 && question.hasEquation()) return alternatives[0];
  Problem curves{question.rest.unknowns};
  const auto add = [&](const Equation& equation) {
    if (!equation.difference().isConstant() && !isIn(equation, curves.equations))
      curves.equations.push_back(equation);
  };
  for (const bool evenRanges : {false, true}) {
    if (!curves.equations.empty()) break;
    for (const Problem& problem : alternatives) {
      for (const Equation& equation : problem.equations) add(equation);
      for (const auto& [left, relation, right] :
           curves.unknowns.size() == 1 ? problem.conditions : std::vector<Condition>()) {
        const bool isRange = (left.is(Operation::kUnknown) && right.isConstant()) ||
                             (right.is(Operation::kUnknown) && left.isConstant());
        if (evenRanges || !isRange) add({left, right});
      }
    }
  }
  if (curves.equations.empty() && curves.unknowns.size() == 1) curves.equations.emplace_back();
  return curves;
}

Json draw(const Question& question, const PictureOptions& options) {
  const std::vector<Problem> alternatives = question.alternatives();
  Problem problem = curvesOf(question, alternatives);
  const bool isOfSystem = question.parameters.size() == 1 && problem.unknowns.size() > 2;
  if (question.rest.complex || (problem.unknowns.size() > 2 && !isOfSystem)) {
    throw InputError(
        message("picture-kind", "Only a real problem in one or two unknowns has curves to draw."),
        "Give the other unknowns their values.");
  }
  problem.equations.resize(std::min(problem.equations.size(), kMaxCurves));
  const bool isGraph = problem.unknowns.size() == 1;
  Drawing drawing{{readAxis(options.x)}};
  if (!isGraph || !options.y[0].empty() || !options.y[1].empty()) drawing.axes.push_back(readAxis(options.y));
  if (isOfSystem)
    drawing.coarse = !attempt(3 * kSamplingWork, [&] { drawSolutions(question.rest, drawing); });
  else
    isGraph ? drawGraphs(problem, options, drawing) : drawCurves(problem, options.fit, drawing);
  if (!isGraph && !isOfSystem && (alternatives.size() > 1 || !question.hasEquation()))
    drawRegion(alternatives, drawing);
  return Json::object()
      .set("x", drawing.axes[0].toJson())
      .set("y", drawing.axes[1].toJson())
      .set("curves", drawing.curves)
      .set("boundaries", drawing.boundaries)
      .set("region", strokesJson(drawing.region))
      .set("openEdges", strokesJson(drawing.openEdges))
      .set("closedEdges", strokesJson(drawing.closedEdges))
      .set("holes", toJson(drawing.holes))
      .set("ruledOut", toJson(drawing.ruledOut))
      .set("formulas", drawing.formulas)
      .set("hasSides", drawing.hasSides)
      .set("heights", drawing.heights)
      .set("coarse", drawing.coarse);
}

}  // namespace
}  // namespace picture

std::string pictureRequest(std::string_view text, const PictureOptions& options) {
  try {
    Question question =
        questionOf(text, {false, options.question.names, options.question.wanted, options.question.varied});
    const std::vector<std::string> sought = question.sought();
    // A parameter runs along the first axis.
    question.rest.unknowns = question.parameters;
    append(question.rest.unknowns, sought);
    std::string json;
    // The parts have budgets of their own. This one stops a frame whose ends alone are too long to handle.
    const bool drawn =
        attempt(5 * picture::kSamplingWork, [&] { json = picture::draw(question, options).text(); });
    if (!drawn) picture::refuseFrame();
    return json;
  } catch (const InputError& error) {
    return Json::object().set("error", toJson(error)).text();
  }
}

}  // namespace racine
