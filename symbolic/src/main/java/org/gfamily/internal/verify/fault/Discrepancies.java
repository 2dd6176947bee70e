package org.gfamily.internal.verify.fault;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.verify.claim.SampleSums;
import org.gfamily.internal.verify.claim.Statement;
import org.gfamily.internal.verify.survey.Decimals;
import org.gfamily.internal.verify.survey.PointComparison;
import org.gfamily.internal.verify.survey.Survey;

/** Repairs found by recognising the ratio or the difference of the two sides as a known part. */
final class Discrepancies {
  private static final int MAX_PARTS = 300;
  private static final int MAX_PART_SIZE = 40;
  private static final int MAX_WRITTEN_SIZE = 1000;
  private static final int MAX_TERMS = 24;
  private static final int CONSTANT_DIGITS = 40;
  private static final int SHORT_DIGITS = 30;
  private static final int MAX_DENOMINATOR = 100;
  private static final double TOLERANCE = 1e-9;

  private final Survey survey;
  private final Witnesses witnesses;
  private final Statement statement;
  private final Wording wording;
  private final Expr formula;
  private final Expr truth;
  // The parts, the simplest first, with their values at the witnesses.
  private final Map<Expr, double[]> factors = new LinkedHashMap<>();
  private final Map<Expr, double[]> terms = new LinkedHashMap<>();

  /**
   * Collects the parts to try.
   *
   * @param correct a true formula, whose parts are what may be missing
   */
  Discrepancies(Survey survey, Witnesses witnesses, Expr correct) {
    this.survey = survey;
    this.witnesses = witnesses;
    statement = survey.equation().statement();
    wording = new Wording(statement);
    formula = statement.formula();
    truth = survey.equation().trueFormula();
    for (Expr part : parts(correct)) {
      factors.put(part, witnesses.values(part));
      asTerms(part).forEach(term -> terms.computeIfAbsent(term, witnesses::values));
    }
  }

