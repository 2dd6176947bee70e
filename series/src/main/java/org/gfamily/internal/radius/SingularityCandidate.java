package org.gfamily.internal.radius;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.radius.Singularity.Kind;

/**
 * An atom whose zeros may make the formula singular, and the way in which the formula uses it.
 *
 * @param exponent the power to which it is raised
 * @param role what that power is part of
 */
record SingularityCandidate(int atom, double exponent, Role role) {
  /** What a product is to the formula. */
  enum Role {
    /** The formula itself, or a term of a sum. */
    VALUE,
    /** The argument of exp, sin or cos. */
    ENTIRE_ARGUMENT,
    LOGARITHM_ARGUMENT,
    /** The argument of an integral, whose derivative shows what its poles do. */
    INTEGRAL_ARGUMENT,
    DERIVATIVE,
    /** An absolute value or a root. */
    NEVER_NEGATIVE
  }

  /** Lists the candidates of a formula. */
  static List<SingularityCandidate> of(FactorProduct formula, Factorization factorization) {
    Set<SingularityCandidate> all = new LinkedHashSet<>();
    visit(formula, Role.VALUE, factorization.atoms(), all);
    Set<Integer> used = all.stream().map(SingularityCandidate::atom).collect(Collectors.toSet());
    for (FactorProduct product : factorization.neverNegative()) {
      all.addAll(uses(product, Role.NEVER_NEGATIVE));
      product.powers().keySet().stream()
          .filter(used::add)
          .forEach(
              atom -> visitArguments(factorization.atoms().get(atom), factorization.atoms(), all));
    }
    return all.stream()
        .filter(candidate -> !isZeroFree(factorization.atoms().get(candidate.atom)))
        .filter(candidate -> candidate.kindAt(1).isPresent() || candidate.kindAt(2).isPresent())
        .toList();
  }

  private static boolean isZeroFree(AnalyticFactor atom) {
    return atom.op() == Op.EXP || atom.op() == Op.VARIABLE;
  }

  private static List<SingularityCandidate> uses(FactorProduct product, Role role) {
    return product.powers().entrySet().stream()
        .map(
            power -> new SingularityCandidate(power.getKey(), power.getValue().doubleValue(), role))
        .toList();
  }

  private static void visit(
      FactorProduct product, Role role, List<AnalyticFactor> atoms, Set<SingularityCandidate> all) {
    for (SingularityCandidate use : uses(product, role)) {
      if (all.add(use)) {
        visitArguments(atoms.get(use.atom), atoms, all);
      }
    }
  }

  private static void visitArguments(
      AnalyticFactor atom, List<AnalyticFactor> atoms, Set<SingularityCandidate> all) {
    if (atom.isIntegral()) {
      visit(atom.args().get(0), Role.INTEGRAL_ARGUMENT, atoms, all);
      visit(atom.args().get(1), Role.DERIVATIVE, atoms, all);
      return;
    }
    Role role =
        switch (atom.op()) {
          case ADD -> Role.VALUE;
          case LOG -> Role.LOGARITHM_ARGUMENT;
          default -> Role.ENTIRE_ARGUMENT;
        };
    atom.args().forEach(arg -> visit(arg, role, atoms, all));
  }

  /** Returns the singularity at a zero of the atom with this multiplicity, if there is one. */
  Optional<Kind> kindAt(int multiplicity) {
    double order = exponent * multiplicity;
    boolean whole = Math.abs(order - Math.rint(order)) <= 4 * Math.ulp(order);
    Kind unlessWhole = whole ? null : Kind.BRANCH_POINT;
    return Optional.ofNullable(
        switch (role) {
          case VALUE -> whole && order < 0 ? Kind.POLE : unlessWhole;
          case ENTIRE_ARGUMENT -> order < 0 ? Kind.ESSENTIAL : unlessWhole;
          case LOGARITHM_ARGUMENT -> Kind.BRANCH_POINT;
          case INTEGRAL_ARGUMENT -> unlessWhole;
          case DERIVATIVE ->
              whole && order < -1.5
                  ? Kind.INTEGRATED_POLE
                  : order < 0 ? Kind.BRANCH_POINT : unlessWhole;
          case NEVER_NEGATIVE -> whole && Math.rint(order) % 2 != 0 ? Kind.CORNER : null;
        });
  }
}
