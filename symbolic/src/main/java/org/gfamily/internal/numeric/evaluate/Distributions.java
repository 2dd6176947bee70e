package org.gfamily.internal.numeric.evaluate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.model.Interval;
import org.gfamily.internal.text.Numbers;

/** Makes the distributions of one model, and keeps the programs that they share. Thread-safe. */
public final class Distributions {
  private final Composition composition;
  private final Map<LogQuantity, CheckedProgram> programs = new ConcurrentHashMap<>();

  public Distributions(Composition composition) {
    this.composition = composition;
  }

  /** Returns the distribution at these values of the parameters, after checking them. */
  public Distribution at(double... parameters) {
    double[] values = parameters.clone();
    composition.requireAllowed(values);
    Interval support = composition.support(values);
    if (support.isEmpty()) {
      throw new InvalidInputException(
          "at these parameters the support of "
              + composition.name()
              + " is empty: from "
              + Numbers.exact(support.lower())
              + " to "
              + Numbers.exact(support.upper()));
    }
    return new ModelDistribution(this, values, support);
  }

  Composition composition() {
    return composition;
  }

  CheckedProgram program(LogQuantity quantity) {
    return programs.computeIfAbsent(
        quantity,
        key ->
            CheckedProgram.compile(
                List.of(key.stable(composition.logForms())),
                composition.variables(),
                List.of(Layer.X)));
  }
}
