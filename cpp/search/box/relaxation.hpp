#pragma once

#include <cstdint>
#include <vector>

#include "search/box/contractor.hpp"
#include "search/box/simplex.hpp"

namespace racine::box {

/// Sarrus's third method (1841, §34-42) for any count of equations: each node is written as a linear part
/// plus a bounded remainder, and the box shrinks to what the linear parts allow. A remainder that several
/// nodes inherit is a variable of its own, so that it can cancel.
class Relaxation {
 public:
  explicit Relaxation(const Network& network);

  /// The box is bounded, and the contractor holds it or one around it. False if nothing is left.
  bool contract(Box& box, const Contractor& contractor);
  /// Then some combination of the linear parts, which ought to be zero, is at least this.
  double margin() const { return margin_; }

 private:
  using Index = Network::Index;

  /// At each solution, a node is within `error` of centre + coefficients . e, for one e in [-1, 1]^width.
  struct Form {
    double centre = 0;
    double error = 0;
    double radius = 0;  ///< bounds the distance from the centre, error included
    Interval range;
    Index first = 0;  ///< its entries
    Index end = 0;
    bool hasOwnVariable = false;  ///< in its last entry
  };
  struct Entry {
    Index variable;
    double coefficient = 0;
  };
  /// On these operands, a step lies in offset + left * its left operand + right * its right one.
  struct Plane {
    double left = 0;
    double right = 0;
    Interval offset = Interval::entire();
    Interval operand = Interval(kInfinity, -kInfinity);  ///< of a step that has only one
  };

  void begin(double constant, double error);
  void addTerm(Index node, double factor, double doubt = 0);
  void end(Form& form, std::size_t termCount);
  void setRange(Form& form);
  void linearise(Index node);
  bool constrain(Index node);  ///< false if its form cannot take a value that a solution allows
  /// If it is unary, the right operand is absent or a constant.
  static Plane planeOf(const Step& step, const Interval& x, const Interval& y, bool isUnary);

  const Network& network_;
  std::size_t width_;
  std::vector<Form> forms_;
  std::vector<Entry> entries_;
  std::vector<Plane> planes_;  ///< the last of each node, since they are dear
  // The form that is being added up. `row_` is zero between two of them.
  std::vector<double> row_;
  double centre_ = 0;
  double error_ = 0;
  double size_ = 0;
  Work work_ = 0;
  Polytope polytope_;
  double margin_ = 0;
};

}  // namespace racine::box
