package org.gfamily.internal.report.result;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.text.Numbers;
import org.gfamily.series.Coefficient;
import org.gfamily.series.Coefficients;
import org.gfamily.series.Convergence;
import org.gfamily.series.Expansion;
import org.gfamily.series.Extent;
import org.gfamily.series.SymbolicWeights;

/** Lays out the results of {@code series}. */
public final class SeriesDocument {
  /** The longest fraction that a table shows unasked. */
  private static final int SHORT_FRACTION = 32;

  private final Document.Builder document;
  private final boolean longFractions;
  private final List<Json> printed = new ArrayList<>();
  private Json json;

  /** Starts a document, whose JSON adds to that of the subject. */
  public SeriesDocument(String model, Json subject, boolean longFractions) {
    document = Document.builder("The expansion of " + model);
    json = subject;
    this.longFractions = longFractions;
  }

  /** Returns the document. */
  public Document build() {
    return document.build(printed.isEmpty() ? json : json.put("paper", printed));
  }

  /** Adds the expansion of a power of the cdf of the rank-th smallest of size draws. */
  public void addExpansion(Expansion expansion, Extent extent, int rank, int size, int power) {
    String order = rank + ":" + size;
    Convergence convergence = expansion.convergence();
    String function = (size == 1 ? "F" : "F_" + order) + (power == 1 ? "" : "^" + power);
    String latex = (size == 1 ? "F" : "F_{" + order + "}") + (power == 1 ? "" : "^{" + power + "}");
    document.formula(function + " = sum of c_k G^k", latex + " = \\sum_{k} c_k G^k");
    addVerdict("The series", convergence);
    Optional<List<Coefficient>> weights = expansion.weights(extent);
    Optional<List<Expansion.Term>> mixture = expansion.exactMixture(extent.digits());
    List<Expansion.Term> leading =
        weights.isPresent() || mixture.isPresent() ? List.of() : expansion.leadingTerms(extent);
    json =
        json.put("order_statistic", size == 1 ? null : order)
            .put("power", power)
            .put("classical", convergence.verdict())
            .put("radius", convergence.radius())
            .put("reason", convergence.reason())
            .put("certain", convergence.certain())
            .put("weights", weights.map(all -> Lists.transform(all, Coefficient::doubleValue)))
            .put("weights_written", weights.map(all -> Lists.transform(all, Coefficient::toString)))
            .put(
                "weights_exact",
                weights.map(all -> Lists.transform(all, c -> c.exact().isPresent())))
            .put("exact_mixture", mixture.map(SeriesDocument::json))
            .put("leading_terms", leading.isEmpty() ? null : json(leading));
    if (weights.isPresent()) {
      List<List<Cell>> indices =
          IntStream.rangeClosed(0, extent.terms()).mapToObj(k -> List.of(Cell.integer(k))).toList();
      addTable("weights", "Exp-G weights", List.of("k"), indices, weights.get());
    } else if (mixture.isPresent()) {
      int count = mixture.get().size();
      String kind = count == 1 ? "a single Exp-G term" : "a mixture of " + count + " Exp-G terms";
      document.paragraph(
          "No series is needed: in real powers, " + function + " is exactly " + kind + ".");
      addTerms("The exact mixture, the sum of weight × G^power", mixture.get());
    } else if (leading.isEmpty()) {
      document.dataTable(
          Table.builder("weights", "").column("k", "k").column("weight", "Weight").build());
    } else {
      addTerms("The first terms in real powers, weight × G^power, as G tends to 0", leading);
    }
  }

  private void addVerdict(String subject, Convergence convergence) {
    String verb =
        switch (convergence.verdict()) {
          case CONVERGES -> " converges";
          case DIVERGES -> " diverges";
          case UNDEFINED -> " is undefined";
        };
    String radius =
        Double.isNaN(convergence.radius())
            ? ""
            : Double.isInfinite(convergence.radius())
                ? ", with infinite radius"
                : ", with radius " + Numbers.rounded(convergence.radius(), 10);
    String sentence = subject + verb + radius + ": " + convergence.reason() + ".";
    if (convergence.verdict() == Convergence.Verdict.CONVERGES && convergence.certain()) {
      document.paragraph(sentence);
    } else {
      document.note(sentence);
    }
  }

  private static List<Json> json(List<Expansion.Term> terms) {
    return Lists.transform(
        terms,
        term ->
            Json.object()
                .put("power", term.power().doubleValue())
                .put("weight", term.weight().doubleValue())
                .put("written", term.weight().toString()));
  }

