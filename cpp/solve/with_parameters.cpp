#include "parameters/parameters.hpp"
#include "solve/readings.hpp"
#include "solve/solve.hpp"

namespace racine {

void solveWithParameters(const Question& question, Answer& answer, std::vector<ParameterCase>& cases) {
  const std::vector<std::string> sought = question.sought();
  const Problem problem = withPlainExponents(question.rest);
  const std::optional<Message> doubt = doubtOnExponents(problem);
  Answer found{.notes = notesOnPowers(problem)};
  std::vector<ParameterCase> all =
      doubt ? std::vector<ParameterCase>{{Harvest::undecided(*doubt), {Problem()}}}
            : parameters::casesOf({problem, sought, question.parameters,
                                   counterLetter(0, question.reading.problem.unknowns), solveProblem});
  for (const auto& [harvest, when, interval, isPoint, isGeneral] : all) {
    if (!harvest.whyUndecided) continue;
    Undecided& region = found.undecided.emplace_back(
        nothingDecided(question.parameters, false, *harvest.whyUndecided).undecided[0]);
    if (interval && interval->lower) region.box[0].lower = interval->lower->box[0].real.lower;
    if (interval && interval->upper) region.box[0].upper = interval->upper->box[0].real.upper;
    for (const std::string& name : sought) region.box.push_back({name});
  }
  answer = std::move(found);
  cases = std::move(all);
}

}  // namespace racine
