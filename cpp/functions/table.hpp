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
// In special/. These take real arguments only.
extern const Function kLambertW, kLambertWLower;                                    // lambert.cpp
extern const Function kErf, kErfc, kNormcdf, kErfinv, kErfcinv, kNorminv;           // error.cpp
extern const Function kGamma, kReciprocalGamma, kLgamma, kDigamma, kRealFactorial;  // gamma.cpp
extern const Function kFloor, kCeil, kRound;                                        // staircases.cpp
extern const Function kSinc;                                                        // sinc.cpp
extern const Function kAcot, kArg;                                                  // angles.cpp

/// The entry of a family that has some order, from 0 on. It is made when first asked for, and then kept.
using FunctionFamily = const Function& (*)(int order);
const Function& besselJ(int order);
const Function& besselY(int order);
const Function& besselI(int order);
const Function& besselK(int order);
const Function& polygamma(int order);         ///< that derivative of digamma
const Function& sincDerivative(int order);    ///< that derivative of sinc
const Function& rgammaDerivative(int order);  ///< that derivative of 1 / gamma

/// The usual ones come first, since a misspelling is matched to the first that is near it.
inline constexpr const Function* kFunctions[] = {&kSqrt,    &kSin,     &kCos,           &kTan,
                                                 &kLn,      &kExp,     &kAbs,           &kCbrt,
                                                 &kCot,     &kSec,     &kCsc,           &kAsin,
                                                 &kAcos,    &kAtan,    &kSinh,          &kCosh,
                                                 &kTanh,    &kAsinh,   &kAcosh,         &kAtanh,
                                                 &kSign,    &kConj,    &kLog10,         &kLog2,
                                                 &kRe,      &kIm,      &kLambertW,      &kLambertWLower,
                                                 &kErf,     &kErfc,    &kNormcdf,       &kErfinv,
                                                 &kErfcinv, &kNorminv, &kGamma,         &kReciprocalGamma,
                                                 &kLgamma,  &kDigamma, &kRealFactorial, &kFloor,
                                                 &kCeil,    &kRound,   &kSinc,          &kAcot,
                                                 &kArg};

}  // namespace racine
