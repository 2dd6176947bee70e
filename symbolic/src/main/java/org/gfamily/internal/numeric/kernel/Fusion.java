package org.gfamily.internal.numeric.kernel;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.List;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.kernel.Instruction.Scalar;

/** Chooses the instruction that computes a node, taking in as many of the nodes below as it can. */
final class Fusion {
  private final FlatGraph graph;
  private final ScalarCode scalars;
  private final Multiset<Expr> uses = HashMultiset.create();
  private final Scalar zero;
  private final Scalar one;
  // -0, the only number whose addition changes no double.
  private final Term nothing;

  /** An instruction whose registers are still nodes. */
  record Pass(Opcode opcode, List<Expr> results, List<Expr> operands, Scalar s, Scalar t) {}

  /** A scalar times up to two nodes that vary by row. */
  private record Term(Scalar scalar, List<Expr> factors) {
    Term negated() {
      return new Term(scalar.negated(), factors);
    }

    List<Expr> asProduct() {
      return List.of(Iterables.get(factors, 0, Expr.ONE), Iterables.get(factors, 1, Expr.ONE));
    }
  }

  Fusion(FlatGraph graph, ScalarCode scalars) {
    this.graph = graph;
    this.scalars = scalars;
    graph.nodes().forEach(node -> uses.addAll(node.args()));
    uses.addAll(graph.outputs());
    zero = new Scalar(scalars.slotOf(Expr.ZERO), 1);
    one = new Scalar(scalars.slotOf(Expr.ONE), 1);
    nothing = new Term(zero.negated(), List.of());
  }

  /** Returns the last pass of an output, in the one form that can be summed as it is computed. */
  Pass lastPassFor(Expr output) {
    boolean opened =
        isSum(output)
            && graph.variesByRow(output)
            && graph.dependsOnParameter(output)
            && uses.count(output) == 1;
    Term left = opened ? term(output.arg(0), output) : whole(output);
    Term right = opened ? rightTerm(output) : nothing;
    List<Expr> operands =
        ImmutableList.<Expr>builder().addAll(left.asProduct()).addAll(right.asProduct()).build();
    return new Pass(Opcode.TWO_PRODUCTS, List.of(), operands, left.scalar, right.scalar);
  }

  private Term whole(Expr output) {
    return graph.variesByRow(output) && !graph.dependsOnParameter(output)
        ? new Term(one, List.of(output))
        : term(output, output);
  }

  private Term rightTerm(Expr sum) {
    Term right = term(sum.arg(1), sum);
    return sum.op() == Op.SUBTRACT ? right.negated() : right;
  }

  Pass passFor(Expr node) {
    if (!graph.variesByRow(node)) {
      return new Pass(Opcode.FILL, List.of(node), List.of(), scalar(node), zero);
    }
    return switch (node.op()) {
      case ADD, SUBTRACT -> sum(node, term(node.arg(0), node), rightTerm(node));
      case MULTIPLY, NEGATE -> sum(node, expanded(node, true), nothing);
      case DIVIDE -> plain(Opcode.DIVIDE, node);
      case ABS -> plain(Opcode.ABS, node);
      case SQRT -> plain(Opcode.SQRT, node);
      case EXP -> ofMultiple(Opcode.EXP, node, zero);
      case EXPM1 -> ofMultiple(Opcode.EXP, node, one);
      case LOG -> ofMultiple(Opcode.LOG, node, zero);
      case LOG1P -> ofMultiple(Opcode.LOG, node, one);
      case SELECT -> select(node);
      default -> {
        SpecialCalls.Call call = graph.callOf(node);
        yield new Pass(Opcode.CALL, call.results(), call.arguments(), zero, zero);
      }
    };
  }

  private Pass plain(Opcode opcode, Expr node) {
    return new Pass(opcode, List.of(node), node.args(), zero, zero);
  }

  private Pass ofMultiple(Opcode opcode, Expr node, Scalar t) {
    Term argument = term(node.arg(0), node, false);
    return new Pass(opcode, List.of(node), argument.factors, argument.scalar, t);
  }

  /** A comparison with a scalar, under any minus sign, needs no pass of its own. */
  private Pass select(Expr node) {
    Expr condition = node.arg(0);
    boolean negated = condition.op() == Op.NEGATE;
    Expr tested = negated ? condition.arg(0) : condition;
    Pass test = canAbsorb(node, tested) && isSum(tested) ? passFor(tested) : null;
    if (test == null || test.opcode != Opcode.AFFINE) {
      test = new Pass(Opcode.AFFINE, List.of(), List.of(tested), one, zero);
    }
    return new Pass(
        Opcode.SELECT,
        List.of(node),
        List.of(test.operands.get(0), node.arg(1), node.arg(2)),
        negated ? test.s.negated() : test.s,
        negated ? test.t.negated() : test.t);
  }

  private static boolean isSum(Expr node) {
    return node.op() == Op.ADD || node.op() == Op.SUBTRACT;
  }

  private static Pass sum(Expr node, Term left, Term right) {
    if (left.factors.size() < right.factors.size()) {
      return sum(node, right, left);
    }
    Opcode opcode =
        switch (right.factors.size()) {
          case 0 -> left.factors.size() == 1 ? Opcode.AFFINE : Opcode.PRODUCT;
          case 1 -> left.factors.size() == 1 ? Opcode.COMBINE : Opcode.PRODUCT_PLUS;
          default -> Opcode.TWO_PRODUCTS;
        };
    List<Expr> operands =
        ImmutableList.<Expr>builder().addAll(left.factors).addAll(right.factors).build();
    return new Pass(opcode, List.of(node), operands, left.scalar, right.scalar);
  }

  private Term term(Expr node, Expr user) {
    return term(node, user, true);
  }

  /** A scalar factor is free, so every user takes it in; a product goes only to a sole user. */
  private Term term(Expr node, Expr user, boolean productAllowed) {
    if (!graph.variesByRow(node)) {
      return new Term(scalar(node), List.of());
    }
    return canAbsorb(user, node)
        ? expanded(node, productAllowed && uses.count(node) == 1)
        : new Term(one, List.of(node));
  }

  private Term expanded(Expr node, boolean productAllowed) {
    if (node.op() == Op.NEGATE) {
      return term(node.arg(0), node, productAllowed).negated();
    }
    if (node.op() != Op.MULTIPLY || isProduct(node)) {
      return new Term(one, productAllowed && isProduct(node) ? node.args() : List.of(node));
    }
    int varying = graph.variesByRow(node.arg(0)) ? 0 : 1;
    Expr factor = node.arg(varying);
    boolean fused =
        productAllowed && isProduct(factor) && uses.count(factor) == 1 && canAbsorb(node, factor);
    return new Term(scalar(node.arg(1 - varying)), fused ? factor.args() : List.of(factor));
  }

  private boolean isProduct(Expr node) {
    return node.op() == Op.MULTIPLY && node.args().stream().allMatch(graph::variesByRow);
  }

  /** A term of the data alone stays whole, since it is computed only once. */
  private boolean canAbsorb(Expr user, Expr node) {
    return graph.variesByRow(node)
        && graph.dependsOnParameter(user) == graph.dependsOnParameter(node);
  }

  private Scalar scalar(Expr node) {
    return new Scalar(scalars.slotOf(node), 1);
  }
}
