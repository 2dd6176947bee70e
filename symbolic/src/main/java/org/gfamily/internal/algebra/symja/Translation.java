package org.gfamily.internal.algebra.symja;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.ID;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes expressions for Symja and reads its answers, for one task. Symja never sees a user's text:
 * variables, and parts that it should not look into, become numbered dummy symbols.
 */
final class Translation {
  private static final int MAX_EXPONENT_BITS = 10;

  private final boolean rationalOnly;
  private final BiMap<Expr, IExpr> dummies = HashBiMap.create();
  private final Map<Expr, IExpr> written = new HashMap<>();

  private Translation(boolean rationalOnly) {
    this.rationalOnly = rationalOnly;
  }

  /** Shows Symja only + - * / and whole powers. */
  static Translation ofRationalPart() {
    return new Translation(true);
  }

  /** Shows Symja every function that can be typed; any other makes the task fail. */
  static Translation ofEverything() {
    return new Translation(false);
  }

  IExpr write(Expr formula) {
    return Graphs.fold(
        rationalOnly ? formula : FunctionRules.expand(formula, Translation::isUnknownToSymja),
        written,
        (node, args) -> isHidden(node) ? dummy(node) : symja(node, args));
  }

  Optional<Expr> read(IExpr answer) {
    return new AnswerReader(dummies.inverse()).read(answer);
  }

  private static boolean isUnknownToSymja(Expr call) {
    return Functions.of(call.operation()).notation().symja().isEmpty();
  }

  private boolean isHidden(Expr node) {
    return switch (node.op()) {
      case VARIABLE -> true;
      case NUMBER, ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> false;
      case POWER -> rationalOnly && !isSmallInteger(node.arg(1));
      default -> rationalOnly;
    };
  }

  private static boolean isSmallInteger(Expr exponent) {
    if (exponent.op() == Op.NEGATE) {
      return isSmallInteger(exponent.arg(0));
    }
    return exponent.isNumber()
        && exponent.value().getDenominator().bitLength() == 1
        && exponent.value().getNumerator().bitLength() <= MAX_EXPONENT_BITS;
  }

  private IExpr dummy(Expr node) {
    // Symja sorts by name, so equal lengths keep the order in which the parts were met.
    return dummies.computeIfAbsent(node, unused -> F.Dummy("v" + (100_000 + dummies.size())));
  }

  private static IExpr symja(Expr node, List<IExpr> args) {
    if (args.isEmpty()) {
      return node.isNumber()
          ? F.fraction(node.value().getNumerator(), node.value().getDenominator()).normalize()
          : F.Pi;
    }
    IExpr a = args.get(0);
    return switch (node.op()) {
      case ADD -> F.Plus(a, args.get(1));
      case SUBTRACT -> F.Subtract(a, args.get(1));
      case MULTIPLY -> F.Times(a, args.get(1));
      case DIVIDE -> F.Times(a, F.Power(args.get(1), F.CN1));
      case POWER -> F.Power(a, args.get(1));
      case NEGATE -> F.Times(F.CN1, a);

      // Symja's Abs is that of complex numbers, and has no derivative.
      case ABS -> F.Sqrt(F.Sqr(a));
      case DIGAMMA -> F.PolyGamma(F.C0, a);
      case TRIGAMMA -> F.PolyGamma(F.C1, a);
      case POLYGAMMA -> F.PolyGamma(args.get(1), a);
      case GAMMA_P -> F.Subtract(F.C1, F.GammaRegularized(a, args.get(1)));
      default -> {
        String head =
            Functions.find(node.operation())
                .map(function -> function.notation().symja())
                .orElse("");
        Integer id = ID.STRING_TO_ID_MAP.get(head);
        checkArgument(id != null, "Symja has no %s", node.operation());
        yield F.ast(args.toArray(IExpr[]::new), S.symbol(id));
      }
    };
  }
}
