package org.gfamily.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Spelling;

/**
 * A method of estimation. Below, F_i and S_i are the cdf and the survival function at the i-th
 * smallest of n values. Only maximum likelihood takes censored or truncated data.
 */
public enum Method {
  /** Maximizes the log-likelihood. */
  MAXIMUM_LIKELIHOOD("ml", "maximum likelihood"),
  /** Minimizes Σ (F_i − i/(n + 1))². */
  LEAST_SQUARES("ls", "least squares"),
  /** Minimizes Σ w_i (F_i − i/(n + 1))², with w_i = (n + 1)²(n + 2) / (i(n − i + 1)). */
  WEIGHTED_LEAST_SQUARES("wls", "weighted least squares"),
  /** Minimizes 1/(12n) + Σ (F_i − (2i − 1)/(2n))². */
  CRAMER_VON_MISES("cvm", "minimum Cramér-von Mises distance"),
  /** Minimizes −n − Σ (2i − 1)(log F_i + log S_(n+1−i)) / n. */
  ANDERSON_DARLING("ad", "minimum Anderson-Darling distance"),
  /** Minimizes n/2 − 2 Σ F_i − Σ (2i − 1) log S_(n+1−i) / n. */
  RIGHT_TAIL_ANDERSON_DARLING("rtad", "minimum right-tail Anderson-Darling distance"),
  /**
   * Maximizes the mean of log(F_i − F_(i−1)) over the n + 1 spacings. The spacing between tied
   * values is replaced by the density.
   */
  MAXIMUM_PRODUCT_OF_SPACINGS("mps", "maximum product of spacings"),
  /** Equates the first k moments with the sample's, for k free parameters. */
  MOMENTS("moments", "moments"),
  /** Equates the first k L-moments with their unbiased estimates, for k free parameters. */
  L_MOMENTS("lmoments", "L-moments");

  private final String code;
  private final String description;

  Method(String code, String description) {
    this.code = code;
    this.description = description;
  }

  /**
   * Returns the method with this code, in any letter case.
   *
   * @throws InvalidInputException if there is none, with a suggestion
   */
  public static Method of(String code) {
    List<String> codes = Arrays.stream(values()).map(Method::code).toList();
    int index = codes.indexOf(code.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          "there is no method '%s' (there are %s)%s"
              .formatted(code, String.join(", ", codes), Spelling.suggestion(code, codes)));
    }
    return values()[index];
  }

  /** Returns the short name of the command line, such as {@code ml}. */
  public String code() {
    return code;
  }

  /** Returns the name in words, such as "maximum likelihood". */
  public String description() {
    return description;
  }
}
