package org.gfamily.internal.report.document;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parameter names as the letters they stand for: {@code gamma} is γ, and {@code a1} is a₁. */
public final class ParameterSymbols {
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      Splitter.on(' ')
          .splitToList(
              "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " sigma tau upsilon phi chi psi omega"
                  + " Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega");
  private static final Pattern NAME = Pattern.compile("(?:([^.]+)\\.)?(\\p{L}+)(?:_?(\\d+))?");

  /** A name taken apart: {@code chen.beta} is β with the subscript "chen". */
  record Symbol(String letter, String subscript) {}

  private ParameterSymbols() {}

  /** Returns the name with a Greek letter in place of its English name, for figures. */
  public static String withGreek(String name) {
    Matcher parts = NAME.matcher(name);
    return parts.matches()
        ? name.substring(0, parts.start(2)) + letter(parts.group(2)) + name.substring(parts.end(2))
        : name;
  }

  /** Returns the symbol, or empty for a name that is a word, such as {@code scale}. */
  static Optional<Symbol> parse(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches() || letter(parts.group(2)).length() > 1) {
      return Optional.empty();
    }
    String layer = parts.group(1) == null ? "" : parts.group(1);
    String index = parts.group(3) == null ? "" : parts.group(3);
    String comma = layer.isEmpty() || index.isEmpty() ? "" : ",";
    return Optional.of(new Symbol(letter(parts.group(2)), index + comma + layer));
  }

  /** Returns the English name of a Greek letter, which is also its command in LaTeX. */
  static Optional<String> greekName(int character) {
    int index = GREEK.indexOf(character);
    return index < 0 ? Optional.empty() : Optional.of(GREEK_NAMES.get(index));
  }

  static String letter(String word) {
    int index = GREEK_NAMES.indexOf(word);
    return index < 0 ? word : GREEK.substring(index, index + 1);
  }
}
