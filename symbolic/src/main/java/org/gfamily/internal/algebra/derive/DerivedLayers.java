package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.algebra.tidy.Algebra;
import org.gfamily.internal.algebra.tidy.Calculus;
import org.gfamily.internal.algebra.tidy.Factoring;
import org.gfamily.internal.algebra.tidy.NoClosedFormException;
import org.gfamily.internal.algebra.tidy.Terms;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.model.Composition;

/** The layers of a model from the baseline outward, with the algebra in which they are written. */
final class DerivedLayers {
  private static final String CDF_LETTERS = "tuvw";

  final Composition model;
  final ImmutableMap<String, Expr> parameters;
  final Glossary glossary;
  final Algebra algebra;
  final Calculus calculus;
  final Factoring factoring;

  private final Optional<GeneralBaseline> general;
  private final Map<Expr, Expr> renaming = new HashMap<>();
  private final List<DerivedLayer> list = new ArrayList<>();
  private final Map<List<Object>, Terms> cdfPartials = new HashMap<>();
  private final Map<List<Object>, Terms> namedPartials = new HashMap<>();

  DerivedLayers(Composition model) {
    this.model = model;
    boolean isGeneral = model.innermost().kind() == Layer.Kind.GENERATOR;
    parameters = ParameterNames.variables(model);
    for (int i = 0; i < model.parameters().size(); i++) {
      renaming.put(model.variables().get(i), parameters.values().asList().get(i));
    }
    glossary = new Glossary(parameters.values());
    algebra =
        new Algebra(
            ImmutableList.<Expr>builder().add(Quantity.N).addAll(parameters.values()).build());
    factoring = new Factoring(algebra);
    general = isGeneral ? Optional.of(new GeneralBaseline(glossary)) : Optional.empty();
    calculus =
        new Calculus(
            algebra,
            (variable, in) ->
                algebra.read(general.map(open -> open.derivative(variable, in)).orElse(Expr.ZERO)));
    assumeRanges();
    general.ifPresent(this::addGeneralBaseline);
    for (int layer = model.layers().size() - 1; layer >= 0; layer--) {
      add(layer);
    }
  }

  private void assumeRanges() {
    for (Parameter parameter : model.parameters()) {
      Expr variable = renamed(Expr.variable(parameter.name()));
      if (parameter.lower() >= 0 && !parameter.allows(0)) {
        algebra.assumePositive(variable);
      }
      if (Double.isFinite(parameter.lower()) && !parameter.lowerIncluded()) {
        algebra.assumePositive(variable.minus(Expr.decimal(parameter.lower())));
      }
      if (Double.isFinite(parameter.upper()) && !parameter.upperIncluded()) {
        algebra.assumePositive(Expr.decimal(parameter.upper()).minus(variable));
      }
    }
    if (general.isEmpty()) {
      model.lower().formula().map(this::renamed).ifPresent(this::assumeAbove);
      model.upper().formula().ifPresent(end -> algebra.assumePositive(renamed(end).minus(Layer.X)));
    }
  }

  private void assumeAbove(Expr end) {
    algebra.assumePositive(Layer.X.minus(end));
    if (algebra.isPositive(algebra.read(end))) {
      algebra.assumePositive(Layer.X);
    }
  }

  private Expr renamed(Expr formula) {
    return Graphs.substitute(formula, renaming);
  }

  private void addGeneralBaseline(GeneralBaseline open) {
    algebra.assumeComplements(open.cdf(), open.survival());
    algebra.assumePositive(open.density());
    list.add(
        new DerivedLayer(
            Layer.X,
            GeneralBaseline.PARAMETERS,
            algebra.read(open.cdf()),
            algebra.read(open.survival()),
            algebra.read(open.density()),
            Optional.of(
                new DerivedLayer.Output(
                    glossary.entry(open.cdf()).symbol(),
                    glossary.entry(open.survival()).symbol()))));
  }

