package org.gfamily.internal.formula.graph;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.gfamily.internal.text.Numbers;

/** Writes an expression in the syntax that users type. */
final class FormulaPrinter {
  private enum Binding {
    SUM,
    SIGN,
    PRODUCT,
    POWER,
    ATOM
  }

  private record Text(String text, Binding binding) {
    String within(Binding needed) {
      return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
  }

  private FormulaPrinter() {}

  static String print(Expr expr) {
    return text(expr).text();
  }

  private static Text text(Expr expr) {
    return switch (expr.op()) {
      case NUMBER -> number(expr);
      case VARIABLE -> new Text(expr.name(), Binding.ATOM);
      case PI -> new Text("pi", Binding.ATOM);
      case ADD, SUBTRACT ->
          infix(expr, Binding.SUM, " " + expr.op().symbol() + " ", Binding.PRODUCT, Binding.SUM);
      case MULTIPLY, DIVIDE -> product(expr);
      case POWER -> infix(expr, Binding.ATOM, "^", Binding.ATOM, Binding.POWER);
      case NEGATE -> new Text("-" + text(expr.arg(0)).within(Binding.PRODUCT), Binding.SIGN);
      default ->
          new Text(
              expr.args().stream()
                  .map(FormulaPrinter::print)
                  .collect(joining(", ", expr.operation().symbol() + "(", ")")),
              Binding.ATOM);
    };
  }

  private static Text infix(Expr expr, Binding left, String sign, Binding right, Binding result) {
    return new Text(
        text(expr.arg(0)).within(left) + sign + text(expr.arg(1)).within(right), result);
  }

  /** A sign in front of a product needs no brackets: (-a)*b is -a*b. */
  private static Text product(Expr expr) {
    Text left = text(expr.arg(0));
    return new Text(
        left.within(Binding.SIGN) + expr.op().symbol() + text(expr.arg(1)).within(Binding.POWER),
        left.binding() == Binding.SIGN ? Binding.SIGN : Binding.PRODUCT);
  }

  private static Text number(Expr number) {
    BigInteger numerator = number.value().getNumerator();
    BigInteger denominator = number.value().getDenominator();
    boolean decimal = BigInteger.TEN.pow(denominator.bitLength()).mod(denominator).signum() == 0;
    String text =
        decimal
            ? Numbers.write(new BigDecimal(numerator).divide(new BigDecimal(denominator)))
            : numerator + "/" + denominator;
    return new Text(
        text, numerator.signum() < 0 ? Binding.SIGN : decimal ? Binding.ATOM : Binding.PRODUCT);
  }
}
