package org.gfamily.internal.formula.parser;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells names in ASCII, which is all that pdflatex and R can be relied on to read. */
public final class Alphabet {
  /** In the order of Unicode, from U+03B1. */
  private static final ImmutableList<String> GREEK =
      ImmutableList.copyOf(
          Splitter.on(' ')
              .split(
                  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron"
                      + " pi rho varsigma sigma tau upsilon phi chi psi omega"));

  private static final Pattern TEX_ONLY =
      Pattern.compile(
          "var(epsilon|theta|phi|rho)|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega");
  private static final CharMatcher PUNCTUATION = CharMatcher.anyOf("_.-");

  private Alphabet() {}

  /** Returns a name with Greek letters spelt out, accents dropped, and other letters numbered. */
  public static String ascii(String name) {
    StringBuilder ascii = new StringBuilder();
    Normalizer.normalize(name, Normalizer.Form.NFKD)
        .codePoints()
        .filter(character -> Character.getType(character) != Character.NON_SPACING_MARK)
        .forEach(character -> ascii.append(spelt(character)));
    return ascii.toString();
  }

  /** Returns a name with its typography removed: italics are upright, and Greek is spelt out. */
  static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .codePoints()
        .mapToObj(
            character -> isGreek(character) ? spelt(character) : Character.toString(character))
        .collect(joining());
  }

  private static boolean isGreek(int character) {
    int place = Character.toLowerCase(character) - 'α';
    return place >= 0 && place < GREEK.size();
  }

  private static String spelt(int character) {
    if (character < 128
        && (Character.isLetterOrDigit(character) || PUNCTUATION.matches((char) character))) {
      return Character.toString(character);
    }
    if (!isGreek(character)) {
      return "u" + Integer.toHexString(character);
    }
    String word = GREEK.get(Character.toLowerCase(character) - 'α');
    return Character.isUpperCase(character)
        ? word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)
        : word;
  }

  /** Returns whether LaTeX has a Greek letter of this name. */
  public static boolean isGreek(String word) {
    return (GREEK.contains(word) && !word.equals("omicron")) || TEX_ONLY.matcher(word).matches();
  }
}
