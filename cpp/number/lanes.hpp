#pragma once

#include <cstdint>
#include <cstring>

namespace racine {

// 128-bit vectors, in the notation that GCC and Clang share. Each lane follows the scalar rules.
using DoublePair = double __attribute__((vector_size(16)));
using WordPair = std::int64_t __attribute__((vector_size(16)));

template <class Lanes, class Scalar>
inline Lanes loadLanes(const Scalar* source) {
  Lanes lanes;
  std::memcpy(&lanes, source, sizeof lanes);
  return lanes;
}

template <class Lanes, class Scalar>
inline void storeLanes(Scalar* target, Lanes lanes) {
  std::memcpy(target, &lanes, sizeof lanes);
}

}  // namespace racine