  private void add(int index) {
    Layer layer = model.layers().get(index);
    Expr input = list.isEmpty() ? Layer.X : outermost().output().orElseThrow().cdf().variable();
    Terms cdf = algebra.read(cdfAsTyped(index, input));
    Terms survival = factoring.factored(algebra.read(Expr.ONE.minus(algebra.write(cdf))));
    Terms density = factoring.asProduct(calculus.derivative(cdf, input));
    Optional<DerivedLayer.Output> output =
        index == 0 ? Optional.empty() : Optional.of(output(index, cdf, survival));
    int first =
        model.layers().subList(0, index).stream().mapToInt(l -> l.parameters().size()).sum();
    ImmutableList<Expr> own =
        parameters.values().asList().subList(first, first + layer.parameters().size());
    list.add(new DerivedLayer(input, own, cdf, survival, density, output));
  }

  /** Returns the cdf of a layer, counted from the outside, as a function of a variable. */
  Expr cdfAsTyped(int index, Expr input) {
    Map<Expr, Expr> replacements = new HashMap<>(renaming);
    replacements.put(model.layers().get(index).kind().argument(), input);
    return Graphs.substitute(model.layerCdf(index), replacements);
  }

  private DerivedLayer.Output output(int index, Terms cdf, Terms survival) {
    Symbol lower = glossary.fresh(CDF_LETTERS);
    Symbol upper = glossary.complement(lower);
    String name = new Composition(model.layers().subList(index, model.layers().size())).name();
    Expr cdfFormula = algebra.write(cdf);
    Expr survivalFormula = algebra.write(survival);
    glossary.define(
        lower,
        Kind.FORMULA,
        "the cdf of " + name,
        Graphs.substitute(cdfFormula, Map.of(survivalFormula, upper.variable())));
    glossary.define(
        upper,
        Kind.FORMULA,
        "the survival function of " + name,
        Graphs.substitute(survivalFormula, Map.of(cdfFormula, lower.variable())));
    glossary.varying().addAll(List.of(lower.variable(), upper.variable()));
    algebra.assumeComplements(lower.variable(), upper.variable());
    return new DerivedLayer.Output(lower, upper);
  }

  /** Returns 1 - t for the symbol of that, if the input of the level is a cdf t. */
  Map<Expr, Expr> complementOfInput(DerivedLayer level) {
    int index = list.indexOf(level);
    return index == 0
        ? Map.of()
        : Map.of(
            list.get(index - 1).output().orElseThrow().survival().variable(),
            Expr.ONE.minus(level.input()));
  }

  List<DerivedLayer> list() {
    return list;
  }

  DerivedLayer outermost() {
    return list.get(list.size() - 1);
  }

  /** Puts a level's symbols in place of its cdf and its survival function. */
  Terms inSymbols(DerivedLayer level, Terms terms) {
    if (level.output().isEmpty()) {
      return terms;
    }
    DerivedLayer.Output output = level.output().get();
    return algebra.read(
        Graphs.substitute(
            algebra.write(terms),
            Map.of(
                algebra.write(level.cdf()), output.cdf().variable(),
                algebra.write(level.survival()), output.survival().variable())));
  }

  /** Returns a derivative of a level's cdf in its own variables, written out. */
  Terms cdfPartial(DerivedLayer level, List<Expr> variables) {
    if (variables.isEmpty() || variables.equals(List.of(level.input()))) {
      return variables.isEmpty() ? level.cdf() : level.density();
    }
    List<Object> key = List.of(level, variables);
    Terms partial = cdfPartials.get(key);
    if (partial == null) {
      int last = variables.size() - 1;
      Terms lower = cdfPartial(level, variables.subList(0, last));
      partial = factoring.shortest(calculus.derivative(lower, variables.get(last)));
      cdfPartials.put(key, partial);
    }
    return partial;
  }

  /** Returns the symbol for such a derivative, of a level that is not the outermost. */
  Terms namedCdfPartial(DerivedLayer level, List<Expr> variables) {
    return namedPartials.computeIfAbsent(List.of(level, variables), key -> name(level, variables));
  }

  private Terms name(DerivedLayer level, List<Expr> variables) {
    Symbol cdf = level.output().orElseThrow().cdf();
    try {
      Terms partial = inSymbols(level, cdfPartial(level, variables));
      return algebra.size(partial) <= 1
          ? partial
          : algebra.read(
              glossary.define(
                  glossary.partial(cdf, variables), Kind.FORMULA, "", algebra.write(partial)));
    } catch (NoClosedFormException missing) {
      return algebra.read(
          glossary.define(
              glossary.partial(cdf, variables), Kind.UNWRITTEN, missing.what(), cdf.variable()));
    }
  }
}
