package org.gfamily.property;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.quadrature.Quadrature;

/**
 * The shape of the density, the hazard and the tails of a distribution. Thread-safe.
 *
 * <p>The density and the hazard are followed on a grid that resolves the density, out to the
 * furthest points that can be evaluated. A rise or fall of less than 1e-9 of the value is not seen.
 */
public final class Shape {
  private static final double FLAT = 5e-10;

  /** The relative error allowed in a logarithm that the distribution returns. */
  private static final double ROUNDING = 1e-13;

  private final Distribution distribution;
  private final Quadrature quadrature;
  private final Supplier<SortedMap<Double, Double>> noise = Suppliers.memoize(this::readNoise);
  private final Supplier<TurningPoints> hazard = Suppliers.memoize(this::followHazard);

  private Shape(Distribution distribution) {
    this.distribution = distribution;
    quadrature = new Quadrature(distribution);
  }

  /** Returns the shape of a distribution. */
  public static Shape of(Distribution distribution) {
    return new Shape(distribution);
  }

  /**
   * Returns the local maxima of the density in ascending order, among them any end of the support
   * toward which it rises. A flat density has none.
   */
  public List<Double> modes() {
    TurningPoints density = follow(distribution::logDensity);
    List<Double> modes = new ArrayList<>(density.peaks());
    if (density.first() < 0 && Double.isFinite(distribution.lowerBound())) {
      modes.add(0, distribution.lowerBound());
    }
    if (density.last() > 0 && Double.isFinite(distribution.upperBound())) {
      modes.add(distribution.upperBound());
    }
    return List.copyOf(modes);
  }

  /** Returns the shape of the hazard. A turn counts however far out in a tail it lies. */
  public HazardShape hazardShape() {
    TurningPoints turningPoints = hazard.get();
    int eventual = eventualHazardDirection();
    int first = turningPoints.first() == 0 ? eventual : turningPoints.first();
    int turns = turningPoints.turns().size() + (turningPoints.last() * eventual < 0 ? 1 : 0);
    if (first < 0 && quadrature.lowerTail().isLighterThanAnyPower()) {
      // Such a hazard starts from 0, so it has peaked nearer to the end than any double.
      first = 1;
      turns++;
    }
    if (first == 0) {
      return HazardShape.CONSTANT;
    }
    return switch (turns) {
      case 0 -> first > 0 ? HazardShape.INCREASING : HazardShape.DECREASING;
      case 1 -> first > 0 ? HazardShape.UNIMODAL : HazardShape.BATHTUB;
      default -> HazardShape.OTHER;
    };
  }

  /**
   * Returns the points at which the hazard turns, in ascending order. A turn that is known only
   * from the law of a tail is left out.
   */
  public List<Double> hazardTurningPoints() {
    return hazard.get().turns();
  }

  /** Returns how the cdf falls toward the lower end of the support. */
  public TailBehaviour lowerTail() {
    return new TailFormula(quadrature.lowerTail(), false, distribution.lowerBound()).behaviour();
  }

  /** Returns how the survival function falls toward the upper end of the support. */
  public TailBehaviour upperTail() {
    return new TailFormula(quadrature.upperTail(), true, distribution.upperBound()).behaviour();
  }

  private TurningPoints followHazard() {
    return follow(distribution::logHazard);
  }

  private TurningPoints follow(DoubleUnaryOperator function) {
    return TurningPoints.of(
        function, Doubles.toArray(noise.get().keySet()), Doubles.toArray(noise.get().values()));
  }

  /** The hazard of a tail heavier than exponential ends at 0, and of a lighter one at infinity. */
  private int eventualHazardDirection() {
    if (Double.isFinite(distribution.upperBound())) {
      return 1;
    }
    double rate = quadrature.upperTail().exponentialRate();
    return rate == 0 ? -1 : Double.isInfinite(rate) ? 1 : 0;
  }

  /**
   * Returns the noise in the log density at each point of the grid. It serves for the hazard too,
   * which may be a quotient of the density and the tail.
   */
  private SortedMap<Double, Double> readNoise() {
    SortedMap<Double, Double> read = new TreeMap<>();
    for (double x : quadrature.grid()) {
      try {
        read.put(x, FLAT + ROUNDING * Math.abs(distribution.logDensity(x)));
      } catch (ComputationException tooFarOut) {
        // The quadrature has read the bulk already, so this is an outlying edge: do without it.
      }
    }
    return read;
  }
}
