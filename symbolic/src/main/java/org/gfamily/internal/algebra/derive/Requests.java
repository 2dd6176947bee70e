package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.algebra.quantity.Quantity.Kind;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.text.Spelling;

/** Reads what is to be derived: a quantity as in a claim, {@code score} or {@code information}. */
public final class Requests {
  /** What a paper on a new family prints. */
  public static final ImmutableList<String> USUAL =
      ImmutableList.of("cdf", "sf", "pdf", "hazard", "quantile", "loglik", "score", "information");

  private Requests() {}

  /** Returns the distinct quantities asked for, in order. */
  public static List<Quantity> read(Composition model, List<String> requests) {
    return requests.stream().flatMap(request -> read(model, request).stream()).distinct().toList();
  }

  private static List<Quantity> read(Composition model, String request) {
    return switch (request.strip().toLowerCase(Locale.ROOT)) {
      case "score" -> score(model);
      case "information" -> information(model);
      default -> List.of(named(model, parse(request)));
    };
  }

  private static Quantity parse(String request) {
    try {
      return Quantity.parse(request);
    } catch (InvalidInputException unknown) {
      String suggestion = Spelling.suggestion(request, List.of("score", "information"));
      throw suggestion.isEmpty()
          ? unknown
          : new InvalidInputException("unknown quantity '" + request + "'" + suggestion, unknown);
    }
  }

  /** Returns the first derivatives of the log-likelihood; xi stands for a general baseline's. */
  public static List<Quantity> score(Composition model) {
    return coordinates(model).stream().map(name -> Quantity.of(Kind.LOGLIK, name)).toList();
  }

  /** Returns the second derivatives of the log-likelihood: the upper triangle, by rows. */
  public static List<Quantity> information(Composition model) {
    List<String> names = coordinates(model);
    List<Quantity> entries = new ArrayList<>();
    for (int row = 0; row < names.size(); row++) {
      for (int column = row; column < names.size(); column++) {
        boolean bothOpen = row == model.parameters().size();
        String other = bothOpen ? GeneralBaseline.PARAMETERS.get(1).name() : names.get(column);
        entries.add(Quantity.of(Kind.LOGLIK, names.get(row), other));
      }
    }
    return entries;
  }

  private static List<String> coordinates(Composition model) {
    List<String> names = ParameterNames.variables(model).keySet().asList();
    return names.subList(0, Math.min(names.size(), model.parameters().size() + 1));
  }

  private static Quantity named(Composition model, Quantity quantity) {
    return Quantity.of(
        quantity.kind(),
        quantity.variables().stream()
            .map(name -> ParameterNames.canonical(model, quantity, name))
            .toArray(String[]::new));
  }
}
