#pragma once

#include <cstdint>

#include "data/message.hpp"

// Why a part of the line is left undecided.
namespace racine::line::reasons {

Message touchesZero(std::int64_t digits);
Message seemsIdentity();
Message singularity();
Message beyondPrecision();
Message unprovedCoincidence();
Message endlessTail();
Message unsettledTail();
Message accumulation();
Message tooManySolutions(std::int64_t count);
Message repeatsWithPeriod();

}  // namespace racine::line::reasons
