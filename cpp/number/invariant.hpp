#pragma once

#include <cstdint>

/// States a precondition or an invariant. It is checked in the native builds, which are the tests and the
/// fuzzer, and compiles to nothing in the module. Checking spends no budget, so both give the same results.
#ifdef RACINE_CHECKED
#define RACINE_ASSERT(condition)                                                         \
  do {                                                                                   \
    const ::racine::Unbudgeted unbudgeted;                                               \
    if (!(condition)) ::racine::detail::brokenInvariant(#condition, __FILE__, __LINE__); \
  } while (false)
#else
#define RACINE_ASSERT(condition) static_cast<void>(sizeof(!(condition)))
#endif

namespace racine {

/// Lifts the budget until the end of a scope, and then puts it back as it was.
class Unbudgeted {
 public:
  Unbudgeted();
  Unbudgeted(const Unbudgeted&) = delete;
  Unbudgeted& operator=(const Unbudgeted&) = delete;
  ~Unbudgeted();

 private:
  std::int64_t saved_;
};

namespace detail {
[[noreturn]] void brokenInvariant(const char* condition, const char* file, int line);
}

}  // namespace racine
