#include "number/matrix.hpp"

#include "number/rational.hpp"
#include "support/random.hpp"

using namespace racine;

namespace {

double sizeOf(const Rational& entry) { return entry.isZero() ? kNoPivot : abs(entry).toDouble(); }

}  // namespace

TEST_CASE("elimination finds the rank of a product of thin matrices") {
  testing::Random random(31);
  for (int round = 0; round < 60; ++round) {
    const int height = random.between(1, 7), width = random.between(1, 7), inner = random.between(0, 7);
    Matrix<Rational> matrix(height, std::vector<Rational>(width));
    // Both factors are Vandermonde matrices, whose rank is full.
    for (int row = 0; row < height; ++row) {
      for (int column = 0; column < width; ++column) {
        for (int k = 0; k < inner; ++k) matrix[row][column] += pow(Integer((row + 1) * (column + 2)), k);
      }
    }
    REQUIRE(eliminate(matrix, width, sizeOf, byDivision()).size() == std::min({height, width, inner}));
  }
}

TEST_CASE("elimination and back substitution recover a planted solution") {
  testing::Random random(32);
  for (std::size_t size = 1; size <= 8; ++size) {
    std::vector<Rational> planted(size);
    for (Rational& value : planted) value = Rational(random.integer(8), random.nonZero(4));
    Matrix<Rational> matrix(size + 2, std::vector<Rational>(size + 1));
    for (std::vector<Rational>& row : matrix) {
      for (std::size_t k = 0; k < size; ++k) {
        row[k] = random.nonZero(20);
        row[size] += row[k] * planted[k];
      }
    }
    const std::vector<Pivot> pivots = eliminate(matrix, size, sizeOf, byDivision());
    REQUIRE(pivots.size() == size);
    substituteBack(matrix, pivots, byDivision());
    for (const auto [row, column] : pivots)
      REQUIRE((matrix[row][size] / matrix[row][column] == planted[column]));
  }
}
