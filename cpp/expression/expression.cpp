#include "expression/expression.hpp"

#include <algorithm>
#include <bitset>
#include <unordered_map>
#include <unordered_set>
#include <variant>

#include "data/ranges.hpp"
#include "number/budget.hpp"
#include "number/invariant.hpp"

namespace racine {

struct Expression::Node {
  std::variant<std::vector<Expression>, Rational, std::string> content;
  std::uint32_t hash = 0;
  int depth = 1;
  Head head = Operation::kNumber;
  bool constant = true;

  /// Takes a deep tree apart in a loop: nested destructors would overflow the browser's call stack.
  ~Node() {
    constexpr int kShallow = 16;
    if (depth <= kShallow) return;
    std::vector<Expression> orphans = std::move(*std::get_if<std::vector<Expression>>(&content));
    while (!orphans.empty()) {
      const Expression last = std::move(orphans.back());
      orphans.pop_back();
      if (last.depth() <= kShallow || last.node_.use_count() > 1) continue;
      auto& below = *std::get_if<std::vector<Expression>>(&const_cast<Node&>(*last.node_).content);
      for (; !below.empty(); below.pop_back()) orphans.push_back(std::move(below.back()));
    }
  }
};

namespace {

constexpr Work kNodeWork = 60;

std::uint32_t mixed(std::uint32_t hash, std::uint32_t word) {
  hash = (hash ^ word) * 0x9e3779b1U + 1;
  return hash ^ hash >> 15;
}

/// Remembering only deep subtrees keeps a flat sum cheap, and still stops shared trees from costing
/// exponential time.
bool worthRemembering(const Expression& expression) { return expression.depth() > 4; }

bool search(const Expression& expression, const std::function<bool(const Expression&)>& test,
            std::unordered_set<const void*>& seen) {
  if (worthRemembering(expression) && !seen.insert(expression.identity()).second) return false;
  if (test(expression)) return true;
  return anyOf(expression.operands(), [&](const Expression& operand) { return search(operand, test, seen); });
}

void collectParts(const Expression& expression, bool withConstants,
                  std::unordered_set<Expression, ExpressionHash>& seen, std::vector<Expression>& parts) {
  charge(kNodeWork);
  if ((expression.isConstant() && !withConstants) || !seen.insert(expression).second) return;
  for (const Expression& operand : expression.operands()) collectParts(operand, withConstants, seen, parts);
  parts.push_back(expression);
}

struct Rewriter {
  const Replacement& replacement;
  std::unordered_map<const void*, Expression> done;

  Expression operator()(const Expression& expression) {
    charge(kNodeWork);
    if (!worthRemembering(expression)) return rebuilt(expression);
    if (const auto found = done.find(expression.identity()); found != done.end()) return found->second;
    return done.emplace(expression.identity(), rebuilt(expression)).first->second;
  }

