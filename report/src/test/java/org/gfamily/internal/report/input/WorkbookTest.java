package org.gfamily.internal.report.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gfamily.data.Observation.exact;
import static org.gfamily.data.Observation.rightCensored;
import static org.gfamily.internal.report.input.DataReadingTest.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gfamily.internal.report.input.grid.DataLimits;
import org.gfamily.report.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  @Test
  void readsTheOnlySheetWithNumbers() throws IOException {
    DataSet data = read(workbook("'Read me", "'Trial\n\n'Time|'Status\n1.234|1\n=12|0\n'3|1"), "");
    assertThat(data.sample().observations())
        .containsExactly(exact(1.234), rightCensored(12), exact(3));
    assertThat(data.source()).endsWith("sheet 'S2'");
  }

  @Test
  void asksWhichSheet() throws IOException {
    byte[] book = workbook("1\n2", "3\n4");
    assertThatThrownBy(() -> read(book, "")).hasMessageContainingAll("'S1', 'S2'", "--sheet");
    assertThat(read(book, "--sheet s2").sample().values()).containsExactly(3, 4);
    assertThat(
            DataReader.standard()
                .withSheet("2")
                .read(new ByteArrayInputStream(book), "book")
                .sample()
                .values())
        .containsExactly(3, 4);
  }

  @Test
  void takesNoDateForANumber() throws IOException {
    assertThat(read(workbook("'day|'life\n@45000|7\n@45001|9"), "").sample().values())
        .containsExactly(7, 9);
    byte[] mangled = workbook("'x\n1.5\n@45000\n2.5");
    assertThatThrownBy(() -> read(mangled, "")).hasMessageContainingAll("row 3", "date");
  }

  @Test
  void appliesTheDecimalMarkToTextOnly() throws IOException {
    assertThat(read(workbook("1.234\n'2,5"), "--decimal comma").sample().values())
        .containsExactly(1.234, 2.5);
  }

  @Test
  void readsRowsThatHaveNoNumbers() throws IOException {
    byte[] book = workbook(xml -> xml.replaceAll(" r='\\w+'", ""), "5\n7\n9");
    assertThat(read(book, "").sample().values()).containsExactly(5, 7, 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@45000|@45010.5",
        "年45000|月45010.5",
        "D2023-03-15|D2023-03-25T12:00:00Z",
        "@45000|'25 Mar 2023 12:00"
      })
  void readsDurationsBetweenDates(String row) throws IOException {
    DataSet data = read(workbook("'start|'end\n" + row), "");
    assertThat(data.sample().values()).containsExactly(10.5);
    assertThat(data.summary()).contains("in days");
  }

  @Test
  void readsElapsedTimesInTheirUnit() throws IOException {
    DataSet data = read(workbook("'life\nH5\nH14.1666666666667\nH0.0625"), "");
    assertThat(data.sample().values()).containsExactly(120, 340, 1.5);
    assertThat(data.summary()).contains("in hours");
  }

  @Test
  void remarksOnHiddenRows() throws IOException {
    DataSet data =
        read(workbook(xml -> xml.replace("<row r='2'", "<row r='2' hidden='1'"), "5\n7\n9"), "");
    assertThat(data.sample().values()).containsExactly(5, 7, 9);
    assertThat(data.notes()).containsExactly("included the hidden row 2");
  }

  @Test
  void leavesOutATotalButNotASumOfOtherCells() throws IOException {
    DataSet data = read(workbook("'unit|'life\n'a|5\n'b|ΣC3:D3\n'c|ΣC$2:C3\n'all|ΣB2:B4"), "");
    assertThat(data.sample().values()).containsExactly(5, 99, 99);
    assertThat(data.summary()).contains("left out the totals", "row 5");
  }

  @Test
  void refusesADamagedFile() throws IOException {
    byte[] half = Arrays.copyOf(workbook("1\n2"), 200);
    assertThatThrownBy(() -> read(half, "")).hasMessageContaining("damaged");
  }

  @Test
  void refusesAnArchiveThatUnpacksPastTheLimit() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= DataLimits.UNPACKED_MEGABYTES; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> read(bytes.toByteArray(), "")).hasMessageContaining("limit of 250 MB");
  }

  private static byte[] workbook(String... sheets) throws IOException {
    return workbook(UnaryOperator.identity(), sheets);
  }

  /** Cells are separated by bars; see {@link #content} for their kinds. */
  private static byte[] workbook(UnaryOperator<String> change, String... sheets)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      StringBuilder list = new StringBuilder();
      StringBuilder relations = new StringBuilder();
      for (int i = 1; i <= sheets.length; i++) {
        list.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", "" + i));
        relations.append(
            ("<Relationship Id='r#' Type='"
                    + RELATIONS
                    + "/worksheet' Target='worksheets/sheet#.xml'/>")
                .replace("#", "" + i));
        add(zip, "xl/worksheets/sheet" + i + ".xml", change.apply(sheet(sheets[i - 1])));
      }
      add(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='"
              + TYPES
              + "sheet.main+xml'/>"
              + "<Override PartName='/xl/styles.xml' ContentType='"
              + TYPES
              + "styles+xml'/></Types>");
      add(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + list + "</sheets></workbook>");
      add(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
      add(
          zip,
          "xl/styles.xml",
          "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/>"
              + "<xf numFmtId='31'/><xf numFmtId='57'/><xf numFmtId='46'/></cellXfs></styleSheet>");
    }
    return bytes.toByteArray();
  }

  private static String sheet(String text) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    String[] rows = text.split("\n", -1);
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows[row - 1].split("\\|", -1)) {
        xml.append("<c r='")
            .append(column++)
            .append(row)
            .append("'")
            .append(content(cell))
            .append("</c>");
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  private static String content(String cell) {
    if (cell.isEmpty()) {
      return ">";
    }
    String rest = cell.substring(1);
    return switch (cell.charAt(0)) {
      case '\'' -> " t='inlineStr'><is><t>" + rest + "</t></is>";
      case '=' -> "><f>" + rest + "*1</f><v>" + rest + "</v>";
      case '@' -> " s='1'><v>" + rest + "</v>";
      case '年' -> " s='2'><v>" + rest + "</v>";
      case '月' -> " s='3'><v>" + rest + "</v>";
      case 'H' -> " s='4'><v>" + rest + "</v>";
      case 'D' -> " t='d'><v>" + rest + "</v>";
      case 'Σ' -> "><f>SUM(" + rest + ")</f><v>99</v>";
      default -> "><v>" + cell + "</v>";
    };
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
