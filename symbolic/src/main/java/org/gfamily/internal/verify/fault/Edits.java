package org.gfamily.internal.verify.fault;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.verify.claim.Statement;

/** Repairs of a slip in one place: a sign, a term or factor too many, an exponent, a name. */
final class Edits {
  private static final int MAX_NAMES = 16;

  private final Statement statement;
  private final Wording wording;
  private final List<Expr> nodes;
  private final List<Expr> names;
  private final SetMultimap<Expr, Expr> usersOfParts = LinkedHashMultimap.create();

  Edits(Statement statement) {
    this.statement = statement;
    wording = new Wording(statement);
    // The outermost first: a slip is then named in the claim rather than in an abbreviation.
    nodes = Graphs.nodes(List.of(statement.formula())).reverse();
    nodes.forEach(user -> user.args().forEach(part -> usersOfParts.put(part, user)));
    names =
        Stream.concat(
                statement.model().variables().stream(),
                Stream.concat(
                    Graphs.variables(statement.formula()).stream(),
                    statement.usableAbbreviations().stream()))
            .distinct()
            .limit(MAX_NAMES)
            .toList();
  }

  /** Returns the changes of one sign. */
  Stream<Repair> signs() {
    return nodes.stream().flatMap(this::signs);
  }

  /** Returns the removals of one term or factor. */
  Stream<Repair> removals() {
    return nodes.stream().flatMap(this::removals);
  }

  /** Returns the changes of one operation, exponent, number or name. */
  Stream<Repair> misprints() {
    return Stream.concat(
        nodes.stream().flatMap(node -> misprints(node, operations(node))),
        nodes.stream().flatMap(node -> misprints(node, arguments(node))));
  }

  private Stream<Repair> signs(Expr node) {
    if (node.op() == Op.NEGATE) {
      return wrongSign(node, node.arg(0), node.arg(0));
    }
    if (!isSum(node)) {
      return Stream.empty();
    }
    Op opposite = node.op() == Op.ADD ? Op.SUBTRACT : Op.ADD;
    return Stream.concat(
        wrongSign(node, Expr.of(opposite, node.args()), node.arg(1)),
        wrongSign(node, Expr.of(node.operation(), node.arg(0).negate(), node.arg(1)), node.arg(0)));
  }

  private Stream<Repair> wrongSign(Expr node, Expr replacement, Expr term) {
    return replace(
        node,
        replacement,
        () -> "the sign of one term is wrong: " + wording.of(term) + wording.context(node));
  }

  private Stream<Repair> removals(Expr node) {
    if (!isSum(node) && node.op() != Op.MULTIPLY && node.op() != Op.DIVIDE) {
      return Stream.empty();
    }
    String extra = isSum(node) ? "it has an extra term " : "it has an extra factor ";
    Expr neutral = isSum(node) ? Expr.ZERO : Expr.ONE;
    Expr second = node.op() == Op.DIVIDE ? Expr.ONE.over(node.arg(1)) : node.arg(1);
    return Stream.concat(
        replace(node, node.arg(0), () -> extra + wording.of(second) + wording.context(node)),
        replace(
            node,
            node.withArgs(List.of(neutral, node.arg(1))),
            () -> extra + wording.of(node.arg(0)) + wording.context(node)));
  }

  private Stream<Repair> misprints(Expr node, Stream<Expr> replacements) {
    return replacements
        .filter(replacement -> !replacement.equals(node))
        .flatMap(
            replacement ->
                replace(
                    node,
                    replacement,
                    () -> wording.of(node) + " should be " + wording.of(replacement)));
  }

  private static Stream<Expr> operations(Expr node) {
    Stream<Expr> lookalikes =
        FunctionRules.related(node, FormulaFunction.Relation.LOOKALIKE).stream();
    return switch (node.op()) {
      case MULTIPLY -> Stream.of(Expr.of(Op.DIVIDE, node.args()), Expr.of(Op.POWER, node.args()));
      case DIVIDE -> Stream.of(Expr.of(Op.MULTIPLY, node.args()), node.arg(1).over(node.arg(0)));
      case POWER ->
          Stream.of(
                  node.arg(1).minus(Expr.ONE),
                  node.arg(1).plus(Expr.ONE),
                  node.arg(1).negate(),
                  Expr.ONE.over(node.arg(1)),
                  Expr.ONE)
              .map(node.arg(0)::pow);
      default ->
          node.args().size() == 1 ? Stream.concat(lookalikes, Stream.of(node.arg(0))) : lookalikes;
    };
  }

  private Stream<Expr> arguments(Expr node) {
    return IntStream.range(0, node.args().size())
        .boxed()
        .flatMap(
            index ->
                alternatives(node.arg(index))
                    .map(
                        alternative -> {
                          List<Expr> args = new ArrayList<>(node.args());
                          args.set(index, alternative);
                          return Expr.of(node.operation(), args);
                        }));
  }

  private Stream<Expr> alternatives(Expr argument) {
    if (argument.isNumber()) {
      return Stream.of(
          argument.plus(Expr.ONE),
          argument.minus(Expr.ONE),
          argument.times(Expr.TWO),
          argument.over(Expr.TWO));
    }
    return names.contains(argument)
        ? Stream.concat(
            names.stream(),
            Stream.of(argument.minus(Expr.ONE), argument.plus(Expr.ONE), Expr.ONE.minus(argument)))
        : Stream.empty();
  }

  /** Replaces a part everywhere, and if it has several uses, in each of them alone. */
  private Stream<Repair> replace(Expr node, Expr replacement, Supplier<String> fault) {
    Set<Expr> users = usersOfParts.get(node);
    Stream<Repair> single =
        users.stream()
            .filter(user -> users.size() > 1)
            .map(
                user -> {
                  List<Expr> args =
                      Lists.transform(user.args(), arg -> arg.equals(node) ? replacement : arg);
                  return substituted(
                      user, Expr.of(user.operation(), args), () -> fault.get() + wording.use(user));
                });
    return Stream.concat(Stream.of(substituted(node, replacement, fault)), single);
  }

  private Repair substituted(Expr node, Expr replacement, Supplier<String> fault) {
    return new Repair(Graphs.substitute(statement.formula(), Map.of(node, replacement)), fault);
  }

  private static boolean isSum(Expr node) {
    return node.op() == Op.ADD || node.op() == Op.SUBTRACT;
  }
}
