#include <array>
#include <new>

#include "number/budget.hpp"
#include "number/dyadic.hpp"
#include "number/limbs.hpp"

namespace racine {
namespace {

/// Fixed point, with enough bits that a few thousand operations leave no trace in a double.
constexpr int kPoint = 128;

using Fixed = Complex<Integer>;

/// exp(i pi / 2^level), by halving the angle.
Fixed primitiveRoot(int level) {
  const Integer one = Integer(1) << kPoint;
  if (level == 0) return {-one, 0};
  Fixed root{0, one};
  for (int step = 1; step < level; ++step) {
    root.real = floorSqrt((one + root.real) << (kPoint - 1));
    root.imaginary = (root.imaginary << (kPoint - 1)) / root.real;
  }
  return root;
}

/// The first powers of exp(i pi / 2^level), each part rounded once: within 0.71 * 2^-53.
UnitRoots firstPowers(int level, int count) {
  const Fixed root = primitiveRoot(level);
  Fixed power{Integer(1) << kPoint, 0};
  UnitRoots powers;
  for (int k = 0; k < count; ++k) {
    powers.cosines.push_back(Dyadic{power.real, -kPoint}.toDouble());
    powers.sines.push_back(Dyadic{power.imaginary, -kPoint}.toDouble());
    power = power * root;
    power = {power.real >> kPoint, power.imaginary >> kPoint};
  }
  return powers;
}

/// Each root is a coarse one times a fine one, which adds sqrt(5) * 2^-53 to their two errors.
UnitRoots tabulate(int level) {
  const int fineLevels = level / 2;
  const UnitRoots fine = firstPowers(level, 1 << fineLevels);
  const UnitRoots coarse = firstPowers(level - fineLevels, 1 << (level - fineLevels));
  UnitRoots roots;
  for (std::size_t a = 0; a < coarse.cosines.size(); ++a) {
    for (std::size_t b = 0; b < fine.cosines.size(); ++b) {
      roots.cosines.push_back(coarse.cosines[a] * fine.cosines[b] - coarse.sines[a] * fine.sines[b]);
      roots.sines.push_back(coarse.cosines[a] * fine.sines[b] + coarse.sines[a] * fine.cosines[b]);
    }
  }
  return roots;
}

}  // namespace

const UnitRoots& unitRoots(int level) {
  static std::array<UnitRoots, 32> tables;
  UnitRoots& table = tables.at(level);
  if (table.cosines.empty() && !attemptApart(1000 * kMillisecondOfWork, [&] { table = tabulate(level); })) {
    throw std::bad_alloc();
  }
  return table;
}

}  // namespace racine
