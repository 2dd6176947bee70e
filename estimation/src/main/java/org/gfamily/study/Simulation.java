package org.gfamily.study;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.simple.RandomSource;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.sampling.InversionTable;

/** Draws and fits the samples of a study, part by part. Thread-safe. */
final class Simulation {
  /** About ten evaluations of some 200 instructions. */
  private static final double WORK_FOR_AN_OBSERVATION = 2000;

  private final Study study;
  private final Schedule schedule;
  private final Censoring censoring;
  private final InversionTable sampler;
  private final List<Problem> problems;
  private final Scorer scorer;

  Simulation(Study study) {
    this.study = study;
    schedule = new Schedule(study.design());
    censoring = study.censoring();
    sampler = new InversionTable(study.model().distribution(study.truth()));
    problems =
        study.methods().stream()
            .map(method -> new Problem(study.model(), Criterion.of(method.code()), study.fixed()))
            .toList();
    scorer = new Scorer(study);
    Program.expect(
        WORK_FOR_AN_OBSERVATION
            * study.sizes().stream().mapToDouble(size -> size).sum()
            * study.design().replications()
            * problems.size());
  }

  /** Returns the tallies of a part, by method and then by free parameter. */
  List<ParameterTotals> run(long part) {
    int size = study.sizes().get(schedule.sizeIndex(part));
    List<Sample> samples = new ArrayList<>();
    for (int i = schedule.firstReplication(part); i < schedule.endReplication(part); i++) {
      samples.add(draw(size, i));
    }
    List<ParameterTotals> tallies = new ArrayList<>();
    for (Problem problem : problems) {
      Fitter fitter =
          study.usesFullSearch()
              ? Fitter.searching(problem)
              : Fitter.climbing(problem, study.truth());
      tallies.addAll(scorer.score(samples.stream().map(sample -> fit(fitter, sample)).toList()));
    }
    return tallies;
  }

  private Sample draw(int size, int replication) {
    byte[] state =
        Hashing.murmur3_128()
            .newHasher()
            .putLong(study.seed())
            .putInt(size)
            .putInt(replication)
            .hash()
            .asBytes();
    RandomGenerator random = RandomSource.XO_RO_SHI_RO_128_PP.create(state)::nextLong;
    try {
      return censoring.draw(size, sampler, random);
    } catch (InvalidInputException e) {
      throw new ComputationException(
          "at these parameters, " + study.model() + " gives values beyond the range of a double",
          e);
    }
  }

  private static FitOutcome fit(Fitter fitter, Sample sample) {
    try {
      return fitter.fit(sample);
    } catch (InvalidInputException | ComputationException e) {
      // As when a value rounds to an end of the support. The fit is counted as failed.
      return FitOutcome.FAILED;
    }
  }
}
