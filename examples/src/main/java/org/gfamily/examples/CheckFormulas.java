package org.gfamily.examples;

import java.util.Map;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.verify.Claim;

/** Checks two formulas of a manuscript, of which the second has a wrong sign. */
final class CheckFormulas {
  private CheckFormulas() {}

  public static void main(String[] arguments) {
    Model model = Catalogue.standard().model("exp(exponential)");
    Map<String, String> let = Map.of("u", "1 - exp(-lambda*x)");

    Claim density = Claim.of(model, "pdf", "a*lambda*exp(-lambda*x)*u^(a - 1)", let);
    Claim score = Claim.of(model, "d(loglik, a)", "n/a - sum(log(u))", let);

    System.out.println(density.verify());
    System.out.println(score.verify());
  }
}
