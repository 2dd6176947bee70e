package org.gfamily.internal.report.result;

import com.google.common.collect.Lists;
import java.util.List;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.Surface;
import org.gfamily.internal.report.figure.Trace;

/** The numbers behind figures, for users who redraw them with tools of their own. */
public final class FigureDocument {
  private FigureDocument() {}

  /** Returns one table of all points; the figures are all plots or all surfaces. */
  public static Document of(List<FigurePanel> figures) {
    Table.Builder table = Table.builder("points", "");
    (figures.get(0) instanceof Plot
            ? List.of("figure", "series", "x", "y")
            : List.of("figure", "x", "y", "value"))
        .forEach(key -> table.column(key, key));
    List<Json> json =
        figures.stream()
            .map(
                figure ->
                    figure instanceof Plot plot ? add(plot, table) : add((Surface) figure, table))
            .toList();
    return Document.builder("Figures")
        .table(table.build())
        .build(Json.object().put("figures", json));
  }

  private static Json add(Plot plot, Table.Builder table) {
    for (Trace trace : plot.traces()) {
      for (int i = 0; i < trace.x().length(); i++) {
        table.row(
            Cell.text(plot.title()),
            Cell.text(trace.name()),
            Cell.number(trace.x().get(i)),
            Cell.number(trace.y().get(i)));
      }
    }
    return labels(plot).put("series", plot.traces().stream().map(FigureDocument::json).toList());
  }

  private static Json json(Trace trace) {
    return Json.object()
        .put("name", trace.name())
        .put("kind", trace.kind())
        .put("x", trace.x().asList())
        .put("y", trace.y().asList());
  }

  private static Json add(Surface surface, Table.Builder table) {
    int width = surface.columns().length();
    for (int i = 0; i < surface.values().length(); i++) {
      table.row(
          Cell.text(surface.title()),
          Cell.number(surface.columns().get(i % width)),
          Cell.number(surface.rows().get(i / width)),
          Cell.number(surface.values().get(i)));
    }
    return labels(surface)
        .put("x", surface.columns().asList())
        .put("y", surface.rows().asList())
        .put("values", Lists.partition(surface.values().asList(), width));
  }

  private static Json labels(FigurePanel figure) {
    return Json.object()
        .put("title", figure.title())
        .put("x_label", figure.x().label())
        .put("y_label", figure.y().label());
  }
}
