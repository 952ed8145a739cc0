#pragma once

#include <cstddef>
#include <string_view>

#include "expression/problem.hpp"
#include "syntax/limits.hpp"

namespace racine::syntax {

// The errors and notes of reading. The patterns are those of `message`; {text} is the text that is blamed.

struct Fault {
  std::string_view code;
  const char* pattern;
  const char* hint;
  std::size_t limit = 0;
};

namespace fault {
inline constexpr Fault kEmpty{"empty-problem", "There is nothing to solve.",
                              "Type an equation, such as x^2 = 2."};
inline constexpr Fault kCharacter{"unexpected-character",
                                  "The character “{text}” ({first}) has no meaning here.",
                                  "Remove it, or use one of + - * / ^ = < > and brackets."};
inline constexpr Fault kPlusOrMinus{"plus-or-minus", "“{text}” stands for two problems.",
                                    "Solve once with + and once with -."};
inline constexpr Fault kDerivative{
    "derivative", "“{text}” is the derivative of something that the text does not define.",
    "Define it, as in f(x) = x^3; f'(x) = 3. Racine solves no differential equations."};
inline constexpr Fault kLine{"script-line", "Racine does not understand “{text}” in a script.",
                             "Nothing is run. Keep the assignments, the functions and one call of a solver."};
inline constexpr Fault kReassigned{
    "reassigned", "“{text}” gives a name a second meaning.",
    "Nothing is run, so a name stands for one thing throughout. Rename one of the two."};
inline constexpr Fault kSecondSolver{"second-solver", "“{text}” sets a second problem.",
                                     "Racine solves one at a time. Remove the other calls."};
inline constexpr Fault kSolverOption{"solver-option",
                                     "Racine does not know what “{text}” asks of the solver.",
                                     "Remove it, or write it as a condition such as x > 0."};
inline constexpr Fault kRangeOfWhat{
    "range-of-what", "It is not clear which unknown “{text}” applies to.",
    "Name the unknown in the call, or write a condition such as 0 <= x <= 1."};
inline constexpr Fault kListIndex{"list-index", "“{text}” is not one item of its list.",
                                  "Give its place as a number. Python counts from 0, and the others from 1."};
inline constexpr Fault kNotWhole{"not-whole", "“{text}” must be a whole number that the text fixes.",
                                 "Write the number, or give the name a value, as in n = 12."};
inline constexpr Fault kHiddenCounter{
    "hidden-counter", "In “{text}”, a name is assigned something that holds the counter {first}.",
    "Define it as a function, as in term({first}) = 1/{first}, and call that."};
inline constexpr Fault kEndless{"endless-sum", "“{text}” makes a sum or a product endless.",
                                "Racine takes finite ones only."};
inline constexpr Fault kLatexCommand{"latex-command", "Racine does not know the LaTeX command “{text}”.",
                                     "Check its spelling, or write that part as plain text."};
inline constexpr Fault kUnknownWord{
    "unknown-word", "Racine does not know the word “{text}”.",
    "Type only the equations. If it is a name, put * beside it. For a product, write {first}."};
inline constexpr Fault kMisspelt{"misspelt-function", "“{text}” is not a function that Racine knows.",
                                 "Did you mean {first}? For a product, write {second}."};
inline constexpr Fault kUnsupported{
    "unsupported-function", "Racine cannot compute “{text}”.",
    "It knows powers, roots, exp, logarithms, the trigonometric and "
    "hyperbolic functions, abs, sign, min, max, floor, mod, erf, gamma, lambertw, besselj and their kin."};
inline constexpr Fault kWholeInChoice{"whole-in-choice", "“{text}” cannot be one of several alternatives.",
                                      "Say once which unknowns are whole, and set that apart with “;”."};
inline constexpr Fault kUndefinedFunction{
    "undefined-function", "The function {first} is not defined.",
    "Define it, as in {first}(x) = x^2 - 2. For a product, write {first}*(…)."};
inline constexpr Fault kUnclosed{"unclosed-bracket", "This “{text}” is never closed.",
                                 "Close it, or remove it."};
inline constexpr Fault kUnopened{"unopened-bracket", "This “{text}” closes nothing.",
                                 "Add the opening bracket, or remove this one."};
inline constexpr Fault kMismatched{"mismatched-bracket", "This “{text}” does not match its opening bracket.",
                                   "Close it with {first}. A range such as [0, 1) comes after “in”."};
inline constexpr Fault kMissingValue{"missing-value", "Something is missing after “{text}”.",
                                     "Add a number, an unknown or an expression in brackets."};
inline constexpr Fault kUnexpected{
    "unexpected-symbol", "“{text}” is out of place.",
    "Remove it, or add what is missing before it. Separate equations with “;”."};
inline constexpr Fault kMissingOperator{
    "missing-operator", "An operator is missing in “{text}”.",
    "Write {first}*{second} for a product, {first}^{second} for a power, or add + or -."};
inline constexpr Fault kAmbiguous{"ambiguous", "“{text}” is ambiguous: it could be {first} or {second}.",
                                  "Write {first} or {second}, whichever you mean."};
inline constexpr Fault kNumber{
    "malformed-number", "“{text}” is not a number.",
    "Write a number as 1234.5 or 1.2345e3, and a repeating decimal as a fraction."};
inline constexpr Fault kSubscript{"malformed-subscript", "The subscript in “{text}” cannot be read.",
                                  "A subscript is digits or letters, as in x_1 or v_max."};
inline constexpr Fault kArguments{"argument-count", "“{text}” has the wrong number of arguments.",
                                  "Write it as {first}."};
inline constexpr Fault kFactorial{"factorial-operand", "“{text}” has no value.",
                                  "“!” applies to any real number but -1, -2 and so on."};
inline constexpr Fault kOrder{"function-order", "The order in “{text}” is not one that Racine can compute.",
                              "It must be a whole number from {first} to {second}."};
inline constexpr Fault kBranch{"lambert-branch", "“{text}” is not a real branch of Lambert’s W.",
                               "Write lambertw(x) or lambertw(x, -1)."};
inline constexpr Fault kRealOnly{"real-function", "Racine cannot compute “{text}” over the complex numbers.",
                                 "Solve over the real numbers instead."};
inline constexpr Fault kInfinity{"misplaced-infinity",
                                 "“{text}” is not a number, and can only leave a range without an end.",
                                 "Use it as in x in [0, inf) or x > -inf."};
inline constexpr Fault kRange{"malformed-range", "“{text}” is not a range with two ends.",
                              "Write x in [0, 1.5], or x in (0, 1.5) to leave the ends out."};
inline constexpr Fault kNumberSet{
    "number-set", "Racine cannot restrict an unknown to “{text}”.",
    "Use R, Z, N or a range such as [0, 10]. For complex solutions, switch “complex” on."};
inline constexpr Fault kCoefficient{"missing-coefficient", "A coefficient is missing at “{text}”.",
                                    "Write 0 for a power that is absent: [1, 0, -2] is x^2 - 2."};
inline constexpr Fault kStrayValue{"stray-value",
                                   "“{text}” is set apart by a comma or a word, but is not an equation.",
                                   "A decimal comma has no space after it. Separate equations with “;”."};
inline constexpr Fault kAbsentUnknown{"absent-unknown", "The problem has no unknown “{text}”.",
                                      "Its unknowns are {first}."};
inline constexpr Fault kParameters{
    "free-parameter",
    "{first} would be left as a parameter, and Racine takes none with complex numbers, “or” or whole "
    "numbers.",
    "Add an equation such as {second} = 1, or name no unknown, to solve for every letter."};
inline constexpr Fault kPiecewise{
    "piecewise", "Racine does not take a function that is defined by cases.",
    "Solve each case with its condition, or write the function with abs, min or max."};
inline constexpr Fault kTextLimit{"text-too-long", "The text is longer than the limit of {limit} bytes.",
                                  "Shorten it, or split it into several problems.", kMaxTextBytes};
inline constexpr Fault kNestingLimit{"nested-too-deeply",
                                     "Brackets, powers or quotients are nested more than {limit} deep.",
                                     "Write the expression with fewer levels.", kMaxNesting};
inline constexpr Fault kUnknownsLimit{"too-many-unknowns",
                                      "With “{text}” there are more than {limit} unknowns.",
                                      "Give some of the letters their values.", kMaxUnknowns};
inline constexpr Fault kStatementsLimit{
    "too-many-statements", "There are more than {limit} equations and conditions.",
    "If each line is a problem of its own, solve them one by one: the command does so with --each.",
    kMaxStatements};
inline constexpr Fault kAlternativesLimit{"too-many-alternatives",
                                          "With “{text}” there are more than {limit} alternatives.",
                                          "Solve some of them apart.", kMaxAlternatives};
inline constexpr Fault kTermsLimit{"too-many-terms", "“{text}” has more than {limit} terms.",
                                   "Use its closed form, if it has one.", kMaxTerms};
inline constexpr Fault kOrderLimit{"order-too-high", "“{text}” is a derivative of an order above {limit}.",
                                   "Write the derivative out.", kMaxOrder};
inline constexpr Fault kNumberLimit{"number-too-large", "“{text}” would have more than {limit} digits.",
                                    "Take logarithms, or scale the unknown.", kMaxDigits};
inline constexpr Fault kSizeLimit{"problem-too-large", "The problem is too large to read.",
                                  "Use fewer terms, shorter numbers or fewer calls of defined functions."};
}  // namespace fault

/// A choice between two readings. Each is reported once, where it is first made.
struct Remark {
  std::string_view code;
  const char* pattern;
};

namespace remark {
inline constexpr Remark kDivisor{"read-divisor",
                                 "“{text}” was read as {first}. To divide by a product, put it in brackets."};
inline constexpr Remark kExponent{"read-exponent",
                                  "“{text}” was read as {first}. Put a longer exponent in brackets."};
inline constexpr Remark kFractionalExponent{
    "read-fractional-exponent", "“{text}” was read as {first}. Put a fractional exponent in brackets."};
inline constexpr Remark kArgument{
    "read-argument", "In “{text}”, the function was read as {first}. Brackets show where an argument ends."};
inline constexpr Remark kFactorial{
    "read-factorial", "“{text}” was read as a factorial and an equals sign. For “not equal”, write ≠."};
inline constexpr Remark kNaturalLogarithm{"natural-logarithm",
                                          "“{text}” is the natural logarithm. For base 10, write log10."};
inline constexpr Remark kLogarithmBase{"read-logarithm-base",
                                       "“{text}” was read as a logarithm to the base {first}."};
inline constexpr Remark kDecimalComma{"read-decimal-comma",
                                      "“{text}” was read with a decimal comma, as {first}."};
inline constexpr Remark kSeparatingComma{
    "read-separating-comma", "The comma in “{text}” was read as a separator. For a decimal, write a point."};
inline constexpr Remark kThousands{"read-thousands",
                                   "The commas in “{text}” were read as marking thousands: {first}."};
inline constexpr Remark kMixedNumber{"read-mixed-number",
                                     "“{text}” was read as {first}. For a product, write *."};
inline constexpr Remark kPercent{"read-percent", "“{text}” was read as {first}."};
inline constexpr Remark kProduct{"read-product", "“{text}” was read as the product {first}."};
inline constexpr Remark kBars{
    "read-bars", "The bars can be paired in two ways, and {first} was read. abs(…) leaves no doubt."};
inline constexpr Remark kName{"read-name", "“{text}” was read as {first}."};
inline constexpr Remark kIndex{"read-index",
                               "“{text}” was read as the name of an unknown. For a power, write {first}."};
inline constexpr Remark kNotConstant{"read-not-constant",
                                     "“{text}” was read as an unknown. The constant is written {first}."};
inline constexpr Remark kLatexScript{
    "read-latex-script",
    "“{text}” was read as if it were in braces, though LaTeX would take only its first character."};
inline constexpr Remark kChain{"read-chain",
                               "“{text}” was read as a chain: each side is compared with the next."};
inline constexpr Remark kDefinition{"read-definition",
                                    "“{text}” was read as a function, and its zeros were sought."};
inline constexpr Remark kAsName{"read-as-name",
                                "“{text}” was read as one name, and not as the product {first}."};
inline constexpr Remark kAsLetters{"read-as-letters", "“{text}” was read as a product, and not as one name."};
inline constexpr Remark kNotTheConstant{"read-constant-as-name",
                                        "“{text}” was read as a name, and not as the constant."};
inline constexpr Remark kIndexBracket{"read-index-bracket",
                                      "“{text}” was read as the unknown {first}. For a product, write *."};
inline constexpr Remark kGuess{"guess-unused",
                               "The starting guess “{text}” is not needed: Racine looks for every solution."};
inline constexpr Remark kDifferentiated{
    "read-differentiated", "“{text}” was read as the derivative of {first}. Brackets show where it ends."};
inline constexpr Remark kPartial{"derivative-partial", "In “{text}”, {first} is held constant."};
inline constexpr Remark kRough{"derivative-rough",
                               "“{text}” is taken only where each part of the function is smooth. Points "
                               "where a root, an absolute value or the like turns or ends are left out."};
inline constexpr Remark kRemainder{
    "read-remainder",
    "“{text}” was read as the remainder {first}. For a congruence, write mod(a - b, n) = 0."};
inline constexpr Remark kConvention{"read-convention",
                                    "Books and programs differ on “{text}”. Here {first}."};
inline constexpr Remark kThroughGamma{"binomial-by-gamma",
                                      "“{text}” is computed through gamma, and so has no value where its "
                                      "first argument is a negative whole number."};
inline constexpr Remark kAllUnknowns{"all-unknowns", "Racine solves for every letter: {first}."};
}  // namespace remark

}  // namespace racine::syntax
