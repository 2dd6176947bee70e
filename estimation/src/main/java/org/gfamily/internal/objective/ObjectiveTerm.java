package org.gfamily.internal.objective;

import java.util.List;
import java.util.Map;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.stable.LogForms;

/**
 * What one row adds to an objective, as a formula in the columns x and y. A row must lie inside the
 * fixed ends of the support; the formulas themselves allow for ends that move.
 */
enum ObjectiveTerm {
  LOG_DENSITY(1),
  LOG_CDF(1),
  LOG_SURVIVAL(1),
  /** log(F(y) - F(x)). */
  LOG_INTERVAL(2),
  CDF(1),
  /** -(F(x) - y)². */
  SQUARED_ERROR(2),
  /** 2y log F(x) + 2(1 - y) log S(x). */
  BOTH_TAILS(2),
  /** 2F(x) + 2(1 - y) log S(x). */
  RIGHT_TAIL(2),
  /** The log of the distance from the support's lower end up to x. */
  LOG_GAP_BELOW(1),
  /** The log of the distance from x up to the support's upper end. */
  LOG_GAP_ABOVE(1);

  // No parameter can have a name with a space.
  private static final Expr Y = Expr.variable("column y");
  private static final Expr IMPOSSIBLE = Expr.of(Op.LOG, Expr.ZERO);

  private final int columnCount;

  ObjectiveTerm(int columnCount) {
    this.columnCount = columnCount;
  }

  List<Expr> columns() {
    return List.of(Layer.X, Y).subList(0, columnCount);
  }

  Expr formula(Composition model) {
    LogForms forms = model.logForms();
    return switch (this) {
      case LOG_DENSITY -> logDensity(model);
      case LOG_CDF -> byPlace(model, IMPOSSIBLE, forms.logCdf(), Expr.ZERO);
      case LOG_SURVIVAL -> byPlace(model, Expr.ZERO, forms.logSurvival(), IMPOSSIBLE);
      case LOG_INTERVAL -> logInterval(model);
      case CDF -> byPlace(model, Expr.ZERO, forms.logCdf().exp(), Expr.ONE);
      case SQUARED_ERROR -> {
        Expr error = CDF.formula(model).minus(Y);
        yield error.times(error).negate();
      }
      case BOTH_TAILS -> Expr.TWO.times(Y.times(LOG_CDF.formula(model)).plus(upperTail(model)));
      case RIGHT_TAIL -> Expr.TWO.times(CDF.formula(model).plus(upperTail(model)));
      case LOG_GAP_BELOW -> Layer.X.minus(place(model.lower())).log();
      case LOG_GAP_ABOVE -> place(model.upper()).minus(Layer.X).log();
    };
  }

  private static Expr upperTail(Composition model) {
    return Expr.ONE.minus(Y).times(LOG_SURVIVAL.formula(model));
  }

  /**
   * Unlike the probabilities, the density counts the ends as inside: a uniform's maximum is there.
   */
  private static Expr logDensity(Composition model) {
    Expr density = model.logForms().logDensity();
    if (model.lower().moves()) {
      density = ifLess(Layer.X, place(model.lower()), IMPOSSIBLE, density);
    }
    return model.upper().moves()
        ? ifLess(place(model.upper()), Layer.X, IMPOSSIBLE, density)
        : density;
  }

  /** Subtracts within the nearer tail, where the two probabilities are not both close to 1. */
  private static Expr logInterval(Composition model) {
    LogForms left = model.logForms();
    LogForms right = left.substituted(Map.of(Layer.X, Y));
    Expr interval =
        ifLess(
            right.logCdf(),
            left.logSurvival(),
            logDifference(right.logCdf(), left.logCdf()),
            logDifference(left.logSurvival(), right.logSurvival()));
    if (model.upper().moves()) {
      interval = ifLess(Y, place(model.upper()), interval, LOG_SURVIVAL.formula(model));
    }
    if (model.lower().moves()) {
      Expr upToRight = Graphs.substitute(LOG_CDF.formula(model), Map.of(Layer.X, Y));
      interval = ifLess(place(model.lower()), Layer.X, interval, upToRight);
    }
    return interval;
  }

  private static Expr logDifference(Expr logLarger, Expr logSmaller) {
    return logLarger.plus(Expr.of(Op.LOG1M_EXP, logSmaller.minus(logLarger)));
  }

  private static Expr byPlace(Composition model, Expr below, Expr inside, Expr above) {
    Expr notBelow =
        model.upper().moves() ? ifLess(Layer.X, place(model.upper()), inside, above) : inside;
    return model.lower().moves()
        ? ifLess(place(model.lower()), Layer.X, notBelow, below)
        : notBelow;
  }

  private static Expr place(End end) {
    return end.formula().orElseThrow();
  }

  private static Expr ifLess(Expr a, Expr b, Expr then, Expr otherwise) {
    return Expr.of(Op.SELECT, a.minus(b), then, otherwise);
  }
}
