#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "number/dyadic.hpp"
#include "polynomial/polynomial.hpp"
#include "roots/real_root.hpp"

namespace racine {

namespace plane {
struct Disc;
struct IsolatedRoot;
}  // namespace plane

/// A root of a square-free polynomial, proved real or not, alone in an enclosure that narrows on demand.
/// Copies and conjugates share their refinement.
class ComplexRoot {
 public:
  explicit ComplexRoot(std::shared_ptr<plane::IsolatedRoot> root, bool mirrored = false);

  bool isReal() const;
  bool isImaginary() const;  ///< the real part is zero, and the root is not
  ComplexRoot conjugate() const;

  /// A part that is zero is the point zero. Any other part has an enclosure without zero.
  ComplexEnclosure enclosure() const;
  /// Narrows each side to at most 2^-bits of the modulus, converging quadratically.
  ComplexEnclosure refine(std::int64_t bits) const;
  /// The same as a disc, which is not much finer than asked: values over it take their precision from it.
  plane::Disc disc(std::int64_t bits) const;
  /// Whether the disc is proved to hold no other root.
  bool isOnlyRootIn(const plane::Disc& region) const;

  RealRoot toRealRoot(int multiplicity) const;  ///< of a real root

 private:
  std::shared_ptr<plane::IsolatedRoot> root_;
  bool mirrored_;
};

/// Every root of a square-free polynomial other than zero: the real ones in increasing order, then each root
/// of the upper half-plane followed by its conjugate.
std::vector<ComplexRoot> complexRoots(const Polynomial& squareFree);

}  // namespace racine
