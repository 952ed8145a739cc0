#pragma once

#include <cstdio>
#include <cstdlib>

#include "number/budget.hpp"

/// States a precondition or an invariant. It is checked in the native builds, which are the tests and the
/// fuzzer, and compiles to nothing in the module. Checking spends no budget, so both give the same results.
#ifdef RACINE_CHECKED
#define RACINE_ASSERT(condition)                                                           \
  do {                                                                                     \
    const ::racine::Allowance unbudgeted(::racine::kUnlimited, false);                     \
    if (condition) break;                                                                  \
    std::fprintf(stderr, "%s:%d: broken invariant: %s\n", __FILE__, __LINE__, #condition); \
    std::abort();                                                                          \
  } while (false)
#else
#define RACINE_ASSERT(condition) static_cast<void>(sizeof(!(condition)))
#endif
