package org.gfamily.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;

/** Draws as many units as a sample has, with replacement. Immutable. */
final class Resampler {
  private final List<Observation> rows;
  private final int[] rowOfUnit;

  Resampler(Sample sample) {
    rows = sample.observations();
    rowOfUnit =
        IntStream.range(0, rows.size())
            .flatMap(row -> IntStream.generate(() -> row).limit(rows.get(row).count()))
            .toArray();
  }

  Sample draw(RandomGenerator random) {
    int[] counts = new int[rows.size()];
    for (int i = 0; i < rowOfUnit.length; i++) {
      counts[rowOfUnit[random.nextInt(rowOfUnit.length)]]++;
    }
    List<Observation> drawn = new ArrayList<>();
    for (int row = 0; row < counts.length; row++) {
      if (counts[row] > 0) {
        drawn.add(rows.get(row).withCount(counts[row]));
      }
    }
    return Sample.of(drawn);
  }
}
