#include "support/reply.hpp"

#define BOOST_BIND_GLOBAL_PLACEHOLDERS
#include <boost/property_tree/json_parser.hpp>
#include <sstream>

#include "solve/request.hpp"

namespace racine::testing {
namespace {

using boost::property_tree::ptree;

/// Nothing if the field is absent or null.
const ptree* field(const ptree& object, const char* name) {
  const auto found = object.find(name);
  return found == object.not_found() || found->second.data() == "null" ? nullptr : &found->second;
}

std::string textAt(const ptree& object, const char* path) { return object.get_child(path).data(); }

template <class Convert>
auto listOf(const ptree* array, Convert convert) {
  std::vector<decltype(convert(*array))> items;
  if (array == nullptr) return items;
  for (const auto& item : *array) items.push_back(convert(item.second));
  return items;
}

ListedDigits digitsIn(const ptree& json) {
  return {textAt(json, "decimal"), textAt(json, "lower"), textAt(json, "upper")};
}

ListedValue valueIn(const ptree& json) {
  ListedValue value{digitsIn(json)};
  if (const ptree* imaginary = field(json, "imaginary")) value.imaginary = digitsIn(*imaginary);
  if (const ptree* exact = field(json, "exact")) value.exact = exact->data();
  return value;
}

ListedPoint pointIn(const ptree& json) {
  ListedPoint point;
  for (const auto& [name, value] : json) point[name] = valueIn(value);
  return point;
}

ListedBox boxIn(const ptree& json) {
  ListedBox box;
  for (const auto& [name, ends] : json) box[name] = {ends.front().second.data(), ends.back().second.data()};
  return box;
}

ListedSolution solutionIn(const ptree& json) {
  ListedSolution solution{pointIn(json.get_child("values")), {}, textAt(json, "singular") == "true"};
  if (const ptree* count = field(json, "multiplicity")) solution.multiplicity = std::stoi(count->data());
  return solution;
}

ListedInterval intervalIn(const ptree& json) {
  ListedInterval interval{.unknown = textAt(json, "unknown"),
                          .lowerClosed = textAt(json, "lowerClosed") == "true",
                          .upperClosed = textAt(json, "upperClosed") == "true"};
  if (const ptree* lower = field(json, "lower")) interval.lower = valueIn(*lower);
  if (const ptree* upper = field(json, "upper")) interval.upper = valueIn(*upper);
  return interval;
}

ListedFamily familyIn(const ptree& json) {
  ListedFamily family{.text = textAt(json, "text"),
                      .boxes = listOf(field(json, "boxes"), boxIn),
                      .steps = listOf(field(json, "steps"), pointIn)};
  if (const ptree* base = field(json, "base")) family.base = pointIn(*base);
  if (const ptree* interval = field(json, "interval")) family.interval = intervalIn(*interval);
  return family;
}

ListedUndecided undecidedIn(const ptree& json) {
  return {boxIn(json.get_child("box")), textAt(json, "reason.code")};
}

Reply replyIn(const std::string& text) {
  std::istringstream stream(text);
  ptree json;
  boost::property_tree::read_json(stream, json);
  if (field(json, "error") != nullptr) return {.error = textAt(json, "error.code")};
  return {.read = textAt(json, "read"),
          .unknowns = listOf(&json.get_child("unknowns"), [](const ptree& name) { return name.data(); }),
          .complex = textAt(json, "complex") == "true",
          .notes = listOf(&json.get_child("notes"), [](const ptree& note) { return textAt(note, "code"); }),
          .status = textAt(json, "status"),
          .solutions = listOf(&json.get_child("solutions"), solutionIn),
          .families = listOf(&json.get_child("families"), familyIn),
          .undecided = listOf(&json.get_child("undecided"), undecidedIn)};
}

}  // namespace

Reply replyTo(const std::string& text, const Options& options) {
  std::vector<std::string> snapshots;
  Reply reply = replyIn(
      solveRequest(text, options, [&](const std::string& json, double) { snapshots.push_back(json); }));
  for (const std::string& json : snapshots) reply.snapshots.push_back(replyIn(json));
  return reply;
}

}  // namespace racine::testing
