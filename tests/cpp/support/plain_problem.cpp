#include "support/plain_problem.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <string_view>

namespace racine::testing {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool isLetter(char c) { return (c & 0x80) != 0 || std::isalpha(c) != 0; }

std::size_t endOfName(std::string_view text, std::size_t at) {
  while (at < text.size() && (isLetter(text[at]) || isDigit(text[at]) || text[at] == '_')) ++at;
  return at;
}

/// Each has the domain and the principal branch of the function that it defines, of s and perhaps t.
const std::map<std::string, std::string>& definitions() {
  static const std::map<std::string, std::string> table{{"sqrt/1", "s^(1/2)"},
                                                        {"cbrt/1", "s^(1/3)"},
                                                        {"root/2", "s^(1/t)"},
                                                        {"pow/2", "s^t"},
                                                        {"log/1", "ln(s)"},
                                                        {"log/2", "ln(s)/ln(t)"},
                                                        {"log10/1", "log(s, 10)"},
                                                        {"log2/1", "log(s, 2)"},
                                                        {"tan/1", "sin(s)/cos(s)"},
                                                        {"cot/1", "cos(s)/sin(s)"},
                                                        {"sec/1", "1/cos(s)"},
                                                        {"csc/1", "1/sin(s)"},
                                                        {"asin/1", "2*atan(s/(1 + sqrt(1 - s^2)))"},
                                                        {"acos/1", "pi/2 - asin(s)"},
                                                        {"asec/1", "acos(1/s)"},
                                                        {"acsc/1", "asin(1/s)"},
                                                        {"sinh/1", "(exp(s) - exp(-s))/2"},
                                                        {"cosh/1", "(exp(s) + exp(-s))/2"},
                                                        {"tanh/1", "sinh(s)/cosh(s)"},
                                                        {"coth/1", "1/tanh(s)"},
                                                        {"sech/1", "1/cosh(s)"},
                                                        {"csch/1", "1/sinh(s)"},
                                                        {"asinh/1", "ln(s + sqrt(s^2 + 1))"},
                                                        {"acosh/1", "ln(s + sqrt(s + 1)*sqrt(s - 1))"},
                                                        {"atanh/1", "(ln(1 + s) - ln(1 - s))/2"},
                                                        {"acoth/1", "atanh(1/s)"},
                                                        {"conj/1", "2*re(s) - s"},
                                                        {"min/2", "(s + t - abs(s - t))/2"},
                                                        {"max/2", "(s + t + abs(s - t))/2"}};
  return table;
}

/// Evaluates as it reads, by recursive descent.
class Reckoner {
 public:
  struct Operand {
    Reckoning number = Reckoning::unsure();
    bool varies = true;
    bool isIrrational = false;
  };
  using Names = std::map<std::string, Operand>;

  Reckoner(std::string_view text, const Names& names, bool complex)
      : text_(text), names_(names), complex_(complex) {}

  Operand whole() {
    const Operand value = sum();
    return understood_ && next() == 0 ? value : Operand();
  }

 private:
  char next() {
    while (at_ < text_.size() && text_[at_] == ' ') ++at_;
    return at_ < text_.size() ? text_[at_] : '\0';
  }

  bool accept(char sign) {
    if (next() != sign) return false;
    ++at_;
    return true;
  }

  Operand sum() {
    Operand total = product();
    for (char sign = next(); accept('+') || accept('-'); sign = next()) {
      const Operand term = product();
      total = {sign == '+' ? total.number + term.number : total.number - term.number,
               total.varies || term.varies};
    }
    return total;
  }

  Operand product() {
    Operand total = factor();
    for (char sign = next(); accept('*') || accept('/'); sign = next()) {
      const Operand term = factor();
      total = {sign == '*' ? total.number * term.number : total.number / term.number,
               total.varies || term.varies};
    }
    return total;
  }

  Operand factor() {
    if (accept('-')) {
      const Operand operand = factor();
      return {Reckoning::of(0) - operand.number, operand.varies};
    }
    Operand base = primary();
    if (!accept('^')) return base;
    const Operand exponent = factor();
    const PowerSetting setting{complex_, base.varies, exponent.varies, exponent.isIrrational};
    return {raised(base.number, exponent.number, setting), base.varies || exponent.varies};
  }

  Operand primary() {
    if (accept('(')) {
      Operand inside = sum();
      understood_ = accept(')') && understood_;
      return inside;
    }
    if (isDigit(next())) return {number(), false};
    const std::size_t start = at_;
    at_ = endOfName(text_, at_);
    understood_ = understood_ && at_ > start;
    const std::string name(text_.substr(start, at_ - start));
    if (accept('(')) return call(name);
    if (const auto known = names_.find(name); known != names_.end()) return known->second;
    if (name == "pi" || name == "e")
      return {Reckoning::about(name == "e" ? M_E : M_PI, 0, true), false, true};
    return name == "i" ? Operand{Reckoning::about({0, 1}, 0, false), false} : Operand();
  }