  private void addTerms(String caption, List<Expansion.Term> terms) {
    List<List<Cell>> powers = Lists.transform(terms, term -> List.of(decimal(term.power())));
    addTable(
        "weights",
        caption,
        List.of("power"),
        powers,
        Lists.transform(terms, Expansion.Term::weight));
  }

  /** Adds a section with coefficients that a paper defines. */
  public void addCoefficients(Coefficients coefficients) {
    Convergence convergence = coefficients.convergence();
    List<Coefficients.Entry> entries = coefficients.entries();
    document.heading(coefficients.symbol());
    addVerdict("The series " + coefficients.meaning(), convergence);
    if (!coefficients.misprint().isEmpty()) {
      document.paragraph("As printed: " + coefficients.misprint());
    }
    addTable(
        coefficients.name(),
        coefficients.symbol(),
        coefficients.indices(),
        Lists.transform(entries, entry -> Lists.transform(entry.index(), i -> Cell.integer(i))),
        Lists.transform(entries, Coefficients.Entry::value));
    printed.add(
        Json.object()
            .put("symbol", coefficients.symbol())
            .put("meaning", coefficients.meaning())
            .put("classical", convergence.verdict())
            .put("radius", convergence.radius())
            .put("reason", convergence.reason())
            .put("misprint", coefficients.misprint().isEmpty() ? null : coefficients.misprint())
            .put(
                "entries",
                entries.isEmpty() ? null : Lists.transform(entries, SeriesDocument::json)));
  }

  private static Json json(Coefficients.Entry entry) {
    return Json.object()
        .put("index", entry.index())
        .put("value", entry.value().doubleValue())
        .put("written", entry.value().toString());
  }

  private void addTable(
      String name,
      String caption,
      List<String> keys,
      List<List<Cell>> indices,
      List<Coefficient> values) {
    if (values.isEmpty()) {
      return;
    }
    List<String> fractions =
        values.stream().map(value -> value.exact().isPresent() ? value.toString() : "").toList();
    boolean anyFraction =
        values.stream().anyMatch(v -> v.exact().isPresent() && !v.toString().equals("0"));
    boolean allShort = fractions.stream().allMatch(text -> text.length() <= SHORT_FRACTION);
    boolean shown = anyFraction && (allShort || longFractions);
    Table.Builder table = Table.builder(name, caption).keyColumns(keys.size());
    keys.forEach(key -> table.column(key, key));
    table.column("weight", "Weight");
    if (shown) {
      table.column("exact", "Exactly");
    }
    for (int i = 0; i < values.size(); i++) {
      List<Cell> row = new ArrayList<>(indices.get(i));
      row.add(decimal(values.get(i)));
      if (shown) {
        row.add(fractions.get(i).isEmpty() ? Cell.EMPTY : Cell.numeral(fractions.get(i)));
      }
      table.row(row);
    }
    document.table(table.build());
    if (anyFraction && !shown) {
      document.paragraph("The exact fractions are long; --fractions shows them.");
    }
  }

  private static Cell decimal(Coefficient value) {
    return Cell.numeral(Numbers.write(value.decimal()));
  }

  private static String equation(String name, List<String> lines) {
    return lines.size() == 1
        ? name + " = " + lines.get(0)
        : "\\begin{aligned}" + name + " = {}&" + String.join(" \\\\ &", lines) + "\\end{aligned}";
  }

  /** Adds the weights as formulas in the parameters. */
  public void addFormulas(SymbolicWeights weights) {
    document.paragraph(
        weights.wholePowers()
            ? "These are the weights of the whole powers of G. Whether their series converges depends on the parameters."
            : "In general F has powers of G that are not whole, so the classical weights exist only for special"
                + " values (see --fix). These are its first terms as G tends to 0.");
    Table.Builder table =
        Table.builder("weights", "Exp-G weights")
            .column("power", "Power")
            .column("weight", "Weight");
    List<Json> terms = new ArrayList<>();
    for (SymbolicWeights.Term term : weights.terms()) {
      SymbolicWeights.Formula power = term.power();
      SymbolicWeights.Formula weight = term.weight();
      boolean whole = weights.wholePowers();
      String text = whole ? "c_" + power.text() : "weight of G^(" + power.text() + ")";
      String latex = whole ? "c_{" + power.latex() + "}" : "[G^{" + power.latex() + "}]\\,F";
      document.formula(text + " = " + weight.text(), equation(latex, weight.latexLines()));
      table.row(Cell.math(power.text(), power.latex()), Cell.math(weight.text(), weight.latex()));
      terms.add(
          Json.object()
              .put("power", power.text())
              .put("formula", weight.text())
              .put("latex", weight.latex()));
    }
    document.dataTable(table.build());
    json = json.put("whole_powers", weights.wholePowers()).put("formulas", terms);
  }
}
