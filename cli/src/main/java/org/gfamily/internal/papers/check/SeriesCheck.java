package org.gfamily.internal.papers.check;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.papers.printed.PrintedFit;
import org.gfamily.model.Model;
import org.gfamily.series.ClassicalSum.PartialSum;
import org.gfamily.series.Coefficients;
import org.gfamily.series.Convergence;
import org.gfamily.series.SeriesMoment;
import org.gfamily.series.SeriesMoments;

/**
 * A paper's series for the mean beside quadrature, at estimates that the paper prints.
 *
 * @param at the row with those estimates
 * @param mean the mean by quadrature, and by the series that always converges
 * @param partialSums the paper's series, with every sum cut at three indices in turn
 * @param convergence the verdict on the paper's series
 * @param misprint what was corrected before summing; or empty
 */
public record SeriesCheck(
    PrintedFit at,
    SeriesMoment mean,
    List<PartialSum> partialSums,
    Convergence convergence,
    String misprint) {
  /** Sums a series at the estimates of a row. */
  public static SeriesCheck of(Model model, PrintedFit row, MeanSeries series) {
    List<Integer> cuts = List.of(series.lastCut() / 4, series.lastCut() / 2, series.lastCut());
    List<Coefficients> tables = cuts.stream().map(series.coefficients()::apply).toList();
    List<PartialSum> sums = new ArrayList<>();
    for (Coefficients table : tables) {
      sums.add(new PartialSum(cuts.get(sums.size()), series.sum(table)));
    }
    Coefficients longest = tables.get(tables.size() - 1);
    return new SeriesCheck(
        row,
        SeriesMoments.of(model, row.values()).raw(1),
        List.copyOf(sums),
        longest.convergence(),
        longest.misprint());
  }
}
