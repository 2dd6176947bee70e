package org.gfamily.internal.report.input.grid;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.DateOrder;
import org.gfamily.internal.report.input.cell.DateText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeReading;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a data file. Whatever is null or absent is found from the file itself.
 *
 * @param columns the column of a role, by name or by number from 1, or {@code none}; for {@link
 *     ColumnRole#AS_OF} also a date
 * @param failure the status codes that mean a failure
 * @param list whether every number belongs to one sample, whatever its row and column
 * @param separator what separates the cells of a text file
 * @param decimal the decimal mark
 * @param dates the order of day, month and year
 * @param ranges what ranges in cells mean
 * @param skip how many lines to ignore at the start
 * @param sheet the sheet of a workbook, by name or by number from 1
 * @param encoding the name of the encoding of a text file that has no byte-order mark
 */
public record ReadingChoices(
    Map<ColumnRole, String> columns,
    @Nullable List<String> failure,
    boolean list,
    @Nullable Separator separator,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dates,
    @Nullable RangeReading ranges,
    int skip,
    @Nullable String sheet,
    @Nullable String encoding) {
  /** Leaves everything to be found from the file. */
  public static final ReadingChoices NONE =
      new ReadingChoices(Map.of(), null, false, null, null, null, null, 0, null, null);

  /** Copies the collections, and refuses choices that contradict each other. */
  public ReadingChoices {
    columns = Map.copyOf(columns);
    failure = failure == null ? null : List.copyOf(failure);
    if (skip < 0) {
      throw new InvalidInputException("--skip must not be negative, but is " + skip);
    }
    if (list && (failure != null || !columns.isEmpty())) {
      throw new InvalidInputException("--list reads every number, so it takes no column flags");
    }
  }

  /** Starts from these choices. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  public @Nullable String column(ColumnRole role) {
    return columns.get(role);
  }

  /** Returns the day on which observation ended, if one is given in place of a column. */
  public @Nullable String closingDate() {
    String chosen = column(ColumnRole.AS_OF);
    return chosen != null && DateText.isDate(chosen) ? chosen : null;
  }

  /** Returns whether any choice shows that the user has a table in mind. */
  public boolean namesColumns() {
    return failure != null || !columns.isEmpty();
  }

  /** Changes one choice after another; null withdraws one. */
  public static final class Builder {
    private final Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
    private @Nullable List<String> failure;
    private boolean list;
    private @Nullable Separator separator;
    private @Nullable DecimalMark decimal;
    private @Nullable DateOrder dates;
    private @Nullable RangeReading ranges;
    private int skip;
    private @Nullable String sheet;
    private @Nullable String encoding;

    private Builder(ReadingChoices start) {
      columns.putAll(start.columns);
      failure = start.failure;
      list = start.list;
      separator = start.separator;
      decimal = start.decimal;
      dates = start.dates;
      ranges = start.ranges;
      skip = start.skip;
      sheet = start.sheet;
      encoding = start.encoding;
    }

    public Builder column(ColumnRole role, @Nullable String name) {
      columns.compute(role, (same, old) -> name);
      return this;
    }

    public Builder failure(@Nullable List<String> failure) {
      this.failure = failure;
      return this;
    }

    public Builder list(boolean list) {
      this.list = list;
      return this;
    }

    public Builder separator(@Nullable Separator separator) {
      this.separator = separator;
      return this;
    }

    public Builder decimal(@Nullable DecimalMark decimal) {
      this.decimal = decimal;
      return this;
    }

    public Builder dates(@Nullable DateOrder dates) {
      this.dates = dates;
      return this;
    }

    public Builder ranges(@Nullable RangeReading ranges) {
      this.ranges = ranges;
      return this;
    }

    public Builder skip(int skip) {
      this.skip = skip;
      return this;
    }

    public Builder sheet(@Nullable String sheet) {
      this.sheet = sheet;
      return this;
    }

    public Builder encoding(@Nullable String encoding) {
      this.encoding = encoding;
      return this;
    }

    public ReadingChoices build() {
      return new ReadingChoices(
          columns, failure, list, separator, decimal, dates, ranges, skip, sheet, encoding);
    }
  }
}
