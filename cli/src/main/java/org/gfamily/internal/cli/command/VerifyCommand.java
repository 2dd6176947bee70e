package org.gfamily.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.ProgressBar;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.ReportOption;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.file.TextDecoder;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.result.VerifyDocument;
import org.gfamily.verify.Claim;
import org.gfamily.verify.Claims;
import org.gfamily.verify.Judgement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code gfamily verify}. */
@Command(
    name = "verify",
    header = "Check printed formulas against the model they belong to.",
    description = {
      "Each claim is proved, agrees (equal to 30 digits all over the domain, but without a proof), is refuted (with a counterexample and the correct formula) or stays undecided. The exit status is 1 if any is refuted or undecided.",
      "",
      "A claims file is TOML:",
      "  model = \"exp(exponential)\"",
      "  [let]",
      "  u = \"1 - exp(-lambda*x)\"",
      "  [[claim]]",
      "  name = \"score (4)\"",
      "  of = \"d(loglik, a)\"",
      "  formula = \"n/a + sum(log(u))\"",
      "",
      "A claim is of pdf, logpdf, cdf, logcdf, sf, logsf, hazard or cumhazard (in x), quantile (in p), loglik (in n and sum(...)), or a derivative of one. It may name a model of its own, and the file may define layers."
    },
    footer = {
      "  gfamily verify examples/claims/qoshja.toml",
      "  gfamily verify manuscript.toml --define layers.toml --report check.html"
    })
public final class VerifyCommand extends Subcommand {
  // More than a claims file may have, so that the library is the one to refuse it.
  private static final int MAX_INPUT_BYTES = 8 << 20;

  @Parameters(paramLabel = "FILE", description = "The claims, or - for standard input.")
  private Path file;

  @Mixin private FormatOptions format;
  @Mixin private ReportOption report;

  @Override
  protected ExitStatus run(Terminal terminal) {
    boolean piped = file.toString().equals("-");
    String source = piped ? "standard input" : String.valueOf(file.getFileName());
    List<Claim> claims =
        piped ? Claims.parse(read(terminal), source, catalogue()) : Claims.read(file, catalogue());
    List<Judgement> judgements = new ArrayList<>();
    try (ProgressBar progress = terminal.progress("Verifying", claims.size())) {
      for (Claim claim : claims) {
        judgements.add(claim.verify());
        progress.advance();
      }
    }
    Document document = VerifyDocument.of(source, judgements);
    format.print(document, terminal);
    report.write(document, terminal);
    return judgements.stream().allMatch(judgement -> judgement.verdict().holds())
        ? ExitStatus.DONE
        : ExitStatus.NOT_VERIFIED;
  }

  private static String read(Terminal terminal) {
    try {
      return TextDecoder.decode(terminal.in().readNBytes(MAX_INPUT_BYTES));
    } catch (IOException e) {
      throw new InvalidInputException("standard input cannot be read: " + e.getMessage(), e);
    }
  }
}
