package org.gfamily.internal.formula.graph;

/**
 * The kinds of node in an {@link Expr}: arithmetic, the functions that some algorithm knows by
 * heart, and stable compounds that only rewriting and differentiation introduce. Any other function
 * is a {@link #CALL}, of which algorithms know only its description.
 *
 * <p>Arguments named i, j or k below are literal whole numbers: the orders of partial derivatives
 * in the preceding arguments. Their total is at most 2, except for {@link #POLYGAMMA}.
 */
public enum Op implements Operation {
  NUMBER("", 0),
  VARIABLE("", 0),
  PI("pi", 0),
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  /** The sum of its argument over a sample. Only claims have it. */
  SUM("sum", 1),

  // The kernel has loops for these.
  EXP("exp", 1),
  LOG("log", 1),
  SQRT("sqrt", 1),
  ABS("abs", 1),
  LOG1P("log1p", 1),
  EXPM1("expm1", 1),

  // The stable forms, proofs and series know identities of these.
  SIN("sin", 1),
  COS("cos", 1),
  ATAN("atan", 1),
  ERF("erf", 1),
  NORMAL_CDF("Phi", 1),

  GAMMA("gamma", 1),
  LOG_GAMMA("lgamma", 1),
  DIGAMMA("digamma", 1),
  TRIGAMMA("trigamma", 1),
  /** (a, z): the regularized lower incomplete gamma function. */
  GAMMA_P("gammaP", 2),
  /** (a, z): the regularized upper incomplete gamma function. */
  GAMMA_Q("gammaQ", 2),
  /** (z, a, b): the regularized incomplete beta function. */
  BETA_I("betaI", 3),

  /** The function that {@link Expr#operation} gives. */
  CALL("", 0),

  /** (z, k): the k-th derivative of digamma, for k of 2 or more. */
  POLYGAMMA("polygamma", 2),
  /** (c, a, b): a if c &lt; 0, otherwise b. The branch not taken may be undefined. */
  SELECT("select", 3),
  /** (t): 1 / (1 + exp(-t)). */
  LOGISTIC("logistic", 1),
  /** (t): log(1 + exp(t)). */
  LOG1P_EXP("log1pexp", 1),
  /** (t): log(1 - exp(t)), for t &lt; 0. */
  LOG1M_EXP("log1mexp", 1),
  /** (a, b): log(exp(a) + exp(b)). */
  LOG_ADD_EXP("logaddexp", 2),
  /** (u, k): log(1 - exp(-exp(u))), the log cdf at a log cumulative hazard of u. */
  LOG_INVERSE_CLOGLOG("loginvcloglog", 2),
  /** (w, k): log(expm1(w) / w), which is 0 at w = 0. */
  LOG_EXPREL("logexprel", 2),
  /** (z, k): log Phi(z). */
  LOG_NORMAL_CDF("logPhi", 2),
  /** (a, u, i, j): log gammaP(a, exp(u)). */
  LOG_GAMMA_P("loggammaP", 4),
  /** (a, u, i, j): log gammaQ(a, exp(u)). */
  LOG_GAMMA_Q("loggammaQ", 4),
  /** (t, a, b, i, j, k): log betaI(logistic(t), a, b). */
  LOG_BETA_I("logbetaI", 6);

  private final String symbol;
  private final int arity;

  Op(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  @Override
  public Op op() {
    return this;
  }

  @Override
  public String symbol() {
    return symbol;
  }

  @Override
  public int arity() {
    return arity;
  }

  /** Returns whether the formula syntax has this operation. */
  public boolean canBeTyped() {
    return compareTo(CALL) <= 0;
  }

  /** Returns how many of the last arguments are derivative orders. */
  public int orderCount() {
    return switch (this) {
      case POLYGAMMA,
          LOG_INVERSE_CLOGLOG,
          LOG_EXPREL,
          LOG_NORMAL_CDF,
          LOG_GAMMA_P,
          LOG_GAMMA_Q,
          LOG_BETA_I ->
          arity / 2;
      default -> 0;
    };
  }
}