  Expression rebuilt(const Expression& expression) {
    if (auto value = replacement(expression)) return *value;
    std::vector<Expression> operands;
    bool changed = false;
    for (const Expression& operand : expression.operands()) {
      operands.push_back((*this)(operand));
      changed = changed || operands.back().identity() != operand.identity();
    }
    return changed ? Expression::make(expression.head(), std::move(operands)) : expression;
  }
};

}  // namespace

Expression::Expression() {
  static const Expression zero = number(0);
  node_ = zero.node_;
}

Expression::Expression(std::shared_ptr<const Node> node) : node_(std::move(node)) {}
Expression::Expression(const Expression& other) = default;
Expression::Expression(Expression&& other) noexcept = default;
Expression& Expression::operator=(const Expression& other) = default;
Expression& Expression::operator=(Expression&& other) noexcept = default;
Expression::~Expression() = default;

Expression Expression::number(Rational value) {
  auto node = std::make_shared<Node>();
  node->hash = value.sign();
  for (const Limb limb : value.numerator().limbs()) node->hash = mixed(node->hash, limb);
  for (const Limb limb : value.denominator().limbs()) node->hash = mixed(node->hash, limb);
  node->content = std::move(value);
  return Expression(std::move(node));
}

Expression Expression::unknown(std::string name) {
  auto node = std::make_shared<Node>();
  node->head = Operation::kUnknown;
  node->constant = false;
  for (const char letter : name) node->hash = mixed(node->hash + 7, static_cast<unsigned char>(letter));
  node->content = std::move(name);
  return Expression(std::move(node));
}

Expression Expression::make(const Head& head, std::vector<Expression> operands) {
  charge(kNodeWork + 5 * static_cast<Work>(operands.size()));
  auto node = std::make_shared<Node>();
  RACINE_ASSERT((head.operation == Operation::kCall) == (head.function != nullptr));
  node->head = head;
  node->hash = mixed(0x51ed, head.hash);
  for (const Expression& operand : operands) {
    node->hash = mixed(node->hash, operand.node_->hash);
    node->depth = std::max(node->depth, operand.depth() + 1);
    node->constant = node->constant && operand.isConstant();
  }
  node->content = std::move(operands);
  return Expression(std::move(node));
}

const Head& Expression::head() const { return node_->head; }
const Rational& Expression::value() const { return std::get<Rational>(node_->content); }
const std::string& Expression::name() const { return std::get<std::string>(node_->content); }
bool Expression::isConstant() const { return node_->constant; }
int Expression::depth() const { return node_->depth; }
std::size_t Expression::hash() const { return node_->hash; }

const std::vector<Expression>& Expression::operands() const {
  static const std::vector<Expression> none;
  const auto* operands = std::get_if<std::vector<Expression>>(&node_->content);
  return operands != nullptr ? *operands : none;
}

bool Expression::operator==(const Expression& other) const {
  if (node_ == other.node_) return true;
  if (hash() != other.hash() || head() != other.head()) return false;
  if (is(Operation::kNumber)) return value() == other.value();
  if (is(Operation::kUnknown)) return name() == other.name();
  charge(10 + static_cast<Work>(operands().size()));
  return operands() == other.operands();
}

Expression operator-(const Expression& a) { return Expression::make(Operation::kNegate, {a}); }
Expression operator+(const Expression& a, const Expression& b) {
  return Expression::make(Operation::kSum, {a, b});
}
Expression operator-(const Expression& a, const Expression& b) { return a + -b; }
Expression operator*(const Expression& a, const Expression& b) {
  return Expression::make(Operation::kProduct, {a, b});
}
Expression operator/(const Expression& a, const Expression& b) {
  return Expression::make(Operation::kQuotient, {a, b});
}

Expression power(const Expression& base, const Expression& exponent) {
  return Expression::make(Operation::kPower, {base, exponent});
}

Expression call(const Head& function, const Expression& argument) {
  return Expression::make(function, {argument});
}

Expression fraction(const Rational& value) {
  if (value.isInteger()) return Expression::number(value);
  return Expression::number(value.numerator()) / Expression::number(value.denominator());
}

Expression sumOf(std::vector<Expression> terms) {
  if (terms.size() < 2) return terms.empty() ? Expression() : terms.front();
  return Expression::make(Operation::kSum, std::move(terms));
}

Expression productOf(std::vector<Expression> factors) {
  if (factors.size() < 2) return factors.empty() ? Expression::number(1) : factors.front();
  return Expression::make(Operation::kProduct, std::move(factors));
}

bool contains(const Expression& expression, const std::function<bool(const Expression&)>& test) {
  std::unordered_set<const void*> seen;
  return search(expression, test, seen);
}

std::vector<Expression> partsOf(const Expression& expression, bool withConstants) {
  std::unordered_set<Expression, ExpressionHash> seen;
  std::vector<Expression> parts;
  collectParts(expression, withConstants, seen, parts);
  return parts;
}

std::vector<std::string> unknownsOf(const Expression& expression) {
  std::vector<std::string> names;
  // A bit for each hash spares most new names the search of the list.
  std::bitset<4096> mayBeListed;
  contains(expression, [&](const Expression& part) {
    if (!part.is(Operation::kUnknown)) return false;
    const std::size_t bit = part.hash() % mayBeListed.size();
    if (!mayBeListed[bit] || !isIn(part.name(), names)) names.push_back(part.name());
    mayBeListed[bit] = true;
    return false;
  });
  return names;
}

bool dependsOn(const Expression& expression, const std::string& unknown) {
  return !expression.isConstant() && contains(expression, [&](const Expression& part) {
    return part.is(Operation::kUnknown) && part.name() == unknown;
  });
}

Expression rewrite(const Expression& expression, const Replacement& replacement) {
  return Rewriter{replacement}(expression);
}

Expression replaced(const Expression& expression, const Expression& part, const Expression& value) {
  return rewrite(expression, [&](const Expression& other) {
    return other == part ? std::optional(value) : std::nullopt;
  });
}

Expression substitute(const Expression& expression, const std::string& unknown, const Expression& value) {
  return rewrite(expression, [&](const Expression& part) -> std::optional<Expression> {
    if (part.isConstant()) return part;
    if (part.is(Operation::kUnknown) && part.name() == unknown) return value;
    return std::nullopt;
  });
}

}  // namespace racine
