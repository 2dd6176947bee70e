/**
 * Series expansions of generated families, and moments from them.
 *
 * <p>{@link org.gfamily.series.Expansion} gives the classical expansion F = Σ c_k G^k and says
 * whether it converges; mostly it does not. {@link org.gfamily.series.SeriesMoments} sums a series
 * that does, for every generator. The classes named after authors give the coefficients that their
 * papers define, under the papers' symbols.
 */
@NullMarked
package org.gfamily.series;

import org.jspecify.annotations.NullMarked;
