package org.gfamily.internal.cli.option;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.model.Model;

/** Values of parameters, in order ({@code 2,0.5}) or by name ({@code gamma=2,delta=0.5}). */
public final class ParameterValues {
  /** No values, which is right only for a model without parameters. */
  public static final ParameterValues NONE = new ParameterValues(List.of(), List.of());

  private final List<String> names;
  private final List<String> numbers;

  private ParameterValues(List<String> names, List<String> numbers) {
    this.names = List.copyOf(names);
    this.numbers = List.copyOf(numbers);
  }

  /** Reads values separated by commas; either all have names or none has. */
  public static ParameterValues parse(String text) {
    List<String> names = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    for (String item : Splitter.on(',').split(text)) {
      int equals = item.indexOf('=');
      if (equals >= 0) {
        names.add(item.substring(0, equals).strip());
      }
      String number = item.substring(equals + 1);
      if (Double.isInfinite(NumberText.parse(number))) {
        throw new InvalidInputException("a parameter cannot be infinite");
      }
      numbers.add(NumberText.normalize(number));
    }
    if (!names.isEmpty() && names.size() != numbers.size()) {
      throw new InvalidInputException("name every value or none, and write decimals with a point");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InvalidInputException(name + " is given twice");
      }
    }
    return new ParameterValues(names, numbers);
  }

  /** Returns the values by the names typed, perhaps of only some parameters; empty if unnamed. */
  public Map<String, Double> named() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      named.put(names.get(i), NumberText.parse(numbers.get(i)));
    }
    return named;
  }

  /** Returns whether there are values without names. */
  public boolean isPositional() {
    return names.size() < numbers.size();
  }

  /** Returns a value for each parameter, in the model's order. */
  public double[] ordered(Model model) {
    if (!names.isEmpty()) {
      return model.ordered(named());
    }
    if (numbers.isEmpty() && !model.parameters().isEmpty()) {
      throw new InvalidInputException(model + " needs --params with " + expected(model));
    }
    if (numbers.size() != model.parameters().size()) {
      throw new InvalidInputException(
          model + " takes " + expected(model) + ", not " + numbers.size());
    }
    return numbers.stream().mapToDouble(NumberText::parse).toArray();
  }

  /** Returns the values as typed, decimals or fractions, for exact arithmetic; in model order. */
  public List<String> written(Model model) {
    String[] written = numbers.toArray(new String[ordered(model).length]);
    for (int i = 0; i < names.size(); i++) {
      written[model.indexOf(names.get(i))] = numbers.get(i);
    }
    return List.of(written);
  }

  /** Returns such as "2 values (shape, scale)". */
  private static String expected(Model model) {
    int count = model.parameters().size();
    return count
        + (count == 1 ? " value " : " values ")
        + model.parameters().stream()
            .map(Parameter::name)
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
