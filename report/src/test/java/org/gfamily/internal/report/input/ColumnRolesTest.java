package org.gfamily.internal.report.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.api.Assertions;
import org.gfamily.data.Observation;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the cases of columns.txt and files.txt, taking any flags from the refusals' own words. */
class ColumnRolesTest {
  /** Flags, and the condition under which a refusal advises them. */
  private static final Pattern ADVICE =
      Pattern.compile("(?:give|or|,) (--.*?) (?:if|for) .*?(?=,? or --|, --|$)");

  private static final Pattern OBSERVATION =
      Pattern.compile("([\\d.]+?)(?:\\.\\.([\\d.]+)|([-+]))?(?:\\*([\\d.]+))?(?:@([\\d.]+))?");

  private static List<List<String>> cases(String name) throws IOException {
    return Resources.readLines(Resources.getResource(ColumnRolesTest.class, name), UTF_8).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(Splitter.on("::").trimResults()::splitToList)
        .toList();
  }

  static List<List<String>> tables() throws IOException {
    return cases("columns.txt");
  }

  static List<List<String>> files() throws IOException {
    return cases("files.txt");
  }

  private static DataSet read(String text, String flags) {
    return DataReadingTest.read(text.getBytes(UTF_8), flags);
  }

  /** Starts with some flags, and adds those of the advice that has the words after each "?". */
  private static DataSet follow(String text, String steps) {
    List<String> parts = Splitter.on('?').trimResults().splitToList(steps);
    String flags = parts.get(0);
    for (String words : Iterables.skip(parts, 1)) {
      String given = flags;
      Throwable refusal = Assertions.catchThrowable(() -> read(text, given));
      assertThat(refusal).isInstanceOf(InvalidInputException.class);
      List<MatchResult> advice = ADVICE.matcher(refusal.getMessage()).results().toList();
      advice.forEach(reading -> requireAccepted(text, given + " " + reading.group(1)));
      flags +=
          " "
              + advice.stream()
                  .filter(reading -> reading.group().contains(words))
                  .findFirst()
                  .orElseThrow(() -> new AssertionError(refusal.getMessage()))
                  .group(1);
    }
    return read(text, flags);
  }

