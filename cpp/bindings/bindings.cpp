#include <emscripten/bind.h>
#include <emscripten/val.h>
#include <algorithm>
#include <cmath>
#include <string>

#include "picture/picture.hpp"
#include "solve/request.hpp"

namespace {

using emscripten::val;

/// Anything that is not a whole number becomes -1, which every option refuses.
std::int64_t toCount(const val& number) {
  const auto value = number.as<double>();
  return value == std::floor(value) ? static_cast<std::int64_t>(std::clamp(value, -1.0, 1e18)) : -1;
}

/// The library passes every option, each of the right type.
racine::Options toOptions(const val& options) {
  return {toCount(options["digits"]),       toCount(options["terms"]),
          options["complex"].as<bool>(),    options["method"].as<std::string>(),
          options["effort"].as<double>(),   options["names"].as<std::string>(),
          options["for"].as<std::string>(), options["vary"].as<std::string>()};
}

/// Embind would walk through a long reply byte by byte, twice.
val decoded(const std::string& json) {
  const auto* bytes = reinterpret_cast<const unsigned char*>(json.data());
  return val::global("TextDecoder")
      .new_()
      .call<val>("decode", emscripten::typed_memory_view(json.size(), bytes));
}

val solve(const std::string& text, const val& options, const val& onProgress) {
  racine::SnapshotListener listener;
  if (!onProgress.isUndefined())
    listener = [&](const std::string& json, double share) { onProgress(json, share); };
  return decoded(racine::solveRequest(text, toOptions(options), listener));
}

std::string explain(const std::string& text, const val& options) {
  return racine::explainRequest(text, toOptions(options));
}

std::string read(const std::string& text, const val& options) {
  return racine::readRequest(text, toOptions(options));
}

std::string picture(const std::string& text, const val& frame, const val& options) {
  const auto ends = [](const val& pair) {
    return racine::AxisText{pair[0].as<std::string>(), pair[1].as<std::string>()};
  };
  racine::PictureOptions asked{ends(frame["x"]), ends(frame["y"]), frame["fit"].as<bool>(),
                               toOptions(options).ofQuestion(), frame["sides"].as<bool>()};
  const val meetings = frame["meetings"];
  for (int index = 0; index < meetings["length"].as<int>(); ++index)
    asked.meetings.push_back(ends(meetings[index]));
  return racine::pictureRequest(text, asked);
}

}  // namespace

EMSCRIPTEN_BINDINGS(racine) {
  emscripten::function("solve", &solve);
  emscripten::function("explain", &explain);
  emscripten::function("read", &read);
  emscripten::function("picture", &picture);
}
