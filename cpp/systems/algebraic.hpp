#pragma once

#include <functional>
#include <memory>

#include "algebra/representation.hpp"
#include "algebra/ring.hpp"
#include "systems/piece.hpp"

namespace racine::systems {

/// Makes anchors of the zeros of one representation. The value of a polynomial at a zero is found among the
/// roots of a polynomial in one unknown, so it has all that those have: digits, and an exact form if any.
class AlgebraicPoints : public std::enable_shared_from_this<AlgebraicPoints> {
 public:
  /// Encloses the root of the separating polynomial that stands for a zero, to that many bits.
  using Root = std::function<ComplexEnclosure(std::int64_t bits)>;

  static Root enclosing(const RealRoot& root);

  AlgebraicPoints(algebra::Ring ring, std::shared_ptr<const algebra::Representation> representation,
                  bool complex);

  /// The zero as a point, with a name for each variable of the ring.
  Piece pointAt(const Root& root, std::optional<int> multiplicity);
  /// Every zero, or every real one.
  Pieces all();

 private:
  struct Values {
    algebra::Fraction function;  ///< a polynomial over a whole number
    algebra::Representation::Quotient formula;
    std::vector<Solution> roots;
  };

  const Values& valuesOf(const algebra::Fraction& function);
  Solution valueAt(const Root& root, const algebra::Fraction& function);

  algebra::Ring ring_;
  std::shared_ptr<const algebra::Representation> representation_;
  bool complex_;
  std::vector<Values> known_;
};

}  // namespace racine::systems