  /** Any advice must lead to a sample, to the next doubt, or to a row that contradicts it. */
  private static void requireAccepted(String text, String flags) {
    try {
      read(text, flags);
    } catch (InvalidInputException e) {
      assertThat(e.getMessage()).as(flags).containsAnyOf("; give --", "is not before");
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void accountsForEveryColumn(List<String> known) {
    KnownTable table = KnownTable.of(known.get(0));
    DataSet data = follow(table.text(table.hasHeader() ? "," : "\t"), known.get(1));
    assertThat(data.sample().observations()).isEqualTo(KnownTable.sample(known.get(2)));
    assertThat(data.uses()).hasSameSizeAs(table.columns());
  }

  @Test
  void largeWholeNumbersUnderAnUnknownHeaderGetARemark() {
    assertThat(read("hours,status,Stück\n12.5,1,15\n25,0,40\n31,1,90\n47,1,22\n", "").notes())
        .anyMatch(note -> note.contains("'Stück', which may be counts"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsOrRefuses(List<String> known) {
    String text = known.get(0).replace(" / ", "\n");
    if (known.get(2).startsWith("!")) {
      assertThatThrownBy(() -> follow(text, known.get(1)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(known.get(2).substring(2));
    } else {
      assertThat(follow(text, known.get(1)).sample().observations())
          .isEqualTo(
              Splitter.on(' ')
                  .splitToStream(known.get(2))
                  .map(ColumnRolesTest::observation)
                  .toList());
    }
  }

  private static Observation observation(String text) {
    Matcher parts = OBSERVATION.matcher(text);
    assertThat(parts.matches()).as(text).isTrue();
    double value = Double.parseDouble(parts.group(1));
    Observation row =
        parts.group(2) != null
            ? Observation.interval(value, Double.parseDouble(parts.group(2)))
            : parts.group(3) == null
                ? Observation.exact(value)
                : parts.group(3).equals("+")
                    ? Observation.rightCensored(value)
                    : Observation.leftCensored(value);
    String frequency = parts.group(4);
    if (frequency != null) {
      row =
          frequency.contains(".")
              ? row.withWeight(Double.parseDouble(frequency))
              : row.withCount(Long.parseLong(frequency));
    }
    return parts.group(5) == null ? row : row.withEntry(Double.parseDouble(parts.group(5)));
  }

  /** A table that is read stays the same sample or is refused; one that is refused stays so. */
  @Property(tries = 1500, seed = "12")
  void neitherOrderNorAnIdChangesTheSample(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> unflagged =
        tables().stream().filter(known -> !known.get(1).startsWith("--")).toList();
    List<String> known = unflagged.get(random.nextInt(unflagged.size()));
    KnownTable table = KnownTable.of(known.get(0));
    List<List<String>> columns = new ArrayList<>(table.columns());
    List<String> headers = List.of("id", "No.", "n", "Serial Number", "patient", "tunnus", "");
    String header = table.hasHeader() ? headers.get(random.nextInt(headers.size())) : "";
    int first = List.of(0, 1, 101, 70_001).get(random.nextInt(4));
    boolean serials = first > 1 && random.nextBoolean();
    boolean withId = random.nextBoolean();
    if (withId) {
      columns.add(KnownTable.column(header, unit -> first + (serials ? 613 * unit % 811 : unit)));
    }
    Collections.shuffle(columns, random);
    String text = new KnownTable(columns).text(List.of(",", ";", "\t").get(random.nextInt(3)));
    try {
      assertThat(read(text, "").sample().observations())
          .as(text)
          .isEqualTo(KnownTable.sample(known.get(2)));
    } catch (InvalidInputException e) {
      boolean plain = table.hasHeader() && (!withId || header.equals("id"));
      assertThat(plain && known.get(1).isEmpty()).as(text + "\n" + e.getMessage()).isFalse();
    }
  }

  @Property(tries = 2000, seed = "13")
  void anyTableIsReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> headers =
        Splitter.on(',')
            .splitToList(
                "time,status,id,n,start,end,left,right,entry,count,removed,failed,CNSR,death date,last seen,foo,");
    List<String> kinds =
        List.of(
            "0,1,",
            "1,2,3,9",
            "5,7.5,12+,3-,NA,Inf,1e999",
            "F,S,none,*",
            "0-9,10-19,>20,(0;5],(3;8+],[2;1]",
            "2020-01-05,03/04/2021,31/02/2020,,20200301",
            "Total,x,-,-1");
    List<String> flags =
        List.of(
            "",
            "",
            "--column 1",
            "--status 2",
            "--failure 1",
            "--from 1",
            "--to 2",
            "--left 1",
            "--count 2",
            "--removed 2",
            "--entry 1",
            "--as-of 2022-01-01",
            "--ranges nearest");
    List<List<String>> columns = new ArrayList<>();
    for (int left = random.nextInt(4); left >= 0; left--) {
      List<String> cells = Splitter.on(',').splitToList(kinds.get(random.nextInt(kinds.size())));
      columns.add(
          KnownTable.column(
              headers.get(random.nextInt(headers.size())),
              unit -> cells.get(random.nextInt(cells.size()))));
    }
    String chosen =
        flags.get(random.nextInt(flags.size())) + " " + flags.get(random.nextInt(flags.size()));
    try {
      assertThat(read(new KnownTable(columns).text(","), chosen).summary()).contains("n = ");
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("standard input");
    }
  }

  @Test
  void remarksOnTwoValuesInAnyLanguage() {
    assertThat(read("aika,tila\n5.5,rikki\n7,ehjä\n2,rikki", "").notes())
        .anyMatch(note -> note.contains("'tila', which may be a status"));
  }

  @Test
  void remarksOnPossibleCountsBesideAColumnPickedByHand() {
    assertThat(read("a,b\n5.5,1\n7,4\n2,2", "--column a").notes())
        .anyMatch(note -> note.contains("'b', which may be counts"));
  }

  @Test
  void saysHowItTookCodesAndDates() {
    assertThat(
            read("id,in,out,alive\n1,13/01/2020,15/01/2020,0\n2,13/01/2020,18/01/2020,1", "")
                .summary())
        .contains(
            "'in' (from), 'out' (to), 'alive' (status)",
            "in days",
            "day first",
            "'0' for a failure and '1' for censored",
            "did not use 'id'");
  }

  @Test
  void findsAStatusThatChangesOnlyAfterTheFirstRows() {
    String text = "hours,foo\n" + "5.5,F\n".repeat(CellGrid.HEAD_ROWS + 5) + "9,S";
    assertThat(read(text, "").sample().censoredCount()).isEqualTo(1);
  }
}
