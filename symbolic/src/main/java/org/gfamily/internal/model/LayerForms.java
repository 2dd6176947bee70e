package org.gfamily.internal.model;

import java.util.Map;
import org.gfamily.internal.expr.Derivative;
import org.gfamily.internal.expr.Expr;
import org.gfamily.internal.stable.LogForms;

/** Finds a layer's log forms. */
final class LayerForms {
  private LayerForms() {}

  static LogForms of(Layer layer) {
    LogForms forms =
        new LogForms(
            layer.cdf().log(),
            Expr.ONE.minus(layer.cdf()).log(),
            Derivative.of(layer.cdf(), layer.kind().argument()).log());
    return layer.kind() == Layer.Kind.BASELINE
        ? forms
        : forms.substituted(Map.of(Layer.G, LogForms.INNER_LOG_CDF.exp()));
  }
}
