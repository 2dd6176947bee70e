package org.gfamily.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gfamily.data.Observation.exact;
import static org.gfamily.data.Observation.interval;
import static org.gfamily.data.Observation.rightCensored;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gfamily.error.InvalidInputException;
import org.gfamily.report.DataReader.CellSeparator;
import org.gfamily.report.DataReader.Decimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DataReaderTest {
  private static final DataReader READER = DataReader.standard();

  private static DataFile read(DataReader reader, String text) {
    return reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "upload");
  }

  @Test
  void readsAFileAndSaysWhatItLeftOut(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "age,time,status\n60,1.5,1\n70,12,0\n50,NA,1");
    DataFile data = READER.read(file);
    assertThat(data.sample().observations()).containsExactly(exact(1.5), rightCensored(12));
    assertThat(data.remarks())
        .containsExactly("skipped 1 missing value, on line 4", "did not use 'age'");
    assertThat(data.columns())
        .containsExactly(
            new DataFile.Column("age", "unused"),
            new DataFile.Column("time", "value"),
            new DataFile.Column("status", "status"));
    assertThat(data.summary())
        .contains(file.toString(), "n = 2, 1 right-censored", "did not use 'age'");
  }

  @Test
  void givesEachColumnItsRole() {
    String table = "a,b,c,d,e\n5,F,2,1,6\n7,S,3,4,9\n8,W,1,2,10";
    DataReader values =
        READER.withColumn("a").withStatus("b").withFailure("F", "W").withCount("3").withEntry("d");
    assertThat(read(values, table).sample().observations())
        .containsExactly(
            exact(5).withCount(2).withEntry(1),
            rightCensored(7).withCount(3).withEntry(4),
            exact(8).withEntry(2));
    assertThat(read(READER.withLeft("a").withRight("e"), table).sample().observations())
        .containsExactly(interval(5, 6), interval(7, 9), interval(8, 10));
    assertThat(
            read(READER.withStatus("none").withColumn("time"), "time,status\n4,0\n5,1")
                .sample()
                .values())
        .containsExactly(4, 5);
  }

  @Test
  void readsDatesRemovalsAndRoundedClasses() {
    DataReader dates =
        READER.withFrom("a").withTo("b").withDates(DataReader.Dates.MDY).withAsOf("2020-01-31");
    assertThat(read(dates, "a,b\n1/2/2020,1/5/2020\n1/1/2020,").sample().observations())
        .containsExactly(exact(3), rightCensored(30));
    assertThat(
            read(READER.withRanges(DataReader.Ranges.FLOOR).withRemoved("r"), "x,r\n0-9,0\n10-19,2")
                .sample()
                .observations())
        .containsExactly(interval(0, 10), interval(10, 20), rightCensored(20).withCount(2));
  }

  @Test
  void settlesWhatCouldBeReadInTwoWays() {
    String text = "1,234\n2,500";
    assertThatThrownBy(() -> read(READER, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("upload, line 1", "ambiguous");
    assertThat(read(READER.withDecimal(Decimal.POINT), text).sample().values())
        .containsExactly(1234, 2500);
    assertThat(read(READER.withDecimal(Decimal.COMMA), text).sample().values())
        .containsExactly(1.234, 2.5);
    assertThat(read(READER.withSeparator(CellSeparator.COMMA).asList(), text).sample().values())
        .containsExactly(1, 234, 2, 500);
    assertThat(read(READER.withSkip(1), "9\n1\n2").sample().values()).containsExactly(1, 2);
  }

  @ParameterizedTest
  @EnumSource(CellSeparator.class)
  void takesEverySeparator(CellSeparator separator) {
    assertThat(read(READER.withSeparator(separator), "1\n2").sample().values())
        .containsExactly(1, 2);
  }

  @Test
  void readsTheEncodingItIsGiven() {
    Charset cyrillic = Charset.forName("windows-1251");
    InputStream stream = new ByteArrayInputStream("время\n1\n2".getBytes(cyrillic));
    assertThat(READER.withEncoding(cyrillic).read(stream, "upload").summary()).contains("'время'");
  }

  @Test
  void refusesChoicesThatCannotHold() {
    assertThatThrownBy(() -> READER.withSkip(-1)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> READER.asList().withColumn("a"))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aDashIsAFileAndNotStandardInput() {
    assertThatThrownBy(() -> READER.read(Path.of("-"))).hasMessage("-: no such file");
  }
}
