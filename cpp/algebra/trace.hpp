#pragma once

#include <optional>
#include <vector>

#include "algebra/residues.hpp"
#include "algebra/sparse.hpp"
#include "number/matrix.hpp"

namespace racine::algebra {

/// A Gröbner basis modulo one prime, by Faugère's F4 (1999), kept as the list of the reductions that did not
/// end in zero (Traverso, 1988). Replayed modulo another prime, they give members of that ideal with the same
/// heads, though nothing shows these to be a basis.
class Trace {
 public:
  Trace(Polynomials generators, const PrimeField& field);

  const std::vector<Exponents>& heads() const { return heads_; }
  /// Whether no reduction lowered a degree, so that the heads are those of the generators' top forms too.
  bool keepsDegrees() const { return keepsDegrees_; }

  /// Chooses what `replay` reduces. `standard` lists the monomials that no head divides.
  void aimAt(Polynomials targets, const std::vector<Exponents>& standard);
  /// The remainder of each target, in those monomials. Nothing if the reductions go otherwise.
  std::optional<Matrix<std::uint32_t>> replay(const PrimeField& field) const;

 private:
  using Columns = std::vector<std::uint32_t>;
  struct Multiple {
    int member;
    Exponents factor;
  };
  /// A multiple of a member: the column of each of its terms.
  struct Row {
    int member;
    Columns columns;
  };
  /// It makes a new member, which is monic and becomes the pivot of its first column.
  struct Reduction {
    Row row;
    Columns result;
  };
  struct Stage {
    std::size_t width = 0;
    std::vector<Row> pivots;
    std::vector<Reduction> reductions;
  };
  class Run;

  Stage plan(const std::vector<Multiple>& rows, std::vector<Exponents>& monomials);
  std::vector<int> learn(const std::vector<Multiple>& rows, Run& run);

  Polynomials generators_;
  Polynomials targets_;
  /// The monomials of each member: the generators, the results of the reductions, and then the targets.
  std::vector<std::vector<Exponents>> supports_;
  std::vector<int> basis_;
  std::vector<Exponents> heads_;
  std::vector<Stage> stages_;
  Stage last_;  ///< of the targets; each result lists the columns of the standard monomials
  std::size_t stored_ = 0;
  bool keepsDegrees_ = true;
};

}  // namespace racine::algebra
