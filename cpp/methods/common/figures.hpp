#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "data/json.hpp"
#include "number/decimal.hpp"

namespace racine::methods {

constexpr std::int64_t kEstimateDigits = 12;  ///< of an inexact entry in a table
constexpr std::int64_t kRoughDigits = 6;      ///< of one whose size is all that matters

/// A number too large for its digits gets an exponent, since padding zeros would pass for exact.
std::string roundedText(const Dyadic& value, std::int64_t digits, std::int64_t exponentOfTen = 0);

/// An exact entry of a table: in full up to 24 digits, and beyond them rounded to `kEstimateDigits`.
std::string entryText(const Decimal& value);

/// Each entry times 10^exponent, as `entryText` writes it.
Json entriesJson(const std::vector<Integer>& entries, std::int64_t exponent = 0);

/// With every digit and no exponent, such as "3.20".
std::string plainText(const Decimal& value);

}  // namespace racine::methods
