package org.gfamily.internal.formula.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.text.Spelling;

/**
 * The variables that a formula may use, found as papers print them, and advice on any other name.
 */
final class Variables {
  private static final int LONGEST_SHOWN = 40;
  private static final int LONGEST_LIST = 80;

  private final Set<String> names;

  Variables(Set<String> names) {
    this.names = names;
  }

  /** Returns whether a name is declared in exactly this spelling. */
  boolean has(String name) {
    return names.contains(name);
  }

  /** Returns the declared name that is meant, as alpha is by α and by its italic forms. */
  Optional<String> find(String typed) {
    if (names.contains(typed)) {
      return Optional.of(typed);
    }
    String plain = Alphabet.plain(typed);
    List<String> alike = names.stream().filter(name -> Alphabet.plain(name).equals(plain)).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** Returns what to add to the complaint about an unknown name, from a semicolon on. */
  String advice(String typed) {
    if (Functions.byName().containsKey(typed) || PrintedForms.has(typed)) {
      return "; a function needs brackets, as in " + typed + "(x)";
    }
    List<String> factors = factors(typed);
    if (factors.size() > 1) {
      return "; write " + String.join("*", factors) + " for a product";
    }
    String suggestion = Spelling.suggestion(typed, names);
    if (!suggestion.isEmpty()) {
      return suggestion;
    }
    String all = String.join(", ", names);
    return names.isEmpty()
        ? "; only numbers may stand here"
        : "; the names allowed are "
            + (all.length() > LONGEST_LIST ? all.substring(0, LONGEST_LIST) + "..." : all);
  }

  /** Splits a run of names such as ax, the longest first; empty if it is none. */
  List<String> factors(String run) {
    List<String> factors = new ArrayList<>();
    int from = 0;
    for (int to = run.length(); to > from && run.length() <= LONGEST_SHOWN; to--) {
      if (find(run.substring(from, to)).isPresent()) {
        factors.add(run.substring(from, to));
        from = to;
        to = run.length() + 1;
      }
    }
    return from == run.length() ? factors : List.of();
  }

  static String shortened(String name) {
    return name.length() > LONGEST_SHOWN ? name.substring(0, LONGEST_SHOWN) + "..." : name;
  }
}
