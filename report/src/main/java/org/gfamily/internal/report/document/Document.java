package org.gfamily.internal.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.text.Spelling;

/** The result of a command, for people and as JSON. */
public final class Document {
  private final String title;
  private final List<DocumentPart> blocks;
  private final Json json;

  private Document(String title, List<DocumentPart> blocks, Json json) {
    this.title = title;
    this.blocks = List.copyOf(blocks);
    this.json = json;
  }

  /** Starts a document. The title heads the HTML page and appears nowhere else. */
  public static Builder builder(String title) {
    return new Builder(title);
  }

  /** Returns the tables, the main one first. */
  public List<Table> tables() {
    return all(DocumentPart.Tabular.class).stream().map(DocumentPart.Tabular::table).toList();
  }

  /** Returns the sentences that a reader of the bare numbers must not miss. */
  public List<String> notes() {
    return all(DocumentPart.Note.class).stream().map(DocumentPart.Note::text).toList();
  }

  /** Returns a document of only the table with this name, and the notes. */
  public Document only(String name) {
    List<String> names = tables().stream().map(Table::name).toList();
    requireTable(name, names);
    Builder part = builder(title).table(tables().get(names.indexOf(name)));
    notes().forEach(part::note);
    return part.build(json);
  }

  /** Refuses a name that is not among those of the tables, and suggests one that is. */
  public static void requireTable(String name, List<String> names) {
    if (!names.contains(name)) {
      throw new InvalidInputException(
          "--table: '%s' is not one of %s%s"
              .formatted(name, String.join(", ", names), Spelling.suggestion(name, names)));
    }
  }

  String title() {
    return title;
  }

  List<DocumentPart> blocks() {
    return blocks;
  }

  Json json() {
    return json;
  }

  private <T> List<T> all(Class<T> kind) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Collects the parts of a document, in reading order. */
  public static final class Builder {
    private final String title;
    private final List<DocumentPart> blocks = new ArrayList<>();

    private Builder(String title) {
      this.title = title;
    }

    /** Starts a section. */
    public Builder heading(String text) {
      return add(new DocumentPart.Heading(text));
    }

    /** Adds sentences. */
    public Builder paragraph(String text) {
      return paragraph(Cell.text(text));
    }

    /** Adds sentences with numbers, symbols or code in them. */
    public Builder paragraph(Cell... parts) {
      return add(new DocumentPart.Paragraph(Cell.joined("", List.of(parts))));
    }

    /** Adds a caution. It stands out on the page, and beside CSV it goes to standard error. */
    public Builder note(String text) {
      return add(new DocumentPart.Note(text));
    }

    /** Adds a displayed formula. Its LaTeX, for math mode, is trusted and is not escaped. */
    public Builder formula(String text, String latex) {
      return add(new DocumentPart.Formula(text, latex));
    }

    /** Adds lines to be shown as they are, in a fixed-width font. */
    public Builder code(String text) {
      return add(new DocumentPart.Code(text));
    }

    /** Adds a table. The first of a document is its main one, which CSV prints by default. */
    public Builder table(Table table) {
      return add(new DocumentPart.Tabular(table, true));
    }

    /**
     * Adds a table that appears only in CSV or through {@code --table}, such as the long form of
     * one that is laid out for reading.
     */
    public Builder dataTable(Table table) {
      return add(new DocumentPart.Tabular(table, false));
    }

    /** Adds figures, which are computed only if a report is written. */
    public Builder figures(Supplier<? extends List<? extends FigurePanel>> figures) {
      return add(
          new DocumentPart.ReportOnly(
              () -> List.of(new DocumentPart.Figures(List.copyOf(figures.get())))));
    }

    /** Adds parts that are computed and shown only if a report is written. */
    public Builder inReport(Consumer<Builder> parts) {
      return add(
          new DocumentPart.ReportOnly(
              () -> {
                Builder extra = new Builder(title);
                parts.accept(extra);
                return extra.blocks;
              }));
    }

    /** Returns the document, with what {@code --format json} prints. */
    public Document build(Json json) {
      return new Document(title, blocks, json);
    }

    private Builder add(DocumentPart block) {
      blocks.add(block);
      return this;
    }
  }
}
