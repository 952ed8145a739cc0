#include "methods/working.hpp"

#include <algorithm>

#include "answer/solution_json.hpp"
#include "methods/common/reference.hpp"
#include "methods/common/subject.hpp"
#include "methods/desboves/desboves.hpp"
#include "methods/desboves/sampled.hpp"
#include "methods/euler/euler.hpp"
#include "methods/hanegraeff/hanegraeff.hpp"
#include "methods/sarrus/sarrus.hpp"
#include "methods/steps/steps.hpp"
#include "methods/vincent/vincent.hpp"
#include "number/shares.hpp"
#include "search/line/line_problem.hpp"

namespace racine {
namespace {

using methods::MethodRun;
using methods::Reference;
using methods::Subject;

constexpr int kDigitsOfSameRoot = 10;
constexpr Work kMaxWorkToConfirm = 300 * kMillisecondOfWork;

Message outOfWork() {
  return message(
      "working-budget",
      "The working would take more arithmetic than is allowed for it. A greater effort may be enough. "
      "The answer is not affected.");
}

/// The real solutions that a short search proves.
Reference provedSolutions(Problem problem) {
  problem.complex = false;
  const std::int64_t bits = methods::Real::kMinBits;
  Answer answer;
  Progress progress;
  attempt(std::min(shareOf(shares::kStep), kMaxWorkToConfirm),
          [&] { answer = solveOneUnknown(problem, progress); });
  std::vector<methods::Estimate> roots;
  bool repeats = false;
  attempt(std::min(shareOf(shares::kStep), kMaxWorkToConfirm), [&] {
    for (const Solution& solution : answer.solutions) {
      const Enclosure side = solution.enclose(bits).front().real;
      roots.push_back({side.holdsZero() ? methods::Real() : methods::Real(side.midpoint(), bits)});
    }
    repeats = methods::desboves::sampled::takePeriodicRoots(roots, answer, problem);
  });
  return {std::move(roots), methods::kMinDigits, repeats};
}

/// The middle of each guaranteed interval is the estimate.
std::vector<methods::Approach> newtonApproaches(Problem problem, const Reference& proved) {
  problem.complex = false;
  std::vector<methods::Approach> all;
  if (proved.roots().empty()) return all;
  for (const sarrus::NewtonRun& run : sarrus::intervalTable(problem).runs) {
    methods::Approach approach;
    const auto add = [&](const sarrus::ExactSpan& x) {
      approach.add({{ballOf(x, methods::kComparedBits).midpoint(), methods::kComparedBits}});
    };
    add(run.start);
    for (const sarrus::NewtonRow& step : run.steps) add(step.next);
    // The table may reach a root that the answer leaves to a family, or rules out by a condition.
    const bool isListed =
        proved.agreement(approach.limit, proved.nearest(approach.limit)) > kDigitsOfSameRoot;
    if (isListed) all.push_back(std::move(approach));
  }
  return all;
}

/// What the methods share: the polynomial if there is one, and the proved roots.
class MethodRunner {
 public:
  MethodRunner(const Problem& problem, const WorkingRequest& request)
      : problem_(problem), request_(request), subject_(methods::subjectOf(problem)) {
    if (!subject_ && (takesRealCoefficients(request.method) || request.method == "compare")) round();
  }

  std::optional<Message> objectionTo(const std::string& method) const {
    if (problem_.unknowns.size() != 1) {
      return message("working-several-unknowns",
                     "This method works on one unknown. For several, see Sarrus's bounds.");
    }
    if (subject_) return methods::objectionTo(*subject_);
    if (rounded_ && takesRealCoefficients(method))
      return roundingIsSafe_ ? std::nullopt : std::optional(methods::roundingObjection());
    if ((method == "desboves" || method == "sarrus") && isOneRealEquation(problem_)) return std::nullopt;
    if (method == "desboves") {
      return message(
          "working-not-real",
          "A table of differences needs one equation, whose values are real numbers that depend on the "
          "unknown.");
    }
    return message("working-not-polynomial",
                   "This method works on the coefficients of a polynomial, so it needs an equation that "
                   "expands to one of modest degree, with real coefficients. For Vincent's method they must "
                   "be whole numbers or fractions.");
  }

  MethodRun run(const std::string& method) {
    if (auto objection = objectionTo(method)) return {std::move(objection)};
    if (method == "sarrus") return {.approaches = newtonApproaches(problem_, proved())};
    if (subject_) return runOnPolynomial(method, *subject_);
    if (takesRealCoefficients(method)) return runOnPolynomial(method, rounded_.value());
    const auto steps = methods::desboves::sampled::work(problem_);
    if (request_.method == "compare") return {.approaches = approaches(steps, proved())};
    return {.working = toJson(steps, proved())};
  }

  const Reference& proved() {
    if (proved_) return *proved_;
    if (!subject_) return proved_.emplace(provedSolutions(problem_));
    const Polynomial& f = subject_->polynomial;
    if (request_.method == "vincent") return proved_.emplace(Reference::ofRealRoots(f, request_.digits));
    return proved_.emplace(request_.method == "desboves" ? Reference::ofRealRoots(f)
                                                         : Reference::ofAllRoots(f));
  }

