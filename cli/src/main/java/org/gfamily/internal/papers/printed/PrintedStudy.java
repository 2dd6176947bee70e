package org.gfamily.internal.papers.printed;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import org.gfamily.model.Model;
import org.gfamily.study.Study;

/**
 * A table of a simulation study of maximum likelihood.
 *
 * @param source the table in which it is printed
 * @param truth the true parameters, in the model's order
 * @param replications the number of samples of each size
 * @param cells its entries
 */
public record PrintedStudy(String source, List<Double> truth, int replications, List<Cell> cells) {
  /**
   * What is printed for one parameter at one sample size.
   *
   * @param n the sample size
   * @param parameter the model's name for the parameter
   * @param values the figures, under the keys of the command {@code simulate}
   */
  public record Cell(int n, String parameter, Map<String, PrintedNumber> values) {}

  /** Starts the same study. */
  public Study.Builder design(Model model) {
    return Study.builder(model, Doubles.toArray(truth))
        .sizes(cells.stream().map(Cell::n).distinct().toList())
        .replications(replications);
  }
}
