package org.gfamily.internal.algebra.typeset;

import static com.google.common.base.Preconditions.checkState;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.algebra.derive.Symbol;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.parser.Alphabet;

/** Typesets the variables of a sheet. Whatever a user has named comes out as plain letters. */
final class LatexNames {
  static final Box THIN = Box.of("\\,", 0.17);
  static final Box COMMA = Box.of(",", 0.45);

  /** A qualifying layer, a stem, and a number. */
  private static final Pattern PARTS = Pattern.compile("(?:(.*)\\.)?(.+?)_?(\\d*)");

  private final FormulaSheet sheet;
  private final Set<Expr> varying = new HashSet<>(Set.of(Layer.X));
  private final Map<Expr, String> spellings = new HashMap<>();

  LatexNames(FormulaSheet sheet) {
    this.sheet = sheet;
    for (Abbreviation abbreviation : sheet.neededBy(sheet.abbreviations().keySet())) {
      if (abbreviation.kind() == Abbreviation.Kind.GIVEN
          || Graphs.nodes(abbreviation.parts()).stream().anyMatch(varying::contains)) {
        varying.add(abbreviation.variable());
      }
    }
    // θ and theta are two parameters, and must look it.
    for (Expr parameter : sheet.parameters().values()) {
      String spelling = Alphabet.ascii(parameter.name());
      while (spellings.containsValue(spelling)) {
        spelling += "0";
      }
      spellings.put(parameter, spelling);
    }
  }

  /**
   * Returns a variable, perhaps raised to a power.
   *
   * @param indexed whether what depends on x is taken at observation i
   */
  Box of(Expr variable, boolean indexed, Box exponent) {
    Abbreviation abbreviation = sheet.abbreviations().get(variable);
    Symbol symbol = abbreviation == null ? null : abbreviation.symbol();
    Matcher parts =
        PARTS.matcher(
            symbol == null ? spellings.getOrDefault(variable, variable.name()) : symbol.letter());
    checkState(parts.matches(), "cannot spell %s", variable);
    Box below =
        Box.of(parts.group(3), Box.LETTER * parts.group(3).length())
            .then(COMMA, parts.group(1) == null ? Box.EMPTY : upright(parts.group(1)))
            .then(COMMA, indexed && varying.contains(variable) ? Box.of("i", 0.4) : Box.EMPTY);
    Box stem = stem(parts.group(2));
    if (symbol == null || symbol.partials().isEmpty()) {
      boolean barred = symbol != null && symbol.barred();
      return (barred ? Box.of("\\bar{" + stem.text() + "}", stem.width()) : stem)
          .withScripts(below, barred && !exponent.isEmpty() ? THIN.then(exponent) : exponent);
    }
    Box partial = stem.withScripts(below, list(symbol.partials()).bracketed());
    return exponent.isEmpty()
        ? partial
        : Box.of("\\bigl(" + partial.text() + "\\bigr)", partial.width() + 1)
            .withScripts(Box.EMPTY, exponent);
  }

  /** Returns variables with commas between them. */
  Box list(List<Expr> variables) {
    Box list = Box.EMPTY;
    for (Expr variable : variables) {
      list = list.then(COMMA, of(variable, false, Box.EMPTY));
    }
    return list;
  }

  private static Box stem(String word) {
    if (Alphabet.isGreek(word)) {
      return Box.of("\\" + word + " ", Box.LETTER);
    }
    return word.matches("[A-Za-z]")
        ? Box.of(word, Character.isUpperCase(word.charAt(0)) ? 0.85 : Box.LETTER)
        : upright(word);
  }

  private static Box upright(String word) {
    return Box.of(
        "\\mathrm{" + word.replace("_", "\\_").replace("-", "\\text{-}") + "}",
        0.52 * word.length());
  }

  /** Returns a sentence or a model's name as text. */
  static String text(String words) {
    return Pattern.compile("[^ ,;:()']+")
        .matcher(words)
        .replaceAll(
            word -> Matcher.quoteReplacement(Alphabet.ascii(word.group()).replace("_", "\\_")));
  }
}
