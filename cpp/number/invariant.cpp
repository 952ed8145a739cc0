#include "number/invariant.hpp"

#include <cstdio>
#include <cstdlib>
#include <utility>

#include "number/budget.hpp"

namespace racine {

Unbudgeted::Unbudgeted() : saved_(std::exchange(detail::workLeft, Work{1} << 60)) {}
Unbudgeted::~Unbudgeted() { detail::workLeft = saved_; }

void detail::brokenInvariant(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "%s:%d: broken invariant: %s\n", file, line, condition);
  std::abort();
}

}  // namespace racine
