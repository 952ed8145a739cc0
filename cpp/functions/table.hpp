#pragma once

#include "functions/function.hpp"

namespace racine {

// The normal form and the expansions know the identities of nine of these: exp, ln, sin, cos, asin, acos,
// atan, abs and sign. Any other they write through its definition, or else treat as a name with bounds.
extern const Function kSqrt, kCbrt;                                 // roots.cpp
extern const Function kExp, kLn, kLog10, kLog2;                     // exponential.cpp
extern const Function kSin, kCos, kTan, kCot, kSec, kCsc;           // circular.cpp
extern const Function kAsin, kAcos, kAtan;                          // arcs.cpp
extern const Function kSinh, kCosh, kTanh, kAsinh, kAcosh, kAtanh;  // hyperbolic.cpp
extern const Function kAbs, kSign, kRe, kIm, kConj;                 // parts.cpp
extern const Function kLambertW, kLambertWLower;                    // special/lambert.cpp

/// The usual ones come first, since a misspelling is matched to the first that is near it.
inline constexpr const Function* kFunctions[] = {
    &kSqrt, &kSin,  &kCos,   &kTan,  &kLn,   &kExp,  &kAbs,      &kCbrt,         &kCot,   &kSec,
    &kCsc,  &kAsin, &kAcos,  &kAtan, &kSinh, &kCosh, &kTanh,     &kAsinh,        &kAcosh, &kAtanh,
    &kSign, &kConj, &kLog10, &kLog2, &kRe,   &kIm,   &kLambertW, &kLambertWLower};

}  // namespace racine
