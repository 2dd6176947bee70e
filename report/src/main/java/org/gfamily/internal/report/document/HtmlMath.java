package org.gfamily.internal.report.document;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets the simplest LaTeX, that of headings such as {@code W^2} and {@code c_{10}}, in HTML. */
final class HtmlMath {
  private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+) ?");
  private static final Pattern SCRIPT = Pattern.compile("([_^])(?:\\{([^{}]*)\\}|([^{]))");
  private static final Pattern SIMPLE = Pattern.compile("[\\p{L}\\d\\s_^{}()\\[\\],.:=+*/|-]*");

  private HtmlMath() {}

  /** Returns the markup, or empty if the formula needs more than letters and scripts. */
  static Optional<String> of(String latex) {
    String plain =
        COMMAND.matcher(latex).replaceAll(command -> letterOrBackslash(command.group(1)));
    if (!SIMPLE.matcher(plain).matches()) {
      return Optional.empty();
    }
    String html =
        SCRIPT
            .matcher(plain.replace('-', '−'))
            .replaceAll(
                script -> script.group(1).equals("^") ? "<sup>$2$3</sup>" : "<sub>$2$3</sub>");
    return html.matches(".*[{}_^].*")
        ? Optional.empty()
        : Optional.of(html.replaceAll("(?<!\\p{L})\\p{L}(?!\\p{L})", "<var>$0</var>"));
  }

  private static String letterOrBackslash(String command) {
    String letter = ParameterSymbols.letter(command);
    return letter.equals(command) ? Matcher.quoteReplacement("\\") : letter;
  }
}
