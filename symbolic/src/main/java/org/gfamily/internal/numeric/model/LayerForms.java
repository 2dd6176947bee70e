package org.gfamily.internal.numeric.model;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.stable.LogForms;

/**
 * The log forms of each layer, found once and shared by all models that use it. A cdf with abs(w)
 * is rewritten apart for w &lt; 0 and for w ≥ 0, so that (w + |w|)/2 never cancels.
 */
final class LayerForms {
  /** The points drawn for a layer with cases, and how many a case needs to judge signs by. */
  private static final int POINTS_FOR_CASES = 4000;

  private static final int LEAST_POINTS = 24;
  private static final int MOST_SPLITS = 5;

  private static final LoadingCache<Layer, LogForms> FORMS =
      CacheBuilder.newBuilder()
          .maximumSize(500)
          .build(CacheLoader.from(layer -> new LayerForms(layer).rewrite()));

  private final Layer layer;
  private final Expr argument;

  /** The parameters, then the argument: the coordinates of a sample point. */
  private final List<Expr> variables;

  private LayerForms(Layer layer) {
    this.layer = layer;
    argument = layer.kind().argument();
    variables = ImmutableList.<Expr>builder().addAll(layer.variables()).add(argument).build();
  }

  static LogForms of(Layer layer) {
    return FORMS.getUnchecked(layer);
  }

  /** Returns the absolute values that depend on an argument, innermost first. */
  static List<Expr> caseDistinctions(Expr cdf, Expr argument) {
    return Graphs.nodes(List.of(cdf)).stream()
        .filter(node -> node.op() == Op.ABS && Graphs.contains(node, argument))
        .toList();
  }

  private LogForms rewrite() {
    Domain domain = new Domain(layer);
    Random random = new Random(1);
    int count =
        caseDistinctions(layer.cdf(), argument).isEmpty() ? LogForms.SAMPLES : POINTS_FOR_CASES;
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] parameters = domain.parameters(i, random);
      double[] point = Arrays.copyOf(parameters, variables.size());
      point[parameters.length] = domain.support(parameters).at(Domain.coordinate(i, random));
      points.add(point);
    }
    return byCases(layer.cdf(), points, MOST_SPLITS);
  }

  private LogForms byCases(Expr cdf, List<double[]> points, int splits) {
    List<Expr> distinctions = caseDistinctions(cdf, argument);
    if (distinctions.isEmpty() || splits == 0) {
      return inOnePiece(cdf, points);
    }
    Expr abs = distinctions.get(0);
    Expr condition = abs.arg(0);
    Program program = Program.compile(List.of(condition), variables, List.of());
    IntFunction<LogForms> side =
        sign -> {
          List<double[]> within =
              points.stream().filter(point -> sign * program.at(point).evaluate()[0] > 0).toList();
          Map<Expr, Expr> resolved = Map.of(abs, condition.times(Expr.number(sign)));
          return within.size() < LEAST_POINTS
              ? inOnePiece(cdf, points)
              : byCases(Graphs.substitute(cdf, resolved), within, splits - 1);
        };
    return LogForms.byCases(condition, side.apply(-1), side.apply(1));
  }

  private LogForms inOnePiece(Expr cdf, List<double[]> points) {
    Map<Expr, double[]> samples = new HashMap<>();
    for (int j = 0; j < variables.size(); j++) {
      double[] column = new double[LogForms.SAMPLES];
      for (int i = 0; i < column.length; i++) {
        column[i] = points.get(i % points.size())[j];
      }
      samples.put(variables.get(j), column);
    }
    return LogForms.of(cdf, argument, layer.kind() == Layer.Kind.GENERATOR, samples);
  }
}
