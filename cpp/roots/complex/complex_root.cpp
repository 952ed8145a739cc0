#include "roots/complex/complex_root.hpp"

#include <algorithm>

#include "number/invariant.hpp"
#include "roots/complex/nodes.hpp"
#include "roots/complex/root_search.hpp"

namespace racine {

ComplexRoot::ComplexRoot(std::shared_ptr<plane::IsolatedRoot> root, bool mirrored)
    : root_(std::move(root)), mirrored_(mirrored) {}

bool ComplexRoot::isReal() const { return root_->isReal; }

bool ComplexRoot::isImaginary() const { return root_->isImaginary; }

ComplexRoot ComplexRoot::conjugate() const { return ComplexRoot(root_, !mirrored_); }

ComplexEnclosure ComplexRoot::enclosure() const {
  ComplexEnclosure box = root_->isolation.disc.box();
  if (mirrored_) box.imaginary = -box.imaginary;
  if (isReal()) box.imaginary = {};
  if (isImaginary()) box.real = {};
  return box;
}

ComplexEnclosure ComplexRoot::refine(std::int64_t bits) const {
  root_->narrowToBits(bits + 2);
  return enclosure();
}

plane::Disc ComplexRoot::disc(std::int64_t bits) const {
  root_->narrowToBits(bits);
  const plane::Disc& finest = root_->isolation.disc;
  const plane::Magnitude least = abs(finest.centre).scaled(-bits - 16);
  plane::Disc disc = finest.coarsened(exponentOf(least));
  disc.radius = std::max(disc.radius, least);
  return mirrored_ ? plane::conjugate(disc) : disc;
}

bool ComplexRoot::isOnlyRootIn(const plane::Disc& region) const {
  const plane::Disc& own = root_->isolation.disc;
  const plane::Disc offset{(mirrored_ ? plane::conjugate(own.centre) : own.centre) - region.centre,
                           own.radius + region.radius};
  return offset.greatestModulus() < root_->isolation.clearance;
}

RealRoot ComplexRoot::toRealRoot(int multiplicity) const {
  RACINE_ASSERT(isReal());
  return {root_->owner->values.sharedPolynomial(), enclosure().real, multiplicity};
}

std::vector<ComplexRoot> complexRoots(const Polynomial& squareFree) {
  ComplexRootSearch search(squareFree);
  while (!search.isFinished()) search.advance();
  return search.findings().roots;
}

}  // namespace racine
