package org.gfamily.internal.cli.option;

import java.util.List;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Format;
import org.gfamily.internal.report.document.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --format} and {@code --table}. */
public final class FormatOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 900,
      description = "One of ${COMPLETION-CANDIDATES} (default: text).")
  private Format format = Format.TEXT;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      order = 901,
      description = "Print only this table. CSV always holds one table, by default the main one.")
  private @Nullable String table;

  /** Returns the chosen format. */
  public Format format() {
    return format;
  }

  /** Returns whether the output has no room for paragraphs. */
  public boolean printsOneTable() {
    return format == Format.CSV || (table != null && format != Format.JSON);
  }

  /** Refuses a misspelt table now, before a long computation that gives no others than these. */
  public void check(List<String> tables) {
    if (table != null) {
      Document.requireTable(table, tables);
    }
  }

  /** Prints the result. What CSV has no room for goes to standard error. */
  public void print(Document document, Terminal terminal) {
    Document chosen = table == null ? document : document.only(table);
    format.write(chosen, terminal.out());
    if (table != null && chosen.tables().get(0).rows().isEmpty()) {
      terminal.message("The table " + table + " has no rows.");
    }
    if (format == Format.CSV) {
      chosen.notes().forEach(terminal::message);
      List<String> others = chosen.tables().stream().skip(1).map(Table::name).toList();
      if (!others.isEmpty()) {
        terminal.message("Other tables, for --table: " + String.join(", ", others));
      }
    }
  }
}