  private List<Expr> parts(Expr correct) {
    List<Expr> roots = new ArrayList<>(List.of(Expr.ONE, formula, correct));
    roots.addAll(statement.usableAbbreviations());
    roots.addAll(statement.model().variables());
    roots.add(statement.quantity().kind().argument());
    roots.add(Expr.of(Op.SQRT, Expr.TWO));
    roots.add(Expr.of(Op.SQRT, Expr.TWO.times(Expr.PI)));
    return Graphs.nodes(roots).stream()
        .filter(node -> node.equals(Expr.ONE) || (!node.isNumber() && node.op() != Op.NEGATE))
        .filter(node -> node.treeSize() <= MAX_WRITTEN_SIZE)
        .sorted(Comparator.comparingDouble(Expr::treeSize))
        .limit(4L * MAX_PARTS)
        .map(node -> Map.entry(node, size(node)))
        .filter(entry -> entry.getValue() <= MAX_PART_SIZE)
        .sorted(Map.Entry.comparingByValue())
        .limit(MAX_PARTS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private Stream<Expr> asTerms(Expr part) {
    Stream<Expr> plain =
        part.treeSize() == 1 || statement.abbreviations().containsValue(part)
            ? Stream.of(part, part.log())
            : Stream.of(part);
    return !statement.isAboutSample()
        ? plain
        : plain.flatMap(
            term ->
                SampleSums.hasFreeObservation(term)
                    ? Stream.of(Expr.of(Op.SUM, term))
                    : Stream.of(term, Quantity.N.times(term)));
  }

  /** Returns repairs of a factor of the whole formula. */
  Stream<Repair> factors() {
    return asFactors(Expr.of(Op.DIVIDE, formula, truth))
        .map(factor -> new Repair(without(formula, factor), () -> wrongFactor(factor)));
  }

  /** Returns repairs of a term that is missing or too many. */
  Stream<Repair> terms() {
    Expr excess = Expr.of(Op.SUBTRACT, formula, truth);
    double[] target = witnesses.values(excess);
    return terms.entrySet().stream()
        .filter(entry -> isProportional(target, entry.getValue(), 1))
        .map(entry -> multipleOf(entry.getKey(), excess))
        .flatMap(Optional::stream)
        .map(term -> new Repair(formula.minus(term), () -> wrongTerm(term)));
  }

  /** Returns repairs of a factor of one term of the outermost sum. */
  Stream<Repair> factorsOfTerms() {
    return outerTerms(formula)
        .limit(MAX_TERMS)
        .flatMap(
            term -> {
              Expr rest = Graphs.substitute(formula, Map.of(term, Expr.ZERO));
              Expr ratio = Expr.of(Op.DIVIDE, formula.minus(rest), truth.minus(rest));
              return asFactors(ratio).map(factor -> inTerm(term, factor));
            });
  }

  private Repair inTerm(Expr term, Expr factor) {
    boolean inside = term.op() == Op.SUM && SampleSums.hasFreeObservation(factor);
    Expr changed = inside ? Expr.of(Op.SUM, without(term.arg(0), factor)) : without(term, factor);
    return new Repair(
        Graphs.substitute(formula, Map.of(term, changed)),
        () -> "the term " + wording.of(term) + " " + hasOrLacks(factor));
  }

  private static Stream<Expr> outerTerms(Expr sum) {
    return switch (sum.op()) {
      case ADD, SUBTRACT, NEGATE -> sum.args().stream().flatMap(Discrepancies::outerTerms);
      default -> Stream.of(sum);
    };
  }

  private Stream<Expr> asFactors(Expr ratio) {
    double[] target = witnesses.values(ratio);
    return IntStream.of(1, -1, 2, -2)
        .boxed()
        .flatMap(
            power ->
                factors.entrySet().stream()
                    .filter(entry -> isProportional(target, entry.getValue(), power))
                    .map(entry -> entry.getKey().pow(Expr.number(Math.abs(power))))
                    .flatMap(
                        part -> multipleOf(power > 0 ? part : Expr.ONE.over(part), ratio).stream()))
        .sorted(Comparator.comparingDouble(this::size));
  }

  private double size(Expr factor) {
    return statement.abbreviated(factor).treeSize();
  }

  private static boolean isProportional(double[] target, double[] values, int power) {
    double first = target[0] / Math.pow(values[0], power);
    return IntStream.range(0, target.length)
        .allMatch(i -> Math.abs(target[i] / Math.pow(values[i], power) / first - 1) < TOLERANCE);
  }

  /** Returns the multiple of a part that equals the target, if the multiplier is a plain number. */
  private Optional<Expr> multipleOf(Expr part, Expr target) {
    Ball ratio = witnesses.value(Expr.of(Op.DIVIDE, target, part), CONSTANT_DIGITS);
    if (!ratio.isAccurateTo(CONSTANT_DIGITS)
        || !Double.isFinite(Math.log(ratio.abs().doubleValue()))) {
      return Optional.empty();
    }
    BigDecimal multiplier = Decimals.of(ratio, CONSTANT_DIGITS);
    MathContext rounding = new MathContext(CONSTANT_DIGITS - 2);
    for (int denominator = 1; denominator <= MAX_DENOMINATOR; denominator++) {
      BigDecimal numerator =
          multiplier.multiply(BigDecimal.valueOf(denominator), rounding).stripTrailingZeros();
      if (numerator.precision() <= SHORT_DIGITS) {
        Expr number = Expr.number(numerator).over(Expr.number(denominator));
        return Optional.of(isReciprocal(part) ? number.over(part.arg(1)) : number.times(part));
      }
    }
    return Optional.empty();
  }

  private static Expr without(Expr product, Expr factor) {
    if (factor.isNumber()) {
      return isUnitFraction(factor) ? Expr.ONE.over(factor).times(product) : product.over(factor);
    }
    return isReciprocal(factor) ? product.times(factor.arg(1)) : product.over(factor);
  }

  private String wrongFactor(Expr factor) {
    if (isReciprocal(factor) || isUnitFraction(factor)) {
      return "it " + hasOrLacks(factor);
    }
    Expr size = survey.equation().instance(Expr.of(Op.ABS, factor).minus(Expr.ONE), 1);
    Set<Integer> signs =
        Stream.concat(survey.centralPoints().stream(), survey.spreadPoints().stream())
            .map(point -> point.evaluator(PointComparison.FIRST_DIGITS).evaluate(size).sign())
            .filter(sign -> sign != 0)
            .collect(toImmutableSet());
    return signs.size() == 1
        ? "it is too "
            + (signs.contains(1) ? "large" : "small")
            + " by the factor "
            + wording.of(factor)
        : "it " + hasOrLacks(factor);
  }

  private String hasOrLacks(Expr factor) {
    if (isReciprocal(factor) || isUnitFraction(factor)) {
      return "is missing the factor " + wording.of(without(Expr.ONE, factor));
    }
    return "has an extra factor " + wording.of(factor);
  }

  private String wrongTerm(Expr term) {
    boolean negative = term.op() == Op.NEGATE || (term.isNumber() && term.doubleValue() < 0);
    boolean printed = Graphs.contains(formula, negative ? term.negate() : term);
    return printed || (term.isNumber() && !negative)
        ? "it has an extra term " + wording.of(term)
        : "it is missing the term " + wording.of(term.negate());
  }

  private static boolean isReciprocal(Expr factor) {
    return factor.op() == Op.DIVIDE && factor.arg(0).equals(Expr.ONE);
  }

  private static boolean isUnitFraction(Expr factor) {
    return factor.isNumber() && factor.value().getNumerator().equals(BigInteger.ONE);
  }
}
