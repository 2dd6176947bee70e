/**
 * What a sample says without a model: survival curves, histograms, and the points of P-P, Q-Q and
 * total-time-on-test plots.
 */
@NullMarked
package org.gfamily.empirical;

import org.jspecify.annotations.NullMarked;
