package org.gfamily.internal.numeric.stable;

import com.google.common.collect.ImmutableSet;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * The logarithms of a cdf F, of 1 - F and of F', in forms fit for doubles. A generator's are in the
 * four {@code INNER} variables, so that G and 1 - G are never formed.
 *
 * @param logLogCdf log(-log F), which keeps its value where log F underflows to 0
 * @param logLogSurvival log(-log(1 - F))
 * @param arguments the variables that are no parameters
 */
public record LogForms(
    Expr logCdf,
    Expr logSurvival,
    Expr logLogCdf,
    Expr logLogSurvival,
    Expr logDensity,
    ImmutableSet<Expr> arguments) {
  /** The number of sample points at which signs are judged. */
  public static final int SAMPLES = 96;

  public static final Expr INNER_LOG_CDF = Expr.variable("log G");
  public static final Expr INNER_LOG_SURVIVAL = Expr.variable("log S");

  static final Expr INNER_LOG_LOG_CDF = Expr.variable("log -log G");
  static final Expr INNER_LOG_LOG_SURVIVAL = Expr.variable("log -log S");
  static final ImmutableSet<Expr> INNER =
      ImmutableSet.of(INNER_LOG_CDF, INNER_LOG_SURVIVAL, INNER_LOG_LOG_CDF, INNER_LOG_LOG_SURVIVAL);

  /** A general baseline, given by {@link #INNER_LOG_CDF} and {@link #INNER_LOG_SURVIVAL} alone. */
  public static final LogForms GENERAL =
      new LogForms(
          INNER_LOG_CDF,
          INNER_LOG_SURVIVAL,
          INNER_LOG_SURVIVAL.minus(Expr.underived(Op.LOG_EXPREL, INNER_LOG_CDF)),
          INNER_LOG_CDF.minus(Expr.underived(Op.LOG_EXPREL, INNER_LOG_SURVIVAL)),
          Expr.ZERO,
          INNER);

  /**
   * Rewrites a typed cdf.
   *
   * @param argument x or G
   * @param generator whether the argument is an inner cdf
   * @param samples {@link #SAMPLES} values of each variable, spread over the domain
   */
  public static LogForms of(
      Expr cdf, Expr argument, boolean generator, Map<Expr, double[]> samples) {
    Normalizer normalizer = new Normalizer(samples, argument);
    LogSpace space =
        new LogSpace(generator ? Optional.of(normalizer.normalize(argument)) : Optional.empty());
    Sum logCdf = Powers.log(normalizer.normalize(cdf));
    Sum logSurvival = Powers.log(Sum.ONE.minus(normalizer.normalize(cdf)));
    return new LogForms(
        space.value(logCdf),
        space.value(logSurvival),
        space.log(logCdf.negate()),
        space.log(logSurvival.negate()),
        space.log(normalizer.normalize(Derivative.of(cdf, argument))),
        generator ? INNER : ImmutableSet.of(argument));
  }

  /** Returns the forms that are the first where a condition is negative, and else the second. */
  public static LogForms byCases(Expr condition, LogForms negative, LogForms otherwise) {
    Expr sign =
        negative.arguments.equals(INNER)
            ? Graphs.substitute(condition, Map.of(Layer.G, INNER_LOG_CDF.exp()))
            : condition;
    return new LogForms(
        Expr.of(Op.SELECT, sign, negative.logCdf, otherwise.logCdf),
        Expr.of(Op.SELECT, sign, negative.logSurvival, otherwise.logSurvival),
        Expr.of(Op.SELECT, sign, negative.logLogCdf, otherwise.logLogCdf),
        Expr.of(Op.SELECT, sign, negative.logLogSurvival, otherwise.logLogSurvival),
        Expr.of(Op.SELECT, sign, negative.logDensity, otherwise.logDensity),
        negative.arguments);
  }

  /** Returns the log hazard. */
  public Expr logHazard() {
    return LikeTerms.collect(logDensity.minus(logSurvival), arguments);
  }

  /** Returns the forms with variables replaced. */
  public LogForms substituted(Map<Expr, Expr> by) {
    return new LogForms(
        Graphs.substituteAndSimplify(logCdf, by),
        Graphs.substituteAndSimplify(logSurvival, by),
        Graphs.substituteAndSimplify(logLogCdf, by),
        Graphs.substituteAndSimplify(logLogSurvival, by),
        Graphs.substituteAndSimplify(logDensity, by),
        arguments);
  }

  /** Returns the forms of this generator over an inner model. */
  public LogForms over(LogForms inner) {
    LogForms outer =
        substituted(
            Map.of(
                INNER_LOG_CDF,
                inner.logCdf,
                INNER_LOG_SURVIVAL,
                inner.logSurvival,
                INNER_LOG_LOG_CDF,
                inner.logLogCdf,
                INNER_LOG_LOG_SURVIVAL,
                inner.logLogSurvival));
    return new LogForms(
        outer.logCdf,
        outer.logSurvival,
        outer.logLogCdf,
        outer.logLogSurvival,
        LikeTerms.collect(outer.logDensity.plus(inner.logDensity), inner.arguments),
        inner.arguments);
  }
}
