// The solutions in one real unknown, written as one set and as the conditions that say the same.

#include <algorithm>

#include "answer/family.hpp"
#include "answer/writing.hpp"
#include "data/ranges.hpp"
#include "exact/exact.hpp"
#include "number/budget.hpp"

namespace racine {
namespace {

constexpr std::int64_t kFewestDigits = 6;
constexpr std::size_t kMaxPieces = 200;

/// An interval, or a point, which is both its ends.
struct SetPiece {
  const PrintedSolution* lower;
  const PrintedSolution* upper;
  bool holdsLower = true;
  bool holdsUpper = true;
  const PrintedFamily* family = nullptr;

  bool isPoint() const { return lower != nullptr && lower == upper; }
};

/// A base with no exact form is listed too, so a point that alone meets its box is that base.
bool isMember(const PrintedSolution& point, const PrintedFamily& family, const Listing& solutions) {
  if (family.base() == nullptr) return false;
  const auto &value = point.solution().values[0].exact, &base = family.base()->solution().values[0].exact;
  const auto meetsBase = [&](const PrintedSolution* other) {
    return family.base()->enclosure(0).meets(other->enclosure(0));
  };
  if (!value && !base) return meetsBase(&point) && thoseOf(solutions, meetsBase).size() == 1;
  if (value == base) return true;
  std::optional<Rational> steps;
  if (value && base)
    attemptApart(20 * kMillisecondOfWork, [&] {
      steps = exact::asRational((*value - *base) / *family.family().steps[0].values[0].exact);
    });
  return steps && steps->isInteger();
}

class SetWriter {
 public:
  SetWriter(std::vector<SetPiece> pieces, const Expression& unknown, const Expression& counter)
      : pieces_(std::move(pieces)), unknown_(unknown), counters_{counter} {
    // Ends with no short form get the digits that tell them apart.
    while (digits_ < 100'000 && hasLookAlikes()) digits_ *= 2;
  }

  Writing set() const {
    Writing all = "";
    for (std::size_t k = 0; k < pieces_.size(); ++k) {
      const SetPiece& piece = pieces_[k];
      const bool continuesList = k > 0 && piece.isPoint() && pieces_[k - 1].isPoint();
      all = all + (continuesList ? Writing(", ") : k > 0 ? Writing(" ∪ ", " \\cup ") : "");
      if (piece.isPoint()) {
        const bool goesOn = k + 1 < pieces_.size() && pieces_[k + 1].isPoint();
        all = all + (continuesList ? "" : Writing("{", "\\left\\{")) + *end(piece, piece.lower) +
              (goesOn ? "" : Writing("}", "\\right\\}"));
      } else {
        all = all +
              bracketed(end(piece, piece.lower), piece.holdsLower, end(piece, piece.upper), piece.holdsUpper);
      }
    }
    return unknown_ + Writing(" in ", " \\in ") + all;
  }

  Writing conditionOf(const SetPiece& piece) const {
    return bounding(unknown_, end(piece, piece.lower), piece.holdsLower, end(piece, piece.upper),
                    piece.holdsUpper, piece.isPoint());
  }

 private:
  std::optional<Writing> end(const SetPiece& piece, const PrintedSolution* point) const {
    if (point == nullptr) return std::nullopt;
    return piece.family != nullptr ? piece.family->shifted(*point, 0, counters_, digits_)
                                   : briefly(*point, 0, digits_);
  }

  bool hasLookAlikes() const {
    const PrintedSolution* last = nullptr;
    for (const SetPiece& piece : pieces_) {
      for (const PrintedSolution* point : {piece.lower, piece.upper}) {
        const bool isApart =
            point != nullptr && last != nullptr && !last->enclosure(0).meets(point->enclosure(0));
        if (isApart && briefly(*last, 0, digits_).text == briefly(*point, 0, digits_).text) return true;
        last = point;
      }
    }
    return false;
  }

  std::vector<SetPiece> pieces_;
  Writing unknown_;
  std::vector<Expression> counters_;
  std::int64_t digits_ = kFewestDigits;
};

}  // namespace

Json lineSetJson(const Listing& solutions, const std::vector<PrintedFamily>& families,
                 const Columns& columns) {
  std::vector<SetPiece> pieces;
  bool repeats = false;
  for (const PrintedFamily& printed : families) {
    const Family& family = printed.family();
    if (family.isWhole || (!family.base && !family.interval)) return {};
    repeats = repeats || !family.steps.empty();
    pieces.push_back(family.base ? SetPiece{printed.base(), printed.base(), true, true, &printed}
                                 : SetPiece{printed.lower(), printed.upper(), family.interval->holdsLower,
                                            family.interval->holdsUpper, &printed});
  }
  for (const PrintedSolution* point : solutions) {
    if (!anyOf(families, [&](const PrintedFamily& family) { return isMember(*point, family, solutions); }))
      pieces.push_back({point, point});
  }
  if (pieces.size() > kMaxPieces) return {};
  std::stable_sort(pieces.begin(), pieces.end(), [](const SetPiece& a, const SetPiece& b) {
    return b.lower != nullptr &&
           (a.lower == nullptr || a.lower->enclosure(0).lower < b.lower->enclosure(0).lower);
  });

  const Expression unknown = Expression::unknown(soughtAmong(columns)[0]);
  const Expression counter = counterLetter(0, listOf(columns, &Column::name));
  const bool isAll =
      anyOf(pieces, [](const SetPiece& piece) { return piece.lower == nullptr && piece.upper == nullptr; });
  const SetWriter writer(pieces, unknown, counter);
  const Writing set = isAll            ? Writing(unknown) + Writing(" in R", " \\in \\mathbb{R}")
                      : pieces.empty() ? Writing(unknown) + Writing(" in {}", " \\in \\emptyset")
                                       : writer.set();
  return toJson(set)
      .set("kind", isAll              ? "all"
                   : pieces.empty()   ? "empty"
                   : repeats          ? "periodic"
                   : families.empty() ? "points"
                                      : "intervals")
      .set("conditions",
           isAll
               ? Json::array()
               : jsonArray(pieces, [&](const SetPiece& piece) { return toJson(writer.conditionOf(piece)); }))
      .set("counters", repeats && !isAll ? Json::array().push(formulaJson(counter)) : Json::array());
}

}  // namespace racine
