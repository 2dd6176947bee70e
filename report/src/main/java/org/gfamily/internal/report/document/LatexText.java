package org.gfamily.internal.report.document;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns any text into ASCII that every LaTeX engine prints as that text, with no package. */
public final class LatexText {
  private static final Map<String, String> SPECIAL =
      Map.ofEntries(
          entry("\\", "\\textbackslash{}"),
          entry("~", "\\textasciitilde{}"),
          entry("^", "\\textasciicircum{}"),
          entry("<", "\\textless{}"),
          entry(">", "\\textgreater{}"),
          entry("|", "\\textbar{}"),
          entry("`", "\\textasciigrave{}"),
          entry("\"", "\\texttt{\\char34}"),
          // After \\ or \midrule, these two would be read as arguments.
          entry("[", "{[}"),
          entry("*", "{*}"),
          entry("–", "--"),
          entry("—", "---"),
          entry("‘", "`"),
          entry("’", "'"),
          entry("“", "``"),
          entry("”", "''"),
          entry("…", "\\dots{}"),
          entry("ß", "\\ss{}"),
          entry("ø", "\\o{}"),
          entry("Ø", "\\O{}"),
          entry("ł", "\\l{}"),
          entry("Ł", "\\L{}"),
          entry("æ", "\\ae{}"),
          entry("ı", "\\i{}"),
          entry("\u00a0", "~"),
          // The non-joiner keeps the hyphens of --option from becoming a dash.
          entry("\u200c", "{}"));
  private static final Map<String, String> MATH =
      Map.ofEntries(
          entry("−", "-"),
          entry("±", "\\pm"),
          entry("×", "\\times"),
          entry("·", "\\cdot"),
          entry("≤", "\\le"),
          entry("≥", "\\ge"),
          entry("≠", "\\ne"),
          entry("≈", "\\approx"),
          entry("∞", "\\infty"),
          entry("→", "\\to"),
          entry("√", "\\surd"),
          entry("†", "\\dagger"),
          entry("ℓ", "\\ell"),
          entry("µ", "\\mu"),
          entry("°", "{}^\\circ"),
          entry("²", "{}^2"),
          entry("³", "{}^3"));
  private static final String ACCENT_MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private LatexText() {}

  /** Escapes text for use outside math mode. A character that LaTeX lacks shows as [U+4E2D]. */
  public static String escape(String text) {
    return Normalizer.normalize(PlainText.oneLine(text), Normalizer.Form.NFC)
        .replaceAll("(?<=^|[ (])'(?=\\S)", "‘")
        .replaceAll("-(?=-)", "-\u200c")
        .codePoints()
        .mapToObj(LatexText::escape)
        .collect(Collectors.joining());
  }

  private static String escape(int code) {
    String character = Character.toString(code);
    if (SPECIAL.containsKey(character)) {
      return SPECIAL.get(character);
    }
    if (code < 128) {
      return "#$%&_{}".contains(character) ? "\\" + character : character;
    }
    return ParameterSymbols.greekName(code)
        .map(name -> "\\" + name)
        .or(() -> Optional.ofNullable(MATH.get(character)))
        .map(math -> "\\ensuremath{" + math + "}")
        .orElseGet(() -> accented(code));
  }

  private static String accented(int code) {
    String parts = Normalizer.normalize(Character.toString(code), Normalizer.Form.NFD);
    int accent = parts.length() == 2 ? ACCENT_MARKS.indexOf(parts.charAt(1)) : -1;
    return accent >= 0 && parts.charAt(0) < 128
        ? "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : String.format(Locale.ROOT, "{[}U+%04X]", code);
  }
}
