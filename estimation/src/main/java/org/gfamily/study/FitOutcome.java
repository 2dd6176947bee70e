package org.gfamily.study;

import java.util.function.IntToDoubleFunction;
import org.gfamily.internal.search.LocalFit.Kind;

/**
 * What a study needs of one fit. The functions take a parameter's place in the model, and give NaN
 * for what does not exist.
 */
record FitOutcome(Kind kind, IntToDoubleFunction estimate, IntToDoubleFunction standardError) {
  static final FitOutcome FAILED = new FitOutcome(Kind.FAILED, i -> Double.NaN, i -> Double.NaN);
}
