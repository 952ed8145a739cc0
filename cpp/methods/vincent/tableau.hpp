#pragma once

#include <vector>

#include "polynomial/polynomial.hpp"

namespace racine::methods::vincent {

/// The coefficients of f(x + a).
struct Row {
  Integer a;
  std::vector<Integer> coefficients;
  int variations = 0;
};

/// Between a and a + 1 the variations fall by `lost`, not counting the one that a root at a + 1 takes.
struct Loss {
  Integer a;
  int lost = 0;
};

struct Tableau {
  std::vector<Integer> path;  ///< the whole parts of the unknowns before this one
  Polynomial equation;
  std::vector<Row> rows;  ///< row 0, both sides of each fall, and short runs between them
  std::vector<Loss> losses;
  std::vector<Integer> wholeRoots;  ///< above 0; above 1 after the first unknown
};

Row rowOf(const Polynomial& f, const Integer& a);

/// Vincent (1836), sections 4 and 5. Every unknown after the first exceeds 1, so nothing below that counts.
Tableau tabulate(const Polynomial& squareFree, std::vector<Integer> path);

/// The equation in x', where x = a + 1/x', with a positive leading coefficient.
Polynomial transformed(const Polynomial& f, const Integer& a);

}  // namespace racine::methods::vincent
