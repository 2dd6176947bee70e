package org.gfamily.internal.numeric.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.stable.LogForms;
import org.gfamily.internal.text.Numbers;
import org.gfamily.internal.text.Spelling;

/**
 * Layers within each other, outermost first, with their parameters named apart. All formulas are in
 * {@link #variables} and {@link Layer#X}; where the innermost layer is a generator, as in {@code
 * noll(G)}, {@link Layer#G} takes the place of x.
 */
public final class Composition {
  private final ImmutableList<Layer> layers;
  private final ImmutableList<Parameter> parameters;
  private final ImmutableList<ImmutableMap<Expr, Expr>> renamings;
  private final ImmutableMap<String, Integer> indexByName;
  private final Supplier<LogForms> logForms = Suppliers.memoize(this::composeLogForms);
  private final Supplier<Domain> domain = Suppliers.memoize(() -> new Domain(innermost()));

  /** Composes layers, of which only the last may be a baseline. */
  public Composition(List<Layer> layers) {
    this.layers = ImmutableList.copyOf(layers);
    List<Parameter> all = new ArrayList<>();
    ImmutableList.Builder<ImmutableMap<Expr, Expr>> renamed = ImmutableList.builder();
    Map<String, Integer> indices = new LinkedHashMap<>();
    for (int i = 0; i < layers.size(); i++) {
      ImmutableMap.Builder<Expr, Expr> renaming = ImmutableMap.builder();
      for (Parameter parameter : layers.get(i).parameters()) {
        String qualified = label(i) + "." + parameter.name();
        String name = isShared(parameter.name()) ? qualified : parameter.name();
        indices.put(name, all.size());
        indices.put(qualified, all.size());
        all.add(parameter.renamed(name));
        renaming.put(Expr.variable(parameter.name()), Expr.variable(name));
      }
      renamed.add(renaming.buildOrThrow());
    }
    parameters = ImmutableList.copyOf(all);
    renamings = renamed.build();
    indexByName = ImmutableMap.copyOf(indices);
  }

  /** Returns the composition behind a public model. */
  public static Composition of(Wrapper<Composition> model) {
    return model.wrapped;
  }

  /** A layer that occurs twice is numbered from the outside: exp_1, exp_2. */
  private String label(int index) {
    String name = layers.get(index).name();
    long upToHere =
        layers.subList(0, index + 1).stream().filter(layer -> layer.name().equals(name)).count();
    return layers.stream().filter(layer -> layer.name().equals(name)).count() == 1
        ? name
        : name + "_" + upToHere;
  }

  private boolean isShared(String name) {
    return layers.stream()
            .flatMap(layer -> layer.parameters().stream())
            .filter(parameter -> parameter.name().equals(name))
            .count()
        > 1;
  }

  /** Returns the name as users type it, such as {@code noll(chen)}. */
  public String name() {
    String name = innermost().kind() == Layer.Kind.BASELINE ? "" : "G";
    for (Layer layer : layers.reverse()) {
      name = name.isEmpty() ? layer.name() : layer.name() + "(" + name + ")";
    }
    return name;
  }

  public ImmutableList<Layer> layers() {
    return layers;
  }

  /** Returns the baseline, or the innermost generator over a general baseline. */
  public Layer innermost() {
    return layers.get(layers.size() - 1);
  }

  public ImmutableList<Parameter> parameters() {
    return parameters;
  }

  /** Returns the parameters as variables, in their order. */
  public ImmutableList<Expr> variables() {
    return parameters.stream()
        .map(parameter -> Expr.variable(parameter.name()))
        .collect(toImmutableList());
  }

  /** Returns every accepted name of a parameter, short or qualified, with its index. */
  public ImmutableMap<String, Integer> indexByName() {
    return indexByName;
  }

  /** Returns the index of a parameter, or says what names there are. */
  public int indexOf(String name) {
    Integer index = indexByName.get(name);
    if (index != null) {
      return index;
    }
    List<String> names = parameters.stream().map(Parameter::name).toList();
    List<String> meant = names.stream().filter(known -> known.endsWith("." + name)).toList();
    if (!meant.isEmpty()) {
      throw new InvalidInputException(
          "'" + name + "' is ambiguous in " + name() + "; write " + String.join(" or ", meant));
    }
    throw new InvalidInputException(
        name()
            + " has no parameter '"
            + name
            + "' (it has "
            + parameterNames()
            + ")"
            + Spelling.suggestion(name, indexByName.keySet()));
  }

  /** Returns the cdf of one layer as typed, in G or x and this composition's variables. */
  public Expr layerCdf(int index) {
    return Graphs.substitute(layers.get(index).cdf(), renamings.get(index));
  }

  /** Returns the cdf as typed: exact as mathematics, but not fit to evaluate in doubles. */
  public Expr cdf() {
    return cdfOfOutermost(layers.size());
  }

  /** Returns the outermost {@code count} layers composed; for 0, just G. */
  public Expr cdfOfOutermost(int count) {
    Expr cdf = Layer.G;
    for (int i = count - 1; i >= 0; i--) {
      cdf = Graphs.substitute(layerCdf(i), Map.of(Layer.G, cdf));
    }
    return cdf;
  }

  /** Returns the conditions, in x and the parameters, by whose signs the cdf falls into cases. */
  public List<Expr> breaks() {
    return LayerForms.caseDistinctions(cdf(), Layer.X).stream().map(abs -> abs.arg(0)).toList();
  }

  public End lower() {
    return innermost().lower().substituted(renamings.get(layers.size() - 1));
  }

  public End upper() {
    return innermost().upper().substituted(renamings.get(layers.size() - 1));
  }

  /**
   * Returns the forms to evaluate and differentiate numerically, valid inside the support. Over a
   * general baseline they are in the variables of {@link LogForms#GENERAL}.
   */
  public LogForms logForms() {
    return logForms.get();
  }

  /** Refuses values of the wrong number, or outside their parameters' ranges. */
  public void requireAllowed(double[] values) {
    if (values.length != parameters.size()) {
      throw new InvalidInputException(
          name()
              + " takes "
              + parameters.size()
              + (parameters.size() == 1 ? " parameter" : " parameters")
              + " ("
              + parameterNames()
              + "), not "
              + values.length);
    }
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters.get(i);
      if (!parameter.allows(values[i])) {
        throw new InvalidInputException(
            name()
                + " needs "
                + (Double.isFinite(values[i]) ? parameter : "a finite " + parameter.name())
                + ", but "
                + parameter.name()
                + " is "
                + Numbers.exact(values[i]));
      }
    }
  }

  /** Returns the support at these values of the parameters; it may be empty. */
  public Interval support(double[] values) {
    int inner = innermost().parameters().size();
    return domain.get().support(Arrays.copyOfRange(values, values.length - inner, values.length));
  }

  private String parameterNames() {
    return parameters.isEmpty()
        ? "none"
        : String.join(", ", parameters.stream().map(Parameter::name).toList());
  }

  private LogForms composeLogForms() {
    int last = layers.size() - 1;
    LogForms forms = LayerForms.of(innermost()).substituted(renamings.get(last));
    if (innermost().kind() == Layer.Kind.GENERATOR) {
      forms = forms.over(LogForms.GENERAL);
    }
    for (int i = last - 1; i >= 0; i--) {
      forms = LayerForms.of(layers.get(i)).substituted(renamings.get(i)).over(forms);
    }
    return forms;
  }
}
