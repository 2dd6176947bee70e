package org.gfamily.internal.typeset;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import org.gfamily.internal.derive.Sheet;
import org.gfamily.internal.expr.Expr;
import org.gfamily.internal.model.Composition;

/** Typesets a single formula in the parameters of a model, for LaTeX's math mode. */
public final class LatexInline {
  private LatexInline() {}

  /** Returns the formula in lines that fit a page; each after the first opens with its operator. */
  public static List<String> lines(Expr formula, Composition model) {
    Sheet sheet =
        new Sheet(
            model,
            Maps.uniqueIndex(model.variables(), Expr::name),
            ImmutableMap.of(),
            ImmutableMap.of(),
            ImmutableMap.of());
    return new LatexFormula(new LatexNames(sheet), false)
        .lines(formula, false, Display.WIDTH).stream().map(Box::text).toList();
  }
}
