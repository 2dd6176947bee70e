package org.gfamily.internal.cli.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.ParameterValues;
import org.gfamily.internal.cli.option.Rank;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.result.SeriesDocument;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.series.Coefficients;
import org.gfamily.series.Expansion;
import org.gfamily.series.Extent;
import org.gfamily.series.SymbolicWeights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily series}. */
@Command(
    name = "series",
    header = "Expand a model as a mixture of Exp-G terms, and say whether it converges.",
    description =
        "Gives the weights c_k of F = sum of c_k G^k, G being the baseline's cdf, with the radius"
            + " of convergence and its cause. The baseline does not matter, and may be written G."
            + " Weights are exact where they are rational; a parameter may be a fraction, as 1/3.",
    footer = {
      "  gfamily series \"oll(exponential)\" --params 2,1 --terms 6",
      "  gfamily series \"poisson(G)\" --params 1.5 --order-statistic 2:5 --digits 40",
      "  gfamily series \"mo(oehl(G))\" --symbolic --format latex",
      "  gfamily series \"noll(G)\" --params 0.89,0.23 --paper --truncate 100"
    })
public final class SeriesCommand extends Subcommand {
  private static final int DEFAULT_TERMS = 10;
  private static final int DEFAULT_SYMBOLIC_TERMS = 5;

  /** A baseline without parameters, to stand for G. */
  private static final String ANY_BASELINE =
      "[baseline.any-G]\nparameters = []\nsupport = [\"0\", \"1\"]\ncdf = \"x\"";

  @Mixin private ModelOptions member;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description = "The last index, up to 1000 (default: 10; with --symbolic 5, up to 12).")
  private @Nullable Integer terms;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "The significant digits of decimals, up to 500 (default: 15).")
  private int digits = 15;

  @Option(names = "--fractions", description = "Show exact fractions however long they are.")
  private boolean fractions;

  @Option(
      names = "--order-statistic",
      paramLabel = "R:N",
      converter = Rank.Converter.class,
      description = "Expand the cdf of the R-th smallest of N draws.")
  private Rank rank = new Rank(1, 1);

  @Option(
      names = "--power",
      paramLabel = "N",
      description = "Expand F^N, whose weights are the papers' d_{n,i}.")
  private int power = 1;

  @Option(names = "--symbolic", description = "Give the weights as formulas in the parameters.")
  private boolean symbolic;

  @Option(
      names = "--fix",
      paramLabel = "NAME=V",
      description = "With --symbolic, values for some parameters, such as gamma=2.")
  private @Nullable ParameterValues fixed;

  @Mixin private SeriesPaperOptions paper;
  @Mixin private FormatOptions format;

  @Override
  protected ExitStatus run(Terminal terminal) {
    String name = member.name().replaceFirst("\\(\\s*G\\s*\\)", "(any-G)");
    Catalogue layers =
        name.equals(member.name()) ? catalogue() : catalogue().withDefinitions(ANY_BASELINE);
    try {
      Model model = layers.model(name);
      String title = asTyped(model.name());
      format.print(symbolic ? formulas(model, title) : numbers(model, title), terminal);
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(asTyped(requireNonNull(refusal.getMessage())), refusal);
    }
    return ExitStatus.DONE;
  }

  /** Puts G back in place of the baseline that stands for it. */
  private static String asTyped(String text) {
    return text.replace("(any-G)", "(G)");
  }

  private Document numbers(Model model, String name) {
    if (fixed != null) {
      throw new InvalidInputException("--fix goes with --symbolic; give numbers with --params");
    }
    double[] values = member.values(model);
    Extent extent = Extent.upTo(terms == null ? DEFAULT_TERMS : terms).withDigits(digits);
    Expansion expansion =
        Expansion.of(model, values).orderStatistic(rank.rank(), rank.size()).power(power);
    SeriesDocument document =
        new SeriesDocument(name, member.json(model).put("model", name), fractions);
    List<Coefficients> printed = paper.coefficients(model, values, rank, extent);
    document.addExpansion(expansion, extent, rank.rank(), rank.size(), power);
    printed.forEach(document::addCoefficients);
    return document.build();
  }

  private Document formulas(Model model, String name) {
    if (member.hasValues() || (fixed != null && fixed.named().isEmpty())) {
      throw new InvalidInputException("with --symbolic, give values by name, as in --fix gamma=2");
    }
    if (paper.isAsked() || power != 1) {
      throw new InvalidInputException("--paper and --power need numbers, and not --symbolic");
    }
    Map<String, Double> values = fixed == null ? Map.of() : fixed.named();
    SymbolicWeights weights =
        SymbolicWeights.ofOrderStatistic(
            model,
            values,
            rank.rank(),
            rank.size(),
            terms == null ? DEFAULT_SYMBOLIC_TERMS : terms);
    SeriesDocument document =
        new SeriesDocument(name, Json.object().put("model", name).put("fixed", values), fractions);
    document.addFormulas(weights);
    return document.build();
  }
}
