/**
 * What follows from a fit: confidence intervals, profile likelihoods, the bootstrap, goodness of
 * fit, likelihood-ratio tests and the ranking of models.
 */
@NullMarked
package org.gfamily.inference;

import org.jspecify.annotations.NullMarked;
