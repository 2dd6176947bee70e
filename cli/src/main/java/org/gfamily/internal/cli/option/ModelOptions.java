package org.gfamily.internal.cli.option;

import java.util.List;
import java.util.Objects;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.report.document.Json;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for {@code MODEL --params P}. The values are required once a command asks for them. */
public final class ModelOptions {
  /** What a command says of its model in its help. */
  public static final String MODEL_HELP =
      "Generators over a baseline, outermost first, such as \"noll(chen)\"; or an alias.";

  @Parameters(index = "0", paramLabel = "MODEL", description = MODEL_HELP)
  private String name;

  @Option(
      names = "--params",
      paramLabel = "P",
      description =
          "The parameters, outermost layer first (2,0.5,1,1) or by name (gamma=2,delta=0.5,...).")
  private @Nullable ParameterValues parameters;

  /** Returns the model's name as typed. */
  public String name() {
    return name;
  }

  /** Returns the model. */
  public Model model(Catalogue catalogue) {
    return catalogue.model(name);
  }

  /** Returns whether {@code --params} was given. */
  public boolean hasValues() {
    return parameters != null;
  }

  /** Returns the values of the parameters, in the model's order. */
  public double[] values(Model model) {
    return given().ordered(model);
  }

  /** Returns the values as typed, decimals or fractions, in the model's order. */
  public List<String> writtenValues(Model model) {
    return given().written(model);
  }

  /** Returns the model's member with the given values. */
  public Distribution distribution(Model model) {
    return model.distribution(values(model));
  }

  /** Returns a JSON object with the model's name and its parameters by name, to add results to. */
  public Json json(Model model) {
    double[] values = values(model);
    Json named = Json.object();
    for (int i = 0; i < values.length; i++) {
      named = named.put(model.parameters().get(i).name(), values[i]);
    }
    return Json.object().put("model", model.name()).put("parameters", named);
  }

  private ParameterValues given() {
    return Objects.requireNonNullElse(parameters, ParameterValues.NONE);
  }
}
