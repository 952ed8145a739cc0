#include "algebra/modular_zeros.hpp"

#include <algorithm>
#include <utility>

#include "data/ranges.hpp"
#include "polynomial/gcd.hpp"

namespace racine::algebra {
namespace {

/// Every prime that is used is above 2^27.4.
constexpr std::uint32_t kLeastPrime = 178'000'000;
constexpr double kBitsOfAPrime = 27.4;
constexpr std::size_t kMaxStoredResidues = 20'000'000;
static_assert(Zeros::kMaxZeros < kMaxProducts);

/// At least log2 of `added` plus the sum of the |coefficients|.
double normBits(const Sparse& f, int added = 0) {
  constexpr int kFineness = 8;
  Integer norm = added;
  for (const SparseTerm& term : f.terms()) norm += abs(term.coefficient);
  return double(pow(norm, kFineness).bitLength()) / kFineness;
}

Residues trimmed(Residues f) {
  while (!f.empty() && f.back() == 0) f.pop_back();
  return f;
}

/// The first remainder of Euclid's algorithm that has at most `size` coefficients, and what multiplies b in
/// it.
std::pair<Residues, Residues> shortRemainder(const PrimeField& field, Residues a, Residues b,
                                             std::size_t size) {
  Residues before, cofactor{1};
  while (b.size() > size) {
    charge(500);
    const Residues quotient = field.divide(a, b);
    before = field.subtract(std::move(before), field.multiply(quotient, cofactor));
    std::swap(a, b);
    std::swap(before, cofactor);
  }
  return {b, cofactor};
}

Residues derivativeOf(const PrimeField& field, const Residues& f) {
  Residues slope(f.size() - 1);
  for (std::size_t k = 1; k < f.size(); ++k) slope[k - 1] = field.multiply(f[k], k);
  return slope;
}

}  // namespace

double bezoutNumber(const Polynomials& generators, int variableCount) {
  double product = int(generators.size()) == variableCount;
  for (const Sparse& f : generators) product *= f.degree();
  return product;
}

Residues ModularZeros::Algebra::product(const Residues& a, const Residues& b) const {
  Residues result = field.multiply(a, b);
  field.divide(result, modulus);
  return result;
}

Residues ModularZeros::Algebra::elementOf(const Sparse& p) const {
  Residues sum(traces.size());
  for (const auto& [monomial, coefficient] : p.terms()) {
    Residues term{1};
    for (std::size_t v = 0; v < variables.size(); ++v)
      for (int k = 0; k < monomial[v]; ++k) term = product(term, variables[v]);
    field.addMultiple(sum.data(), term.data(), term.size(), coefficient.modulo(field.prime()));
  }
  return trimmed(sum);
}

/// The element times each power of the form.
Matrix<std::uint32_t> ModularZeros::Algebra::multiplesOf(Residues element) const {
  const std::size_t size = traces.size();
  element.resize(size);
  Matrix<std::uint32_t> rows;
  while (rows.size() < size) {
    charge(100);
    rows.push_back(element);
    const std::uint32_t top = element.back();
    element.pop_back();
    element.insert(element.begin(), 0);
    field.addMultiple(element.data(), modulus.data(), size, field.subtract(0, top));
  }
  return rows;
}

// The traces of the powers by baby steps and giant steps (Shoup, 1994), and then Newton's identities.
Residues ModularZeros::Algebra::characteristicOf(const Residues& element) const {
  const std::size_t size = traces.size();
  const auto times = [&](const Matrix<std::uint32_t>& rows, const Residues& column) {
    return listOf(rows, [&](const Residues& row) { return dot(field, row.data(), column.data(), size); });
  };
  Matrix<std::uint32_t> matrix = multiplesOf(element), powers{Residues(size)};
  charge(Work(size * size));
  for (std::size_t row = 0; row < size; ++row)
    for (std::size_t column = 0; column < row; ++column) std::swap(matrix[row][column], matrix[column][row]);
  powers[0][0] = 1;
  while (powers.size() * powers.size() <= size) powers.push_back(times(matrix, powers.back()));
  matrix = multiplesOf(times(matrix, powers.back()));
  Residues sums = times(powers, traces);
  for (Residues form = traces; sums.size() <= size;) append(sums, times(powers, form = times(matrix, form)));

  Residues result(size + 1), inverses(size + 1, 1);
  result[size] = 1;
  for (std::uint32_t k = 1, prime = field.prime(); k <= size; ++k) {
    if (k > 1) inverses[k] = field.multiply(prime - prime / k, inverses[prime % k]);
    result[size - k] = field.multiply(dot(field, &result[size - k + 1], &sums[1], k), prime - inverses[k]);
  }
  return result;
}

ModularZeros::ModularZeros(const Polynomials& generators)
    : variableCount_(generators.size()), trace_(generators, PrimeField(primeBelow(kPrimeBound))) {
  const double bezout = bezoutNumber(generators, variableCount_);
  for (const Sparse& f : generators) heightBits_ += bezout / f.degree() * normBits(f) + 1;
  for (int v = 0; v < variableCount_; ++v)
    if (!anyOf(trace_.heads(), [v](const Exponents& head) { return head[v] == head.degree(); })) return;
  if (trace_.heads()[0].degree() > 0)
    standard_ = listOf(standardSteps(trace_.heads(), variableCount_), &Step::monomial);
  count_ = standard_.size();
}

// Wiedemann's method (1986). The values of a linear function on the powers of the form obey a recurrence, and
// if none is shorter than D it is the characteristic polynomial, and the powers span the algebra.
std::optional<ModularZeros::Algebra> ModularZeros::algebraModulo(std::uint32_t prime) const {
  const PrimeField field(prime);
  const auto rows = trace_.replay(field);
  if (!rows) return std::nullopt;
  const std::size_t size = standard_.size();
  if (size == 0) return Algebra{field, {1}, {}, {}};
  // Most rows hold a single 1, if the form is a variable.
  const auto spans = listOf(*rows, [&](const Residues& row) {
    std::size_t first = 0, end = size;
    while (first < end && row[first] == 0) ++first;
    while (first < end && row[end - 1] == 0) --end;
    return std::pair(first, end - first);
  });
  Residues function(size), next(rows->size()), backwards(2 * size);
  for (std::uint32_t k = 0, state = prime / 3; k < size; ++k)
    function[k] = state = field.add(field.multiply(state, state), k + 1);
  Matrix<std::uint32_t> sequences(variableCount_ + 1, Residues(size));  // on each variable, and on 1
  for (std::size_t k = 0; k < 2 * size; ++k) {
    for (std::size_t row = 0; row < (k < size ? rows->size() : size); ++row) {
      const auto [first, count] = spans[row];
      next[row] = dot(field, (*rows)[row].data() + first, function.data() + first, count);
    }
    backwards[2 * size - 1 - k] = function[0];
    for (int v = 0; v <= variableCount_ && k < size; ++v)
      sequences[v][k] = v < variableCount_ ? next[size + v] : function[0];
    std::copy_n(next.begin(), size, function.begin());
  }
  Residues power(2 * size + 1);
  power.back() = 1;
  Algebra found{field, field.monic(shortRemainder(field, power, trimmed(backwards), size).second), {}, {}};
  if (found.modulus.size() != size + 1) return std::nullopt;

  // The series of a sequence is a numerator over the modulus, and a variable is its numerator over that of 1.
  const auto numeratorOf = [&](const Residues& sequence) {
    Residues numerator(size);
    for (std::size_t k = 0; k < size; ++k)
      numerator[k] = dot(field, &found.modulus[k + 1], sequence.data(), size - k);
    return trimmed(numerator);
  };
  const auto [unit, cofactor] = shortRemainder(field, found.modulus, numeratorOf(sequences.back()), 1);
  if (unit.empty()) return std::nullopt;
  const Residues inverse = field.multiply({field.inverse(unit[0])}, cofactor);
  for (int v = 0; v < variableCount_; ++v)
    found.variables.push_back(found.product(numeratorOf(sequences[v]), inverse));
  const Residues slope = derivativeOf(field, found.modulus);
  found.traces.resize(size);
  for (std::size_t k = 0; k < size; ++k)
    found.traces[k] =
        field.subtract(slope[size - 1 - k], dot(field, &found.modulus[size - k], found.traces.data(), k));
  return found;
}

std::optional<double> ModularZeros::forecast() {
  // The last variable is the cheapest form, and small weights keep the numbers short.
  std::uint32_t state = 1;
  for (const std::uint32_t range : {0, 8, 64, 512, 32768}) {
    form_ = Sparse::variable(variableCount_ - 1);
    for (int v = 0; v + 1 < variableCount_ && range > 0; ++v) {
      state = state * 1664525 + 1013904223;
      form_ = form_ + Sparse(int((state >> 12) % range) - int(range / 2), Exponents::power(v, 1));
    }
    Polynomials targets = listOf(standard_, [&](const Exponents& step) { return form_ * Sparse(1, step); });
    for (int v = 0; v < variableCount_; ++v) targets.push_back(Sparse::variable(v));
    trace_.aimAt(std::move(targets), standard_);
    const Work start = workDone();
    std::optional<Algebra> first = algebraModulo(primeBelow(kPrimeBound));
    if (!first) continue;
    const double size = standard_.size(), onAlgebra = double(workDone() - start);
    algebras_.push_back(std::move(*first));
    // A guess is somewhat under half as long as its bound.
    const double bits = heightBits_ + size * normBits(form_, 1);
    const double primes = (bitsOfBadPrimes() + (size > 0 ? 1.4 * bits : 0)) / kBitsOfAPrime;
    const double onValues = primes * size * (14 * size + 700 + primes), onRoots = 1000 * size * size;
    return primes * onAlgebra + variableCount_ * (onValues + onRoots);
  }
  return std::nullopt;
}

const ModularZeros::Algebra& ModularZeros::algebra(std::size_t index) const {
  // Many failures in a row show that it was the first prime that was unlucky.
  constexpr int kMaxFailures = 8;
  std::uint32_t prime = algebras_.back().field.prime();
  for (int failures = 0; algebras_.size() <= index;) {
    prime = primeBelow(prime);
    const std::size_t stored = algebras_.size() * (standard_.size() + 8) * (variableCount_ + 2);
    if (prime < kLeastPrime || failures == kMaxFailures || stored > kMaxStoredResidues) abandon();
    std::optional<Algebra> next = algebraModulo(prime);
    failures = next ? 0 : failures + 1;
    if (next) algebras_.push_back(std::move(*next));
  }
  return algebras_[index];
}

/// The true fractions a / b have terms below 2^bits. For a guess c / d, the good primes among those at which
/// it agrees divide a d - b c, which is zero if their product is greater.
Fractions ModularZeros::lift(double bits, const std::function<Residues(const Algebra&)>& residuesIn) const {
  std::vector<PrimeImage> images;
  const auto image = [&](std::size_t index) -> const PrimeImage& {
    while (images.size() <= index) {
      const Algebra& next = algebra(images.size());
      images.push_back({next.field.prime(), residuesIn(next)});
    }
    return images[index];
  };
  for (std::size_t count = primesToGuess_;; count += count / 4 + 1) {
    image(count - 1);
    std::optional<Fractions> guess = guessFractions({images.data(), count});
    if (!guess) continue;
    std::int64_t guessBits = guess->denominator.bitLength();
    for (const Integer& numerator : guess->numerators) guessBits = std::max(guessBits, numerator.bitLength());
    const double needed = (bitsOfBadPrimes() + bits + double(guessBits) + 2) / kBitsOfAPrime;
    bool agrees = true;
    for (std::size_t index = count; agrees && double(index) < needed; ++index) {
      const auto& [prime, residues] = image(index);
      const std::uint32_t scale = guess->denominator.modulo(prime);
      for (std::size_t k = 0; agrees && k < residues.size(); ++k)
        agrees = guess->numerators[k].modulo(prime) == PrimeField(prime).multiply(residues[k], scale);
    }
    if (!agrees) continue;
    primesToGuess_ = std::max<std::size_t>(count * 3 / 4, 2);
    return std::move(*guess);
  }
}

void ModularZeros::prove() {
  const double bits = *count_ == 0 ? 0 : heightBits_ + *count_ * normBits(form_, 1);
  // This takes more primes than can be bad.
  separating_ = primitivePart(Polynomial(lift(bits, &Algebra::modulus).numerators));
  repeated_ = gcd(separating_, derivative(separating_));
}

// With f the monic polynomial of the form t, the sum of p(z) f(T) / (T - t(z)) over the zeros z is p f'
// modulo f. At a root of multiplicity m, both it and f' vanish m - 1 times.
Zeros::Quotient ModularZeros::valueOf(const Sparse& p) const {
  const double bits =
      std::max(p.degree(), 1) * heightBits_ + *count_ * normBits(form_, 1) + normBits(p * Sparse(*count_));
  const Fractions sum = lift(bits, [&](const Algebra& in) {
    Residues residues = in.product(in.elementOf(p), derivativeOf(in.field, in.modulus));
    residues.resize(*count_);
    return residues;
  });
  const Rational scale(separating_.leading(), sum.denominator);
  return {*exactQuotient(Polynomial(sum.numerators), repeated_) * scale.numerator(),
          *exactQuotient(derivative(separating_), repeated_) * scale.denominator()};
}

Polynomial ModularZeros::valuesOf(const Sparse& p) const {
  if (p == form_) return separating_;
  const double bits = p.degree() * heightBits_ + *count_ * normBits(p, 1);
  return Polynomial(
      lift(bits, [&](const Algebra& in) { return in.characteristicOf(in.elementOf(p)); }).numerators);
}

}  // namespace racine::algebra
