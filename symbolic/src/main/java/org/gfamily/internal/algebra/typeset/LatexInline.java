package org.gfamily.internal.algebra.typeset;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;

/** Typesets a single formula in the parameters of a model, for LaTeX's math mode. */
public final class LatexInline {
  private LatexInline() {}

  /** Returns the formula in lines that fit a page; each after the first opens with its operator. */
  public static List<String> lines(Expr formula, Composition model) {
    FormulaSheet sheet =
        new FormulaSheet(
            model,
            Maps.uniqueIndex(model.variables(), Expr::name),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of());
    return new LatexFormula(new LatexNames(sheet), false)
        .lines(formula, false, Display.WIDTH).stream().map(Box::text).toList();
  }
}
