package org.gfamily.internal.stable;

import java.util.Map;
import org.gfamily.internal.expr.Expr;
import org.gfamily.internal.expr.Graphs;

/** The logarithms of a cdf, its complement and its derivative. */
public record LogForms(Expr logCdf, Expr logSurvival, Expr logDensity) {
  public static final Expr INNER_LOG_CDF = Expr.variable("log G");

  public static LogForms ofProbability(Expr g) {
    return new LogForms(g.log(), Expr.ONE.minus(g).log(), Expr.ZERO);
  }

  /** Returns the log hazard. */
  public Expr logHazard() {
    return logDensity.minus(logSurvival);
  }

  public LogForms substituted(Map<Expr, Expr> by) {
    return new LogForms(
        Graphs.substituteAndSimplify(logCdf, by),
        Graphs.substituteAndSimplify(logSurvival, by),
        Graphs.substituteAndSimplify(logDensity, by));
  }

  public LogForms over(LogForms inner) {
    LogForms outer = substituted(Map.of(INNER_LOG_CDF, inner.logCdf));
    return new LogForms(outer.logCdf, outer.logSurvival, outer.logDensity.plus(inner.logDensity));
  }
}