 private:
  static bool takesRealCoefficients(const std::string& method) {
    return method == "hanegraeff" || method == "euler";
  }

  void round() {
    rounded_ = methods::roundedSubjectOf(problem_);
    if (!rounded_) return;
    Reference roots = Reference::ofAllRoots(rounded_->polynomial);
    roundingIsSafe_ = survivesRounding(*rounded_, roots);
    if (roundingIsSafe_) proved_ = std::move(roots);
  }

  template <class Steps>
  MethodRun runOf(const Subject& subject, const Steps& steps) {
    if (request_.method == "compare") return {.approaches = approaches(steps)};
    return {.working = toJson(subject).merge(toJson(steps, proved()))};
  }

  MethodRun runOnPolynomial(const std::string& method, Subject subject) {
    const Polynomial& f = subject.polynomial;
    if (method == "hanegraeff") return runOf(subject, methods::hanegraeff::work(f, !subject.exact.empty()));
    if (method != "euler" || f.degree() != 3) subject = withSimpleRoots(std::move(subject));
    if (method == "euler") {
      if (auto objection = methods::euler::objectionTo(f, subject.exact)) return {std::move(objection)};
      return runOf(subject, methods::euler::work(f, subject.exact));
    }
    if (problem_.complex) {
      subject.notes.push_back(message("working-real-only", "This method looks for the real roots only."));
    }
    if (method == "desboves") return runOf(subject, methods::desboves::work(f));
    return runOf(subject, methods::vincent::work(f, proved().digits()));
  }

  const Problem& problem_;
  const WorkingRequest& request_;
  std::optional<Subject> subject_;
  std::optional<Subject> rounded_;  ///< where the coefficients are real, but not all rational
  bool roundingIsSafe_ = false;
  std::optional<Reference> proved_;
};

Json headOf(const std::string& method, bool applies) {
  return Json::object().set("method", method).set("applies", applies);
}

Json refusal(const std::string& method, const Message& reason) {
  return headOf(method, false).set("reason", toJson(reason));
}

Json sideBySide(MethodRunner& runner, bool complex) {
  // Whatever stops Desboves's method stops all but Sarrus's, which leaves nothing to compare.
  if (auto objection = runner.objectionTo("desboves")) return refusal("compare", *objection);
  const Reference& proved = runner.proved();
  std::vector<MethodRun> entrants;
  for (const char* method : kPapers) {
    MethodRun& run = entrants.emplace_back(MethodRun{outOfWork()});
    attempt(shareOf(shares::kStep), [&] { run = runner.run(method); });
    run.method = method;
  }
  return headOf("compare", true).merge(methods::toJson(entrants, proved, complex));
}

Json sarrusWorking(const Problem& problem) {
  const bool isLine = problem.unknowns.size() == 1 && !problem.complex;
  const std::optional<Json> working =
      isLine ? std::optional(sarrus::intervalWorking(problem)) : sarrus::boxWorking(problem);
  if (working) return headOf("sarrus", true).merge(*working);
  const Message reason = message("boxes-do-not-apply",
                                 "The working of the search of boxes needs a problem that can be written in "
                                 "at most {limit} real unknowns.",
                                 {{"limit", std::to_string(sarrus::kMaxUnknownsShown)}});
  return refusal("sarrus", reason);
}

Json stepsWorking(const Question& question, sets::PlainSolver solver) {
  if (const auto told = methods::steps::stepsOf(question, solver)) return headOf("steps", true).merge(*told);
  if (question.choices.empty() && question.hasEquation())
    return refusal(
        "steps", message("no-steps",
                         "The steps of this problem could not be written out. The answer is not affected."));
  return refusal("steps", message("no-sign-table",
                                  "A table of signs needs one real unknown, and a few zeros, poles and edges "
                                  "that are all proved. The answer is not affected."));
}

Json classicalWorking(const Problem& problem, const WorkingRequest& request) {
  MethodRunner runner(problem, request);
  if (request.method == "compare") return sideBySide(runner, problem.complex);
  const MethodRun run = runner.run(request.method);
  if (run.objection) return refusal(request.method, *run.objection);
  return headOf(request.method, true)
      .set("unknown", problem.unknowns[0])
      .set("symbol", formulaJson(Expression::unknown(problem.unknowns[0])))
      .merge(run.working);
}

}  // namespace

Json workingOf(const Question& question, const WorkingRequest& request) {
  const Problem& problem = question.rest;
  if (request.method != "steps" && !question.parameters.empty())
    return refusal(request.method,
                   message("working-parameters", "This method needs a value for each parameter."));
  if (request.method != "steps" && !question.choices.empty())
    return refusal(
        request.method,
        message("working-alternatives",
                "This method works on one problem, and the text has alternatives. Type one of them alone."));
  Json working = refusal(request.method, outOfWork());
  attempt(workLeft(), [&] {
    working = request.method == "steps"    ? stepsWorking(question, request.solver)
              : request.method == "sarrus" ? sarrusWorking(problem)
                                           : classicalWorking(problem, request);
  });
  return working;
}

}  // namespace racine
