package org.gfamily.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class SampleTest {
  @Test
  void keepsEveryKindOfObservation() {
    List<Observation> rows =
        List.of(
            Observation.exact(2).withEntry(1),
            Observation.rightCensored(5).withCount(3),
            Observation.leftCensored(1),
            Observation.interval(2, 4));
    Sample sample = Sample.of(rows);
    assertThat(sample.observations())
        .isEqualTo(rows)
        .extracting(Observation::kind)
        .containsExactly(Observation.Kind.values());
    assertThat(sample.size()).isEqualTo(6);
    assertThat(sample.censoredCount()).isEqualTo(5);
    assertThat(sample.isTruncated()).isTrue();
    assertThatThrownBy(sample::values).hasMessageContaining("censored or truncated");
  }

  @Test
  void expandsFrequenciesAndSharesNoArray() {
    assertThat(Sample.of(List.of(Observation.exact(3).withCount(2), Observation.exact(1))).values())
        .containsExactly(3, 3, 1);
    double[] values = {1, 2};
    Sample sample = Sample.of(values);
    values[0] = 9;
    sample.values()[1] = 9;
    assertThat(sample).isEqualTo(Sample.of(1, 2));
  }

  @Test
  void refusesImpossibleData() {
    assertThatThrownBy(Sample::of)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no observations");
    assertThatThrownBy(() -> Sample.of(1, Double.NaN)).hasMessageContaining("observation 2");
    assertThatThrownBy(() -> Observation.interval(3, 2)).hasMessageContaining("(3, 2]");
    assertThatThrownBy(() -> Observation.exact(1).withCount(0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> Observation.exact(1).withEntry(2))
        .hasMessageContaining("entry time 2");
  }
}
