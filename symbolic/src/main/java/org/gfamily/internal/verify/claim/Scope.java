package org.gfamily.internal.verify.claim;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Abbreviations;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.definition.TomlFile;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.model.Composition;

/** The names that claims may use: those of several models, and abbreviations shared among them. */
public final class Scope {
  /** The most distinct operations in a claim, with its abbreviations written out. */
  public static final int MAX_NODES = 20_000;

  private static final int MAX_SPARE = 32;
  private static final int MAX_SPARE_SIZE = 200;

  private final Abbreviations let;
  private final Map<Expr, Expr> expansions = new LinkedHashMap<>();

  /** Reads a {@code [let]} table, each of whose entries may suit only some of the models. */
  public Scope(TomlFile table, Collection<Composition> models) {
    Set<String> names = new LinkedHashSet<>();
    for (Composition model : models) {
      names.addAll(model.indexByName().keySet());
      // A name that two layers share is known, so that the message can call it ambiguous.
      model.layers().forEach(layer -> layer.parameters().forEach(own -> names.add(own.name())));
    }
    Stream.of(Layer.X, Quantity.P, Quantity.N).forEach(variable -> names.add(variable.name()));
    let = new Abbreviations(table, names, FormulaParser::parseWithSums);
    let.typed().keySet().forEach(name -> expansions.put(name, let.expand(name)));
  }

  /** Reads a quantity, in which an abbreviation such as alpha = "a" may name a parameter. */
  public Quantity quantity(String text, Composition model) {
    Quantity typed = Quantity.parse(text);
    List<Parameter> parameters = withNamesApart(model, typed).parameters();
    return new Quantity(
        typed.kind(),
        typed.variables().stream()
            .map(
                name ->
                    typed.isArgument(name)
                        ? name
                        : parameters.get(model.indexOf(parameterName(name, model))).name())
            .collect(toImmutableList()));
  }

  private String parameterName(String name, Composition model) {
    Expr meaning = expansions.get(Expr.variable(name));
    return meaning != null && meaning.op() == Op.VARIABLE && !model.indexByName().containsKey(name)
        ? meaning.name()
        : name;
  }

  /** Reads a formula, and checks that it has only the variables of its quantity. */
  public Statement statement(Composition original, Quantity quantity, String text) {
    Composition model = withNamesApart(original, quantity);
    Map<Expr, Expr> parameters = new HashMap<>();
    List<Expr> variables = model.variables();
    model.indexByName().forEach((name, i) -> parameters.put(Expr.variable(name), variables.get(i)));
    Expr typed = let.parse(text);
    Expr expanded = let.expand(typed);
    Set<Expr> nodes = Set.copyOf(Graphs.nodes(List.of(expanded)));
    if (nodes.size() > MAX_NODES) {
      throw new InvalidInputException(
          "with its abbreviations written out, the formula passes the limit of "
              + MAX_NODES
              + " distinct operations");
    }
    for (Expr variable : Sets.difference(Graphs.variables(expanded), parameters.keySet())) {
      checkArgumentName(variable, typed, model, quantity);
    }
    checkSums(expanded, quantity);
    return new Statement(
        model, quantity, Graphs.substitute(expanded, parameters), abbreviations(nodes, parameters));
  }

  /** Returns those that a formula uses, and a few others, which may be what it lacks. */
  private ImmutableMap<Expr, Expr> abbreviations(Set<Expr> used, Map<Expr, Expr> parameters) {
    Map<Expr, Expr> renamed = new HashMap<>(parameters);
    Map<Expr, Expr> kept = new LinkedHashMap<>();
    expansions.forEach(
        (name, value) -> {
          if (used.contains(value)
              || (kept.size() < MAX_SPARE && value.treeSize() <= MAX_SPARE_SIZE)) {
            kept.put(
                name,
                Graphs.fold(
                    value,
                    renamed,
                    (node, args) -> args.isEmpty() ? node : Expr.of(node.operation(), args)));
          }
        });
    return ImmutableMap.copyOf(kept);
  }

  private void checkArgumentName(Expr variable, Expr typed, Composition model, Quantity quantity) {
    Expr argument = quantity.kind().argument();
    if (variable.equals(argument) || (variable.equals(Layer.X) && argument.equals(Quantity.N))) {
      return;
    }
    String source =
        Graphs.variables(typed).stream()
            .filter(name -> expansions.containsKey(name))
            .filter(name -> Graphs.contains(let.expand(name), variable))
            .findFirst()
            .map(name -> "through the abbreviation " + name + ", ")
            .orElse("");
    if (List.of(Layer.X, Quantity.P, Quantity.N).contains(variable)) {
      throw new InvalidInputException(
          source
              + "the formula uses "
              + variable
              + ", but "
              + quantity
              + " is written in "
              + variablesOf(argument));
    }
    try {
      model.indexOf(variable.name());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(source + e.getMessage(), e);
    }
  }

  private static String variablesOf(Expr argument) {
    return argument.equals(Quantity.N) ? "n and sum(...)" : argument.name();
  }

  private static void checkSums(Expr formula, Quantity quantity) {
    if (quantity.kind() != Quantity.Kind.LOGLIK) {
      if (Graphs.nodes(List.of(formula)).stream().anyMatch(node -> node.op() == Op.SUM)) {
        throw new InvalidInputException(
            "sum(...) belongs in claims about loglik, and this one is about " + quantity);
      }
    } else if (SampleSums.hasFreeObservation(formula)) {
      throw new InvalidInputException(
          "x stands outside sum(...); for the term of one observation, write logpdf for loglik");
    }
  }

  /** Writes as layer.name each parameter whose name is hidden by p, n or an abbreviation. */
  private Composition withNamesApart(Composition model, Quantity quantity) {
    Set<Expr> taken = Sets.union(expansions.keySet(), Set.of(quantity.kind().argument()));
    Set<Expr> hidden = Sets.intersection(Set.copyOf(model.variables()), taken);
    return hidden.isEmpty()
        ? model
        : new Composition(model.layers().stream().map(layer -> qualified(layer, hidden)).toList());
  }

  private static Layer qualified(Layer layer, Set<Expr> hidden) {
    Map<Expr, Expr> renaming = Maps.toMap(hidden, name -> Expr.variable(layer.name() + "." + name));
    UnaryOperator<Expr> rename = formula -> Graphs.substitute(formula, renaming);
    return new Layer(
        layer.name(),
        layer.kind(),
        layer.parameters().stream()
            .map(own -> own.renamed(rename.apply(Expr.variable(own.name())).name()))
            .collect(toImmutableList()),
        rename.apply(layer.cdf()),
        new End(layer.lower().formula().map(rename)),
        new End(layer.upper().formula().map(rename)),
        layer.title(),
        layer.citation(),
        layer.builtIn());
  }
}
