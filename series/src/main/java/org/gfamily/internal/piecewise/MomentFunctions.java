package org.gfamily.internal.piecewise;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.model.Composition;

/**
 * The moments and L-moments of a model as functions of its parameters, with exact derivatives: the
 * piecewise series is differentiated term by term. Its coefficients depend on the generators'
 * parameters alone, and its baseline moments on the baseline's. Immutable and thread-safe.
 */
public final class MomentFunctions {
  /** The error allowed on one piece; the whole is then right to about 1e-11 or better. */
  private static final double TOLERANCE = 1e-11;

  /** The largest share of a moment that may be extrapolated or in doubt; it has no derivatives. */
  private static final double UNACCOUNTED = 1e-8;

  private static final LoadingCache<List<Layer>, MomentFunctions> PREPARED =
      CacheBuilder.newBuilder().maximumSize(64).build(CacheLoader.from(MomentFunctions::new));

  private final ModelParts split;
  private final Supplier<KnotDerivatives> derivatives;

  private MomentFunctions(List<Layer> layers) {
    split = ModelParts.of(new Composition(layers));
    derivatives = Suppliers.memoize(() -> new KnotDerivatives(split));
  }

  public static MomentFunctions of(Composition model) {
    return PREPARED.getUnchecked(model.layers());
  }

  /**
   * Returns a row for each functional: its value and, if asked for, its gradient and its Hessian's
   * lower triangle by rows. Empty where one of them is infinite, or cannot be had accurately.
   */
  public Optional<double[][]> at(
      double[] parameters, List<Functional> functionals, boolean withDerivatives) {
    try {
      Knots knots = split.at(parameters);
      PiecewiseSeries series = new PiecewiseSeries(knots, TOLERANCE);
      List<PiecewiseSum> sums =
          functionals.stream().map(each -> series.sum(each, Double.POSITIVE_INFINITY)).toList();
      if (!sums.stream().allMatch(MomentFunctions::isUsable)) {
        return Optional.empty();
      }
      double[][] rows =
          withDerivatives ? differentiate(sums, parameters, knots) : new double[sums.size()][1];
      for (int i = 0; i < rows.length; i++) {
        rows[i][0] = sums.get(i).value();
      }
      return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
          ? Optional.of(rows)
          : Optional.empty();
    } catch (ComputationException | InvalidInputException e) {
      // An optimizer steps outside the domain, and needs to hear no more than that.
      return Optional.empty();
    }
  }

  private static boolean isUsable(PiecewiseSum sum) {
    return Double.isFinite(sum.value())
        && Math.abs(sum.beyond()) + sum.error() <= UNACCOUNTED * sum.magnitude();
  }

  private double[][] differentiate(List<PiecewiseSum> sums, double[] parameters, Knots knots) {
    List<List<PieceIntegral>> integrals =
        sums.stream().map(PiecewiseSum::integralsThatMatter).toList();
    Set<Knot> nodes = new LinkedHashSet<>();
    integrals.forEach(list -> list.forEach(integral -> nodes.addAll(integral.nodes())));
    Map<Knot, KnotDerivatives.Values> values =
        derivatives.get().at(List.copyOf(nodes), parameters, knots.baseline());
    double[][] rows = new double[sums.size()][];
    for (int i = 0; i < rows.length; i++) {
      PieceIntegralDerivatives total =
          new PieceIntegralDerivatives(
              split.generators().parameterCount(), split.baseline().parameterCount(), values);
      integrals.get(i).forEach(total::add);
      rows[i] = total.partials();
    }
    return rows;
  }
}
