package org.gfamily.internal.report.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gfamily.data.Observation.exact;
import static org.gfamily.data.Observation.interval;
import static org.gfamily.data.Observation.leftCensored;
import static org.gfamily.data.Observation.rightCensored;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.DateOrder;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeReading;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.DataLimits;
import org.gfamily.internal.report.input.grid.ReadingChoices;
import org.gfamily.internal.report.input.grid.Separator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataReadingTest {
  /** Reads with choices that are written as the flags which the messages advise. */
  static DataSet read(byte[] bytes, String flags) {
    ReadingChoices.Builder choices = ReadingChoices.NONE.toBuilder();
    Iterator<String> words = Splitter.on(' ').omitEmptyStrings().split(flags).iterator();
    while (words.hasNext()) {
      String flag = words.next();
      switch (flag) {
        case "--list" -> choices.list(true);
        case "--failure" -> choices.failure(Splitter.on(',').splitToList(words.next()));
        case "--separator" -> choices.separator(Separator.named(words.next()).orElseThrow());
        case "--decimal" -> choices.decimal(DecimalMark.named(words.next()).orElseThrow());
        case "--dates" -> choices.dates(DateOrder.valueOf(words.next().toUpperCase(Locale.ROOT)));
        case "--ranges" ->
            choices.ranges(RangeReading.valueOf(words.next().toUpperCase(Locale.ROOT)));
        case "--sheet" -> choices.sheet(words.next());
        default ->
            choices.column(
                ColumnRole.ALL.stream()
                    .filter(role -> role.flag().equals(flag))
                    .findAny()
                    .orElseThrow(),
                words.next());
      }
    }
    return DataSet.read(new ByteArrayInputStream(bytes), "standard input", choices.build());
  }

  private static DataSet read(String text, String flags) {
    return read(text.getBytes(UTF_8), flags);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n2.25\n3\n40.5\n0.5\n",
        "1.5, 2.25, 3,\n40.5, 0.5.",
        "1.5,2.25,3,40.5,0.5",
        "1.5, 2.25, 3, 40.5 and 0.5.",
        "Times of relief\n1.5 2.25 3\n40.5 0.5",
        "20 patients\n2024-01-05\nV1\n1.5\n2.25\n3\n40.5\n0.5",
        "Life (h)\n1,5\n2,25\n3\n40,5\n0,5",
        "Zeit;Notiz\n1,5;gut, sehr\n2,25;\n3;\n40,5;\n0,5;",
        "unit,x\nA,NA\nB,1.5\nC,2.25\nD,3\nE,40.5\nF,0.5",
        "1.5 2.25 3\r40.5\t0.5",
        "1.5, 2.25\n3, 40.5 0.5.\n",
        "1.5, 2.25,\n3, 40.5,\n0.5",
        "1.5; 2.25; 3; 40.5; 0.5",
        "1,5; 2,25; 3; 40,5; 0,5",
        "1,5 2,25 3 40,5 0,5",
        "c(1.5, 2.25, 3L,\n  40.5, 0.5)",
        "# times\nx <- c(\n1.5,2.25,\n3,40.5,0.5\n);",
        "x = np.array([1.5, 2.25, 3, 40.5, .5])",
        "[1] 1.5 2.25 3.00\n[4] 40.5 0.5",
        "The data (Smith, 1987) are: 1.5, 2.25, 3,\n40.5, 0.5.",
        "Table 2: Relief times of 20 patients\n1.5 2.25 3\n40.5 0.5",
        "Relief times, in minutes\n\n1.5, 2.25, 3\n40.5, 0.5",
        "Data set 1\n1.5\n2.25\n3\n40.5\n0.5",
        "Relief time\n1.5\n2.25 # checked\n\n3\n40.5\n5e-1",
        "\ufeffx\r\n1,5\r\n2,25\r\n3\r\n40,5\r\n0,5\r\n",
        "\"x\"\n\"1,5\"\n\"2,25\"\n\"3\"\n\"40,5\"\n\"0,5\"",
        "x,\n1.5,\n2.25,\n3,\n40.5,\n0.5,\n",
        "\"\",\"x\"\n\"1\",1.5\n\"2\",2.25\n\"3\",3\n\"4\",40.5\n\"5\",0.5\n",
        "\"\",\"x\"\n\"3\",1.5\n\"9\",2.25\n\"4\",3\n\"7\",40.5\n\"8\",0.5\n",
        "\"\";\"x\"\n\"1\";1,5\n\"2\";2,25\n\"3\";3\n\"4\";40,5\n\"5\";0,5\n",
        "\"x\"\n\"1\" 1.5\n\"2\" 2.25\n\"3\" 3\n\"4\" 40.5\n\"5\" 0.5\n",
        ",x\n0,1.5\n1,2.25\n2,3\n3,40.5\n4,0.5\n",
        "ID\tHours\n1\t1.5\n2\t2.25\n3\t3\n4\t40.5\n5\t0.5\n",
        "Report 2024,\n,\nunit,life\nA 1,1.5\n\"B, old\",2.25\nC,3\nD,40.5\nE,0.5\n,\n",
        "| x |\n|---|\n| 1.5 |\n| 2.25 |\n| 3 |\n| 40.5 |\n| 0.5 |",
        "\uff11.5\u00a02.25 3\u200b 40.5 0.5"
      })
  void readsTheSameValuesFromEveryForm(String text) {
    assertThat(read(text, "").sample().values()).containsExactly(1.5, 2.25, 3, 40.5, 0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 12+ 3",
        "1.5, 12 +, 3.",
        "1.5\n>12\n3",
        "time,status\n1.5,1\n12,0\n3,1",
        "STATUS; Time (h)\n1;1,5\n0;12\n1;3",
        "Trial 7\n\ntime status\n1.5 1\n12 0\n3 1",
        "time,status\nh,-\n1.5,1.0\n12,0.0\n3,1.0",
        "days,event\n1.5,TRUE\n12,FALSE\n3,TRUE",
        "age,time,status\n60,1.5,failed\n70,12,censored\n50,3,failed",
        "\"\",\"time\",\"status\"\n\"1\",1.5,1\n\"2\",12,0\n\"3\",3,1",
        "\"time\" \"status\"\n\"1\" 1.5 1\n\"2\" 12 0\n\"3\" 3 1",
        "left,right\n1.5,1.5\n12,\n3,3",
        "left,right\n1.5,1.5\n12,0\n3,3",
        "Right\tLeft\n1.5\t1.5\nInf\t12\n3\t3"
      })
  void readsCensoredTimesFromEveryForm(String text) {
    assertThat(read(text, "").sample().observations())
        .containsExactly(exact(1.5), rightCensored(12), exact(3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252", "UTF-8"})
  void decodes(String encoding) {
    DataSet data = read("durée\n1.5\n2\n".getBytes(Charset.forName(encoding)), "");
    assertThat(data.columns()).containsExactly("durée");
    assertThat(data.sample().values()).containsExactly(1.5, 2);
  }

  @Test
  void readsIntervalsCountsAndEntries() {
    DataSet data = read("left,right,count,entry\n0,2,3,\n,4,1,NA\n2,5,4,1\n7,8,0,\n9,Inf,1,0", "");
    assertThat(data.sample().observations())
        .containsExactly(
            interval(0, 2).withCount(3),
            leftCensored(4),
            interval(2, 5).withCount(4).withEntry(1),
            rightCensored(9).withEntry(0));
  }

  @Test
  void saysWhatItRead() {
    assertThat(read("time,status,age\n5,1,60\nNA,1,61\n7,0,62\n9,,63\n2,1,64", "").summary())
        .isEqualTo(
            "Read standard input, columns 'time' (value), 'status' (status): n = 3, 1 right-censored, from 2 to 7."
                + " The reader skipped 2 missing values, the first on line 3; did not use 'age'.");
    assertThat(read("x\nNA\n1\n#N/A\n2", "").missing()).isEqualTo(2);
    assertThat(read("unit,x\nA,NA\nB,\nC,1\nD,2", "").missing()).isEqualTo(2);
  }

  @Test
  void readsAWideBlockAsOneListAndSaysSo() {
    DataSet data = read("1.1 1.4 1.3 1.7\n1.9 1.8 1.6 2.2\n1.7 2.7 4.1 1.8", "");
    assertThat(data.sample().size()).isEqualTo(12);
    assertThat(data.summary()).contains("3 rows of 4 numbers as one list");
  }

  static Stream<Arguments> ambiguities() {
    return Stream.of(
        Arguments.of("x\n980\n1,234\n", 3, "--decimal point", List.of(980.0, 1234.0)),
        Arguments.of("x\n980\n1,234\n", 3, "--decimal comma", List.of(980.0, 1.234)),
        Arguments.of("1,234", 1, "--separator comma", List.of(1.0, 234.0)),
        Arguments.of("5.5, 1,234, 17", 1, "--decimal point", List.of(5.5, 1234.0, 17.0)),
        Arguments.of("1.2, 5. 1, 7, 8", 1, "--separator space", List.of(1.2, 5.0, 1.0, 7.0, 8.0)),
        Arguments.of("1,5\n2\n3,25", 1, "--decimal comma", List.of(1.5, 2.0, 3.25)),
        Arguments.of("x\n\"1,234\"\n\"2,500\"", 2, "--decimal point", List.of(1234.0, 2500.0)),
        Arguments.of("id;x\n1;5.248\n2;980", 2, "--decimal comma", List.of(5248.0, 980.0)),
        Arguments.of("980\n1 234\n2 500", 2, "--separator line", List.of(980.0, 1234.0, 2500.0)),
        Arguments.of("a,b\n1.5,2.5\n3,4", 1, "--column b", List.of(2.5, 4.0)),
        Arguments.of("time,d\n5,1\n3,0", 1, "--status none", List.of(5.0, 3.0)),
        Arguments.of("1.5,2.5\n3.5,4", 1, "--list", List.of(1.5, 2.5, 3.5, 4.0)),
        Arguments.of("1.5\t1\n3.5\t0", 1, "--status none", List.of(1.5, 3.5)),
        Arguments.of("time,status\n5,1\n3,2", 3, "--failure 2", List.of(5.0, 3.0)),
        Arguments.of("time,censored\n5,1\n3,0", 2, "--failure 0", List.of(5.0, 3.0)));
  }

  @ParameterizedTest
  @MethodSource("ambiguities")
  void namesTheLineAndTheFlagThatSettlesAnAmbiguity(
      String text, int line, String flags, List<Double> values) {
    assertThatThrownBy(() -> read(text, ""))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("line " + line + ":", flags.split(" ", -1)[0]);
    assertThat(read(text, flags).sample().observations())
        .extracting(row -> row.left())
        .isEqualTo(values);
  }

  @Test
  void takesEveryOtherCodeAsCensored() {
    assertThat(read("5,1\n3,2\n4,1", "--column 1 --status 2 --failure 2").sample().observations())
        .containsExactly(rightCensored(5), exact(3), rightCensored(4));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("1.3 2.9\n11.99319.172 4 5", "line 2: '11.99319.172' is not a number"),
        Arguments.of("11.99319.172\n4\n5", "line 1: '11.99319.172' is not a number"),
        Arguments.of("x\nabout 5\n4\n5", "line 2: 'about'"),
        Arguments.of("x\n1.5\n2\n3d", "line 4: '3d'"),
        Arguments.of("x\n#DIV/0!\n2\n3", "line 2: '#DIV/0!'"),
        Arguments.of("1\n2\n10²", "line 3"),
        Arguments.of("1\nInf\n3", "line 2: 'Inf' is not a finite number"),
        Arguments.of("1\n1e999\n3", "line 2: '1e999' is outside"),
        Arguments.of("a;x\nb;1.5\nc;2,5", "line 3: '2,5' does not have the decimal point"),
        Arguments.of("time,status\n1.5,1\n2,5,1", "line 3: 3 cells"),
        Arguments.of("time,status\n1.5,1\n12+,1", "line 3: '12+' contradicts"),
        Arguments.of("unit,x\na,1\nb,2\nTotal,3\nc,4", "line 4: a row marked 'Total'"),
        Arguments.of("left,right\n1,2\n5,3", "line 3: the left end 5 is above"),
        Arguments.of("left,count\n1,2\n5,3", "need a right column"),
        Arguments.of("x,count\n1,2\n5,-1", "line 3: the count '-1'"),
        Arguments.of("time,entry\n3,1\n5,6", "line 3: the entry time 6"),
        Arguments.of("a,x\nb,1\n\"c,2\nd,3", "line 3"),
        Arguments.of("t <- c(1, 2)\ns <- c(1, 0)", "is not a number"),
        Arguments.of("time,status\n", "no numbers"),
        Arguments.of("", "nothing in it"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void refusesWhatIsBroken(String text, String message) {
    assertThatThrownBy(() -> read(text, ""))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  /** Holding the rows would take far more memory than refusing them does. */
  @ParameterizedTest
  @ValueSource(strings = {"1.5,1\n", "1.5 "})
  void refusesTooManyRowsBeforeReadingThemAll(String row) {
    ByteArrayInputStream rows =
        new ByteArrayInputStream(row.repeat(DataLimits.OBSERVATIONS + 50_000).getBytes(UTF_8));
    assertThatThrownBy(() -> DataSet.read(rows, "standard input", ReadingChoices.NONE))
        .hasMessageContaining("limit of 5000000 observations");
    assertThat(rows.available()).isPositive();
  }

  @Test
  void refusesEndlessInput() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> DataSet.read(endless, "standard input", ReadingChoices.NONE))
        .hasMessageContaining("limit of 100 MB");
  }

  @Property(tries = 100, seed = "1")
  void raggedListsKeepEveryValue(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.doubles(9 + random.nextInt(60), -50, 5000).toArray();
    String separator = List.of(", ", ",", " ", "\t", "; ").get(random.nextInt(5));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      text.append(values[i]).append(i == 2 || (i > 7 && random.nextInt(5) == 0) ? "\n" : separator);
    }
    assertThat(read(text.toString(), "").sample().values()).containsExactly(values);
  }

  @Property(tries = 1000, seed = "2")
  void anyTextIsReadOrRefused(
      @ForAll
          @StringLength(max = 25)
          @Chars({
            '0', '1', '5', '.', ',', ';', ' ', '\t', '\n', '"', '+', '-', 'x', '(', ')', '#', '|'
          })
          String text) {
    try {
      assertThat(read(text, "").sample().size()).isPositive();
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("standard input");
    }
  }
}
