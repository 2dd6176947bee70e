package org.gfamily.internal.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfamily.data.Observation;

class RowOrderTest {
  @Property(tries = 50, seed = "1")
  void agreesWithAPlainSort(@ForAll List<Double> values) {
    List<Observation> rows = values.stream().map(Observation::exact).toList();
    Comparator<Observation> order = Comparator.comparingDouble(Observation::left);
    assertThat(List.of(RowOrder.sorted(rows, Observation::left, order)))
        .isEqualTo(rows.stream().sorted(order).toList());
  }
}
