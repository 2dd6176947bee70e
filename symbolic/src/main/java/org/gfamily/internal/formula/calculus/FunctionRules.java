package org.gfamily.internal.formula.calculus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.FormulaFunction.Relation;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.formula.parser.FormulaParser;

/** The formulas in a function's description, as graphs at the arguments of a call. */
public final class FunctionRules {
  /** The variable of a description's formulas. */
  public static final Expr Z = Expr.variable("z");

  private static final Map<String, Expr> PARSED = new ConcurrentHashMap<>();

  private FunctionRules() {}

  /** Returns a formula of a function's description, in the names of its arguments. */
  public static Expr parse(FormulaFunction function, String formula) {
    return PARSED.computeIfAbsent(
        formula,
        text ->
            Graphs.substituteAndSimplify(
                FormulaParser.parse(text, Set.copyOf(function.arguments())), Map.of()));
  }

  /** Returns one value for each of a function's arguments, by the variable that stands for it. */
  public static <T> Map<Expr, T> bind(FormulaFunction function, List<T> values) {
    Map<Expr, T> bound = new HashMap<>();
    for (int i = 0; i < function.arity(); i++) {
      bound.put(Expr.variable(function.arguments().get(i)), values.get(i));
    }
    return bound;
  }

  /** Returns a related formula in the names of the arguments, if the operation has one. */
  public static Optional<Expr> template(Operation operation, Relation relation) {
    return Functions.find(operation)
        .flatMap(
            function ->
                Optional.ofNullable(function.relations().get(relation))
                    .map(formula -> parse(function, formula)));
  }

  /** Returns a formula that is related to a node, if that is a call and has one. */
  public static Optional<Expr> related(Expr node, Relation relation) {
    return template(node.operation(), relation)
        .map(
            formula ->
                Graphs.substitute(formula, bind(Functions.of(node.operation()), node.args())));
  }

  /** Returns the formulas that must not be negative for a node to have a real value. */
  public static Stream<Expr> domain(Expr node) {
    return Functions.find(node.operation()).stream()
        .flatMap(
            function ->
                function.domain().stream()
                    .map(
                        edge ->
                            Graphs.substitute(parse(function, edge), bind(function, node.args()))));
  }

  /** Replaces the chosen calls by their definitions, until none of them has one. */
  public static Expr expand(Expr formula, Predicate<Expr> chosen) {
    return expand(formula, chosen, new HashMap<>());
  }

  private static Expr expand(Expr formula, Predicate<Expr> chosen, Map<Expr, Expr> done) {
    return Graphs.fold(
        formula,
        done,
        (node, args) -> {
          Expr rebuilt = args.equals(node.args()) ? node : Expr.of(node.operation(), args);
          // The arguments are finished, and are not walked again inside a definition.
          args.forEach(arg -> done.putIfAbsent(arg, arg));
          return related(rebuilt, Relation.DEFINITION)
              .filter(definition -> chosen.test(rebuilt))
              .map(definition -> expand(definition, chosen, done))
              .orElse(rebuilt);
        });
  }
}
