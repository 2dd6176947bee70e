package org.gfamily.internal.algebra.typeset;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.algebra.derive.Symbol;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/** Puts in expm1 and log1p where a programmer would, so that code in doubles keeps its digits. */
final class CarefulForm {
  private final FormulaSheet sheet;
  private final Map<Expr, Abbreviation> abbreviations = new LinkedHashMap<>();
  private final Map<Expr, Expr> rewritten = new HashMap<>();

  private CarefulForm(FormulaSheet sheet) {
    this.sheet = sheet;
  }

  static FormulaSheet of(FormulaSheet sheet) {
    CarefulForm form = new CarefulForm(sheet);
    sheet
        .abbreviations()
        .forEach((name, entry) -> form.abbreviations.put(name, entry.withParts(form::rewrite)));
    return new FormulaSheet(
        sheet.model(),
        sheet.parameters(),
        ImmutableMap.copyOf(Maps.transformValues(sheet.formulas(), form::rewrite)),
        ImmutableMap.copyOf(form.abbreviations),
        sheet.omitted());
  }

  private Expr rewrite(Expr formula) {
    return Graphs.fold(
        formula,
        rewritten,
        (node, args) -> args.isEmpty() ? node : improved(Expr.of(node.operation(), args)));
  }

  private Expr improved(Expr node) {
    if (node.op() == Op.LOG) {
      return log(node.arg(0));
    }
    if (node.op() == Op.SUBTRACT && node.arg(1).equals(Expr.ONE)) {
      return lessOne(node.arg(0)).orElse(node);
    }
    if (node.op() == Op.SUBTRACT && node.arg(0).equals(Expr.ONE)) {
      return lessOne(node.arg(1)).map(Expr::negate).orElse(node);
    }
    return node;
  }

  private Optional<Expr> lessOne(Expr value) {
    return exponent(value).map(exponent -> Expr.of(Op.EXPM1, exponent));
  }

  /** Returns the log of an exponential or a real power, which may stand behind an abbreviation. */
  private Optional<Expr> exponent(Expr value) {
    Abbreviation entry = sheet.abbreviations().get(value);
    Expr formula =
        entry != null && entry.kind() == Abbreviation.Kind.FORMULA
            ? rewrite(entry.parts().get(0))
            : value;
    if (formula.op() == Op.POWER && !formula.arg(1).isNumber()) {
      return Optional.of(formula.arg(1).times(log(formula.arg(0))));
    }
    if (formula.op() == Op.MULTIPLY && complement(value).isPresent()) {
      // A probability such as (1 + c x) exp(-x): the other factor must be positive too.
      return exponent(formula.arg(1))
          .map(last -> log(formula.arg(0)).plus(last))
          .or(() -> exponent(formula.arg(0)).map(first -> first.plus(log(formula.arg(1)))));
    }
    return formula.op() == Op.EXP ? Optional.of(formula.arg(0)) : Optional.empty();
  }

  private Expr log(Expr value) {
    if (value.op() == Op.ADD && value.args().contains(Expr.ONE)) {
      return Expr.of(Op.LOG1P, value.arg(1 - value.args().indexOf(Expr.ONE)));
    }
    if (value.op() == Op.SUBTRACT && value.arg(0).equals(Expr.ONE)) {
      return Expr.of(Op.LOG1P, value.arg(1).negate());
    }
    return complement(value)
        .map(other -> logOfProbability(value, other))
        .orElseGet(() -> Expr.of(Op.LOG, value));
  }

  /** Names the log of a probability, which near 1 must come from the complement. */
  private Expr logOfProbability(Expr probability, Expr complement) {
    // No parameter or other abbreviation has a name with a space.
    Expr name = Expr.variable("log " + probability.name());
    Expr formula =
        exponent(probability)
            .orElseGet(() -> Expr.of(Op.LOG1P, complement.over(probability)).negate());
    Symbol symbol = new Symbol(name, name.name(), false, ImmutableList.of());
    abbreviations.putIfAbsent(
        name, new Abbreviation(symbol, Abbreviation.Kind.FORMULA, ImmutableList.of(formula), ""));
    return name;
  }

  private Optional<Expr> complement(Expr value) {
    return Optional.ofNullable(sheet.abbreviations().get(value))
        .map(Abbreviation::symbol)
        .filter(symbol -> symbol.partials().isEmpty())
        .flatMap(
            symbol ->
                sheet.abbreviations().values().stream()
                    .map(Abbreviation::symbol)
                    .filter(
                        other ->
                            other.letter().equals(symbol.letter())
                                && other.barred() != symbol.barred()
                                && other.partials().isEmpty())
                    .findFirst())
        .map(Symbol::variable);
  }
}
