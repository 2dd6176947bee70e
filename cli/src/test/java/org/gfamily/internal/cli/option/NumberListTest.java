package org.gfamily.internal.cli.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberListTest {
  @Test
  void readsNumbersFractionsAndRanges() {
    assertThat(NumberList.parse("-1.5e-3, 1/4,−2,.5,-Inf,3:5").values())
        .containsExactly(-0.0015, 0.25, -2, 0.5, Double.NEGATIVE_INFINITY, 3, 4, 5);
  }

  @Test
  void stepsInDecimal() {
    assertThat(NumberList.parse("0:0.4:0.1").values()).containsExactly(0, 0.1, 0.2, 0.3, 0.4);
    assertThat(NumberList.parse("3:0:-2").values()).containsExactly(3, 1);
    assertThat(NumberList.parse("50:550:5").wholeNumbers("--sizes")).hasSize(101).endsWith(550);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,,2|not a number",
        "NaN|not a number",
        "1d|not a number",
        "0x10|not a number",
        "1e999|range of a double",
        "1e-999|range of a double",
        "1/0|range of a double",
        "5:1|never reaches",
        "1:5:0|never reaches",
        "1:2:3:4|not a range",
        "1:inf|not a range",
        "0:1e300:1e-300|at most",
        "1:60000,1:60000|at most"
      })
  void refusesWhatIsNoList(String text, String reason) {
    assertThatThrownBy(() -> NumberList.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void namesTheOptionOfANumberThatIsNotWhole() {
    assertThatThrownBy(() -> NumberList.parse("10,2.5").wholeNumbers("--sizes"))
        .hasMessage("--sizes: '2.5' is not a whole number");
  }

  @Property(seed = "1", tries = 300)
  void readsBackWhatIsPrinted(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    if (!Double.isNaN(value)) {
      assertThat(NumberText.parse(Numbers.exact(value))).isEqualTo(value);
    }
  }
}
