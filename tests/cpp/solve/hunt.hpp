#pragma once

#include <catch2/catch.hpp>
#include <cstdlib>
#include <string>

#include "support/oracle.hpp"
#include "support/random.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

namespace racine::testing {

/// A whole number from the environment, or 0.
inline int setting(const std::string& name) {
#ifdef __EMSCRIPTEN__
  // The module has an environment of its own, which is not Node's.
  return emscripten_run_script_int(("process.env." + name + " | 0").c_str());
#else
  const char* text = std::getenv(name.c_str());
  return text == nullptr ? 0 : std::atoi(text);
#endif
}

inline int rounds(int usual) { return usual * std::max(1, setting("RACINE_ROUNDS")); }

inline Random seeded(std::uint64_t usual) { return Random(usual + 1000ULL * setting("RACINE_SEED")); }

/// The reply, once the oracle has checked it and its snapshots.
inline Reply checkedReply(const std::string& text, const Options& options, const Truth& truth = {}) {
  INFO("racine \"" << text << "\" --effort " << options.effort << " --digits " << options.digits
                   << (options.complex ? " --complex" : ""));
  Reply reply = replyTo(text, options);
  CHECK_THAT(falseClaimIn(reply, truth), Catch::Equals(""));
  return reply;
}

inline Truth truthOf(const std::vector<Plant>& plants, bool complex = false,
                     std::optional<int> multiplicity = std::nullopt) {
  Truth truth;
  for (const Plant& plant : plants) {
    truth.solutions.push_back({valuationOf(plant, complex), multiplicity});
    // The oracle would let an unsure point pass for covered.
    for (const auto& coordinate : truth.solutions.back().point) REQUIRE(coordinate.second.isDefined());
  }
  return truth;
}

}  // namespace racine::testing
