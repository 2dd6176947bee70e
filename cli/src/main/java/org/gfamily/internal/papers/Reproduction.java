package org.gfamily.internal.papers;

import java.util.List;
import org.gfamily.internal.papers.check.CheckedTable;
import org.gfamily.internal.papers.check.Refit;
import org.gfamily.internal.papers.check.SeriesCheck;
import org.gfamily.internal.papers.check.SimulationCheck;
import org.gfamily.verify.Judgement;

/**
 * All that was recomputed of one paper.
 *
 * @param paper the paper
 * @param claims the verdicts on its formulas
 * @param series its series, at each of its fits of its own model
 * @param fits the rows of its tables of fits
 * @param tables its other tables
 * @param simulations its simulation studies
 */
public record Reproduction(
    Paper paper,
    List<Judgement> claims,
    List<SeriesCheck> series,
    List<Refit> fits,
    List<CheckedTable> tables,
    List<SimulationCheck> simulations) {}
