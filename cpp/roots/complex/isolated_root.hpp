#pragma once

#include <cstdint>
#include <memory>

#include "roots/complex/nodes.hpp"
#include "roots/complex/values.hpp"

namespace racine::plane {

/// A square-free polynomial, and what its roots share.
struct Owner {
  explicit Owner(const Polynomial& f) : values(f), slopes(derivative(f)) {}

  Values values;
  Values slopes;
};

/// One root, with what Newton's method needs to narrow its disc.
struct IsolatedRoot {
  std::shared_ptr<const Owner> owner;
  NodeIsolation isolation;
  bool isReal = false;
  bool isImaginary = false;

  /// Makes the radius at most 2^exponent.
  void narrowTo(std::int64_t exponent);
  void narrowToBits(std::int64_t bits);  ///< relative to the modulus
};

/// Whether the disc comes so near the axis that its root's mirror image could only be that root itself.
/// If not, the disc's box stays off the axis.
bool touchesRealAxis(const Disc& disc);
bool touchesImaginaryAxis(const Disc& disc);

}  // namespace racine::plane
