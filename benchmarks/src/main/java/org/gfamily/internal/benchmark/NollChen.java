package org.gfamily.internal.benchmark;

import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.study.Study;

/** The distribution that Zamani et al. (2021) simulate, on which everything is timed. */
final class NollChen {
  static final Model MODEL = Catalogue.standard().model("noll(chen)");

  private NollChen() {}

  static double[] truth() {
    return new double[] {2, 0.5, 1, 1};
  }

  static Study.Builder study() {
    return Study.builder(MODEL, truth());
  }
}