  Reckoning number() {
    const std::size_t start = at_;
    const auto skip = [&](std::string_view mark) {
      const std::size_t after = at_ + mark.size();
      if (after >= text_.size() || !text_.substr(at_).starts_with(mark) || !isDigit(text_[after])) return;
      at_ = std::min(text_.find_first_not_of("0123456789", after), text_.size());
    };
    for (const char* mark : {"", ".", "e", "e-"}) skip(mark);
    return Reckoning::ofDecimal(std::string(text_.substr(start, at_ - start)));
  }

  Operand call(const std::string& name) {
    std::vector<Operand> arguments{sum()};
    while (accept(',')) arguments.push_back(sum());
    understood_ = accept(')') && understood_;
    const Operand& s = arguments.front();
    const Operand& t = arguments.back();
    if ((name == "min" || name == "max") && !(s.number.isReal && t.number.isReal))
      return {s.number.isPlainlyNonReal() || t.number.isPlainlyNonReal() ? Reckoning::undefined()
                                                                         : Reckoning::unsure()};
    const auto definition = definitions().find(name + "/" + std::to_string(arguments.size()));
    if (definition != definitions().end())
      return Reckoner(definition->second, {{"s", s}, {"t", t}}, complex_).whole();
    return arguments.size() == 1 ? Operand{applied(name, s.number, complex_), s.varies} : Operand();
  }

  std::string_view text_;
  const Names& names_;
  bool complex_;
  std::size_t at_ = 0;
  bool understood_ = true;
};

std::string substituted(const std::string& text, const Plant& plant) {
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::max(endOfName(text, at), at + 1);
    const std::string word = text.substr(at, end - at);
    result += plant.contains(word) ? "(" + plant.at(word) + ")" : word;
    at = end;
  }
  return result;
}

}  // namespace

Reckoning reckon(const std::string& expression, const Valuation& point, bool complex) {
  Reckoner::Names names;
  for (const auto& [name, number] : point) names[name] = {number};
  return Reckoner(expression, names, complex).whole().number;
}

Valuation valuationOf(const Plant& plant, bool complex) {
  Valuation point;
  for (const auto& [name, constant] : plant) point[name] = reckon(constant, {}, complex);
  return point;
}

PlainProblem::PlainProblem(const std::string& text, bool complex) : complex_(complex) {
  for (std::size_t start = 0; start < text.size();) {
    const std::string clause = text.substr(start, text.find(';', start) - start);
    const std::size_t relation = std::min(clause.find_first_of("=<>"), clause.find("!="));
    const std::size_t right = clause.find_first_not_of("=<>!", relation);
    if (right == std::string::npos) {
      clauses_.push_back({clause, "=", "0"});
    } else {
      clauses_.push_back(
          {clause.substr(0, relation), clause.substr(relation, right - relation), clause.substr(right)});
    }
    start += clause.size() + 1;
  }
}

Holding PlainProblem::at(const Clause& clause, const Valuation& point) const {
  const Reckoning left = reckon(clause.left, point, complex_);
  const Reckoning gap = left - reckon(clause.right, point, complex_);
  if (!gap.isDefined()) return gap.standing == Standing::kUnsure ? Holding::kUnsure : Holding::kFalse;
  const std::optional<int> sign = gap.sign();
  const bool apart = sign ? *sign != 0 : gap.isPlainlyNonZero();
  if (clause.relation == "=") return apart ? Holding::kFalse : Holding::kSeemsTrue;
  if (clause.relation == "!=" && apart) return Holding::kSeemsTrue;
  if (gap.isPlainlyNonReal()) return Holding::kFalse;
  if (!sign) return Holding::kUnsure;
  const bool holds = *sign == 0 ? clause.relation == "<=" || clause.relation == ">="
                                : clause.relation[0] == (*sign < 0 ? '<' : '>');
  return holds ? Holding::kSeemsTrue : Holding::kFalse;
}

Holding PlainProblem::at(const Valuation& point) const {
  Holding worst = Holding::kSeemsTrue;
  for (const Clause& clause : clauses_) worst = std::max(worst, at(clause, point));
  return worst;
}

std::optional<std::string> PlainProblem::plantedAt(const Plant& plant) const {
  const Valuation point = valuationOf(plant, complex_);
  std::string text;
  for (Clause clause : clauses_) {
    if (clause.relation == "=") {
      if (clause.right != "0") clause.left += "- (" + clause.right + ")";
      const Reckoning value = reckon(clause.left, point, complex_);
      clause.right = value.exact ? value.exact->toString() : substituted(clause.left, plant);
      // Substitution can change the rule for a power, and then the right side is unsure.
      if (at(clause, point) != Holding::kSeemsTrue) return std::nullopt;
    } else if (at(clause, point) != Holding::kSeemsTrue) {
      continue;
    }
    text += (text.empty() ? "" : ";") + clause.left + " " + clause.relation + " " + clause.right;
  }
  return text;
}

}  // namespace racine::testing
