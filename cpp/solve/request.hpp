#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "solve/options.hpp"

namespace racine {

using SnapshotListener = std::function<void(const std::string& json, double share)>;

// From text to JSON. Bad input gives {"error": ...}; nothing is thrown.

std::string solveRequest(std::string_view text, const Options& options,
                         const SnapshotListener& listener = {});

/// The working alone, as {"working": ...}.
std::string explainRequest(std::string_view text, const Options& options);

/// How the text is read, without solving it: the result's "read", "latex", "unknowns", "complex" and "notes".
std::string readRequest(std::string_view text, const Options& options);

}  // namespace racine
