package org.gfamily.internal.objective;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.evaluate.CheckedProgram;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.kernel.RoundingError;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.model.Model;

/** The programs of one term of one model, each compiled when first needed and then kept. */
final class TermPrograms {
  private record Key(Model model, ObjectiveTerm term) {}

  private record FormulaKey(Model model, Expr formula) {}

  private static final LoadingCache<Key, TermPrograms> CACHE =
      CacheBuilder.newBuilder().maximumSize(256).build(CacheLoader.from(TermPrograms::new));

  private static final LoadingCache<FormulaKey, TermPrograms> OF_FORMULAS =
      CacheBuilder.newBuilder()
          .maximumSize(256)
          .build(
              CacheLoader.from(
                  key -> new TermPrograms(key.model(), key.formula(), List.of(Layer.X))));

  private final Model model;
  private final List<Expr> columns;
  private final Expr formula;
  private final List<Expr> variables;
  private final List<Expr> units;
  private final Supplier<Program> jet = Suppliers.memoize(() -> compileDerivatives(2));
  private final Supplier<Program> gradient = Suppliers.memoize(() -> compileDerivatives(1));
  private final Supplier<Program> bounded = Suppliers.memoize(this::compileBounded);

  private final Supplier<CheckedProgram> checked = Suppliers.memoize(this::compileChecked);
  private final Supplier<CheckedProgram> checkedDerivatives =
      Suppliers.memoize(this::compileCheckedDerivatives);

  /** The same, with the constant of a beta density in a form that holds for huge shapes. */
  private final Supplier<TermPrograms> farReaching = Suppliers.memoize(this::stabilized);

  private TermPrograms(Key key) {
    this(key.model(), key.term().formula(Composition.of(key.model())), key.term().columns());
  }

  private TermPrograms(Model model, Expr formula, List<Expr> columns) {
    this.model = model;
    this.formula = formula;
    this.columns = columns;
    variables = Composition.of(model).variables();
    units = variables.stream().map(variable -> Expr.variable("unit " + variable.name())).toList();
  }

  static TermPrograms of(Model model, ObjectiveTerm term) {
    return quick(model, term).farReaching.get();
  }

  /** Returns programs that can be faster, and are as good at moderate parameters. */
  static TermPrograms quick(Model model, ObjectiveTerm term) {
    return CACHE.getUnchecked(new Key(model, term));
  }

  private TermPrograms stabilized() {
    Expr density = Composition.of(model).logForms().logDensity();
    Expr stable = Graphs.substitute(formula, Map.of(density, LogBetaForm.stabilized(density)));
    return stable.equals(formula) ? this : new TermPrograms(model, stable, columns);
  }

  /** Returns the programs of any other formula in x and the model's parameters. */
  static TermPrograms of(Model model, Expr formula) {
    return OF_FORMULAS.getUnchecked(new FormulaKey(model, formula));
  }

  Expr formula() {
    return formula;
  }

  /** Value, gradient and Hessian. Its parameters are the values, then their units. */
  Program jet() {
    return jet.get();
  }

  /** Value and gradient, with the same parameters. */
  Program gradient() {
    return gradient.get();
  }

  /** The value, and a bound on its rounding error. Its parameters are the values. */
  Program bounded() {
    return bounded.get();
  }

  /** The value alone, checked. Its parameters are the values. */
  CheckedProgram checked() {
    return checked.get();
  }

  /** Gradient and Hessian, checked, with the parameters of {@link #jet}. */
  CheckedProgram checkedDerivatives() {
    return checkedDerivatives.get();
  }

  /** Joins values and units into the parameters of {@link #jet} and {@link #gradient}. */
  static double[] arguments(double[] values, double[] units, double[] joined) {
    System.arraycopy(values, 0, joined, 0, values.length);
    System.arraycopy(units, 0, joined, values.length, units.length);
    return joined;
  }

  private Program compileDerivatives(int order) {
    return Program.compile(derivatives(order), valuesAndUnits(), columns);
  }

  private CheckedProgram compileChecked() {
    return CheckedProgram.compile(List.of(formula), variables, columns);
  }

  private CheckedProgram compileCheckedDerivatives() {
    List<Expr> all = derivatives(2);
    return CheckedProgram.compile(all.subList(1, all.size()), valuesAndUnits(), columns);
  }

  private List<Expr> valuesAndUnits() {
    return ImmutableList.<Expr>builder().addAll(variables).addAll(units).build();
  }

  /** Differentiates in t where each parameter is value + unit × t, and then sets t to 0. */
  private List<Expr> derivatives(int order) {
    List<Expr> steps = new ArrayList<>();
    Map<Expr, Expr> moved = new HashMap<>();
    Map<Expr, Expr> back = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      Expr step = Expr.variable("step " + variables.get(i).name());
      steps.add(step);
      moved.put(variables.get(i), variables.get(i).plus(units.get(i).times(step)));
      back.put(step, Expr.ZERO);
    }
    return Derivative.upTo(order, Graphs.substitute(formula, moved), steps).stream()
        .map(derivative -> Graphs.fold(derivative, back, Expr::withArgs))
        .toList();
  }

  private Program compileBounded() {
    return Program.compile(List.of(formula, RoundingError.boundOf(formula)), variables, columns);
  }
}
