package org.gfamily.internal.report.input.grid;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DateText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeText;
import org.jspecify.annotations.Nullable;

/** Finds what separates the cells of a text, which for a comma takes some evidence. */
final class SeparatorChoice {
  private static final int HEAD_CHARACTERS = 100_000;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Splitter WORDS =
      Splitter.on(CharMatcher.whitespace()).trimResults(CharMatcher.anyOf(",;")).omitEmptyStrings();

  private static final Splitter TOKENS =
      Splitter.on(CharMatcher.anyOf(" \t,;|\"")).omitEmptyStrings();
  private static final Pattern DELIMITER = Pattern.compile("[\t;|]|,\\S|,$");
  private static final int MOST_TITLES = 3;

  private record Line(int number, String text) {}

  private final DataSource source;
  private final List<Line> data = new ArrayList<>();

  /** The line of words above the numbers; empty if there is none. */
  private String header = "";

  SeparatorChoice(DataSource source, String text) {
    this.source = source;
    String head = text.substring(0, Math.min(text.length(), HEAD_CHARACTERS));
    int number = 0;
    for (String line : Splitter.on('\n').split(head)) {
      number++;
      String bare = QUOTED.matcher(line).replaceAll("\"\"");
      // A header may mention numbers, as in "status (1 = dead)", and so may the titles above it.
      if (data.size() <= MOST_TITLES && !namesRoles(header) && namesRoles(line)) {
        data.clear();
        header = line;
      } else if (holdsData(line)) {
        data.add(new Line(number, bare));
      } else if (data.isEmpty() && !line.isBlank()) {
        header = bare;
      }
    }
  }

  private static boolean namesRoles(String line) {
    List<String> cells =
        Splitter.on(',')
            .trimResults(CharMatcher.anyOf(" \""))
            .limit(DataLimits.COLUMNS)
            .splitToList(line);
    return cells.size() > 1
        && ColumnRole.namedBy(cells) > 1
        && cells.stream().noneMatch(RangeText::isValue);
  }

  /** One date or span of years among words is a title, unless it is a cell of several. */
  private static boolean holdsData(String line) {
    List<String> words = TOKENS.splitToList(line);
    return words.stream().anyMatch(CellText::isNumber)
        || words.stream().filter(word -> RangeText.isValue(word) || DateText.isDate(word)).count()
            > (DELIMITER.matcher(line).find() ? 0 : 1);
  }

  Separator choose(ReadingChoices choices) {
    for (Separator separator : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR)) {
      if (isInMostLines(separator)) {
        return separator;
      }
    }
    // Whoever picks columns by number has a table, not a list with decimal commas.
    boolean table = header.isEmpty() && choices.decimal() == null && choices.namesColumns();
    boolean commas = table ? isInMostLines(Separator.COMMA) : commasSeparate(choices.decimal());
    return commas ? Separator.COMMA : Separator.SPACE;
  }

  /** Returns whether a comma carries each line of numbers on to the next. */
  boolean linesEndInCommas() {
    List<Line> numbers = data.stream().filter(line -> !hasLetters(line.text())).toList();
    return numbers.size() > 1
        && numbers.stream().filter(line -> line.text().strip().endsWith(",")).count()
            == numbers.size() - 1
        && !numbers.get(numbers.size() - 1).text().strip().endsWith(",");
  }

  private boolean isInMostLines(Separator separator) {
    return 2 * data.stream().filter(line -> line.text().indexOf(separator.character()) >= 0).count()
        > data.size();
  }

  private boolean commasSeparate(@Nullable DecimalMark decimal) {
    List<Line> numbers = data.stream().filter(line -> !hasLetters(line.text())).toList();
    if (2 * numbers.size() <= data.size() || (namesColumns() && isInMostLines(Separator.COMMA))) {
      return isInMostLines(Separator.COMMA);
    }
    List<Line> words = new ArrayList<>();
    numbers.forEach(
        line -> WORDS.split(line.text()).forEach(word -> words.add(new Line(line.number(), word))));
    List<Line> joined = words.stream().filter(word -> word.text().contains(",")).toList();
    if (joined.isEmpty() || !joined.stream().allMatch(word -> CellText.isNumber(word.text()))) {
      return numbers.stream().anyMatch(line -> line.text().contains(","));
    }
    if (decimal != null) {
      return !joined.stream()
          .allMatch(word -> decimal.writes(CellText.withoutCensoring(word.text())));
    }
    // One comma may be in a number; two in a lone word, or three in any, make a list likelier.
    int many = words.size() == 1 ? 2 : 3;
    if (joined.stream().anyMatch(word -> CharMatcher.is(',').countIn(word.text()) >= many)) {
      return true;
    }
    if (areDecimalCommas(numbers, words, joined)) {
      return false;
    }
    throw ambiguous(joined.get(0));
  }

  private boolean namesColumns() {
    List<String> names = Splitter.on(',').trimResults().splitToList(header);
    return names.size() > 1 && (!names.get(1).isEmpty() || ColumnRole.namedBy(names) > 0);
  }

  /** Commas are decimal marks if spaces or a header show that they separate nothing. */
  private boolean areDecimalCommas(List<Line> lines, List<Line> words, List<Line> joined) {
    int names = WORDS.splitToList(header).size();
    boolean headed =
        names > 0 && (words.size() == lines.size() || words.size() == names * lines.size());
    boolean spaced =
        words.size() >= 2 * lines.size()
            && 2 * joined.size() > words.size()
            && lines.stream().noneMatch(line -> line.text().contains(", "));
    return (headed || spaced)
        && words.stream().noneMatch(word -> word.text().contains("."))
        && joined.stream()
            .anyMatch(word -> !DecimalMark.POINT.writes(CellText.withoutCensoring(word.text())))
        && !joined.stream().allMatch(word -> word.text().matches(".*,[01]"));
  }

  private InvalidInputException ambiguous(Line word) {
    String number = CellText.withoutCensoring(word.text());
    String asOne =
        !DecimalMark.COMMA.writes(number)
            ? "--decimal point for " + number.replace(",", "")
            : DecimalMark.POINT.writes(number)
                ? NumberNotation.readings(number)
                : "--decimal comma for " + number.replace(".", "").replace(',', '.');
    return source.error(
        word.number(),
        CellText.quoted(word.text())
            + " is ambiguous; give "
            + asOne
            + ", or --separator comma if the comma separates numbers");
  }

  private static boolean hasLetters(String line) {
    return Splitter.on(CharMatcher.anyOf(" \t,;"))
        .splitToStream(line)
        .anyMatch(word -> CellText.isText(word) && word.chars().anyMatch(Character::isLetter));
  }
}
