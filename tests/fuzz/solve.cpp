// The libFuzzer target: any bytes are read, printed, read back, solved and drawn, and the answer is judged.
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

#include "methods/working.hpp"
#include "number/budget.hpp"
#include "picture/picture.hpp"
#include "question/question.hpp"
#include "support/oracle.hpp"
#include "syntax/limits.hpp"

namespace {

using namespace racine;
using namespace racine::testing;

constexpr double kEffort = 0.001;
/// The first snapshot comes after some 150 ms of work, so a few inputs get enough for it.
constexpr double kEffortForSnapshots = 0.06;
constexpr const char* kCoordinates[] = {"0", "1", "-1", "2", "-2", "1/2", "-1/3", "10", "-8", "pi"};

void demand(bool holds, const char* property, const std::string& evidence) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n%.2000s\n", property, evidence.c_str());
  std::abort();
}

std::optional<Question> questionIn(const std::string& text) {
  try {
    return questionOf(text);
  } catch (const InputError& error) {
    demand(error.span.start <= error.span.end && error.span.end <= text.size(), "an error lies in the text",
           text);
    demand(!error.hint.empty(), "an error has a hint", error.cause.code);
    return std::nullopt;
  }
}

void checkReadsBack(const Question& question, const std::string& printed) {
  // Writing out the calls of defined functions can pass the limit on nesting.
  if (std::count(printed.begin(), printed.end(), '(') > syntax::kMaxNesting / 2) return;
  const std::optional<Question> back = questionIn(printed);
  demand(back.has_value(), "the printed problem can be read", printed);
  demand(textOf(*back) == printed, "it prints the same again", printed + "\n" + textOf(*back));
  demand(back->unknowns() == question.unknowns(), "it has the same unknowns", printed);
  demand(back->rest.complex == question.rest.complex, "it is real or complex alike", printed);
}

Reply checkedReply(const std::string& text, const Options& options, const Truth& truth) {
  Reply reply = replyTo(text, options);
  // A text that was made from another may pass a limit of the reader.
  const std::string claim = reply.error ? "" : falseClaimIn(reply, truth);
  demand(claim.empty(), "the answer is true",
         claim + "\n" + text + "\neffort " + std::to_string(options.effort) +
             (reply.complex ? ", complex" : ""));
  return reply;
}

/// Changes the right sides so that a chosen point is a solution, which the answer must then cover.
void checkPlanted(const Reply& original, std::size_t choice) {
  Plant plant;
  for (const std::string& unknown : original.unknowns) {
    plant[unknown] = kCoordinates[choice % std::size(kCoordinates)];
    choice /= std::size(kCoordinates);
  }
  const auto text = PlainProblem(original.read, original.complex).plantedAt(plant);
  if (!text) return;
  checkedReply(*text, {.complex = original.complex, .effort = kEffort},
               {{{valuationOf(plant, original.complex)}}});
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(reinterpret_cast<const char*>(data), size);
  const std::optional<Question> question = questionIn(text);
  std::string printed;
  // Numbers of many thousand digits are slow under the sanitizers, and reach no other code.
  if (!question || !attempt(kMillisecondOfWork, [&] { printed = textOf(*question); })) return 0;
  checkReadsBack(*question, printed);

  // The options come from the text, so that a saved input is just a problem.
  const std::size_t choice = std::hash<std::string>()(text);
  Options options;
  options.effort = choice / 8192 % 128 == 0 ? kEffortForSnapshots : kEffort;
  options.complex = choice % 4 == 0;
  if (choice / 4 % 8 == 0) options.method = racine::kMethods[choice / 32 % racine::kMethods.size()];
  // A result repeats its input, and a comment may hold bytes that are not UTF-8, which no caller can send.
  const bool isAscii = std::all_of(data, data + size, [](std::uint8_t byte) { return byte < 0x80; });
  // The oracle judges a list of solutions against equations and conditions, and knows nothing else.
  if (!question->isPlain() || !question->parameters.empty() || question->constant)
    return replyTo(isAscii ? text : printed, options), 0;
  const Reply reply = checkedReply(isAscii ? text : printed, options, {});
  if (!reply.error && (choice >> 20) % 2 == 0) checkPlanted(reply, choice >> 21);
  if (choice / 256 % 32 == 0) pictureRequest(text, {{"-3", "5"}, {"-2", "2"}, true});
  return 0;
}
