#include "methods/desboves/desboves.hpp"

namespace racine::methods::desboves {
namespace {

Line differencesOf(const Polynomial& f, const Integer& a, int direction) {
  Line line;
  for (int k = 0; k <= f.degree(); ++k) line.push_back(evaluate(f, a + direction * k));
  for (int order = 1; order <= f.degree(); ++order) {
    for (int k = f.degree(); k >= order; --k) {
      line[k] -= line[k - 1];
      if (direction < 0) line[k].negate();
    }
  }
  return line;
}

}  // namespace

Line verticalLine(const Polynomial& f, const Integer& a) { return differencesOf(f, a, 1); }
Line obliqueLine(const Polynomial& f, const Integer& a) { return differencesOf(f, a, -1); }

void advance(Line& oblique) {
  for (std::size_t order = oblique.size() - 1; order > 0; --order) oblique[order - 1] += oblique[order];
}

Relations::Relations(int degree) : weights_(degree + 1, std::vector<Integer>(degree + 1)) {
  weights_[0][0] = factorial(degree);
  for (int j = 1; j <= degree; ++j) {
    for (int k = 1; k <= j; ++k) weights_[k][j] = (weights_[k - 1][j - 1] + weights_[k][j - 1] * (j - 1)) / j;
  }
}

Rational Relations::coefficient(int k, int j) const { return {weights_[k][j], weights_[k][k]}; }

std::vector<Integer> Relations::sums(const Line& oblique) const {
  std::vector<Integer> sums(oblique.size());
  for (std::size_t k = 0; k < oblique.size(); ++k) {
    for (std::size_t j = k; j < oblique.size(); ++j) sums[k] += weights_[k][j] * oblique[j];
  }
  return sums;
}

Line Relations::atTenthOfStep(const Line& oblique) const {
  Line finer = sums(oblique);
  Integer scale = 1;
  for (std::size_t k = finer.size(); k-- > 0; scale *= 10) {
    finer[k] *= scale;
    for (std::size_t j = k + 1; j < finer.size(); ++j) finer[k] -= weights_[k][j] * finer[j];
    finer[k] = finer[k] / weights_[k][k];
  }
  return finer;
}

std::vector<Rational> laplaceTerms(const Polynomial& f, const Rational& a, const Rational& h, int r,
                                   const Rational& t) {
  // Row k of the table holds the differences of order k, from the point a - n r h on.
  const int n = f.degree();
  std::vector<Rational> row;
  for (int k = -n * r; k <= (r == 0 ? n : 0); ++k) row.push_back(evaluate(f, a + h * k));
  std::vector<Rational> terms;
  for (int k = 0; k <= n; ++k) {
    Rational term = row[(n - k) * r];
    for (int factor = 1; factor <= k; ++factor) term *= (factor == k ? t : t + (k * r - factor)) / factor;
    terms.push_back(term);
    for (std::size_t place = 0; place + 1 < row.size(); ++place) row[place] = row[place + 1] - row[place];
    row.pop_back();
  }
  return terms;
}

}  // namespace racine::methods::desboves
