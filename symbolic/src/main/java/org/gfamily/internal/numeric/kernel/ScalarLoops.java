package org.gfamily.internal.numeric.kernel;

import static java.util.Objects.requireNonNull;
import static org.gfamily.internal.numeric.kernel.Loop.LANES;

import java.util.Arrays;

/** The instruction set in plain Java. */
final class ScalarLoops implements Loops {
  @Override
  public Loop of(Opcode opcode) {
    return switch (opcode) {
      case FILL -> ScalarLoops::fill;
      case AFFINE -> ScalarLoops::affine;
      case COMBINE -> ScalarLoops::combine;
      case PRODUCT -> ScalarLoops::product;
      case PRODUCT_PLUS -> ScalarLoops::productPlus;
      case TWO_PRODUCTS -> ScalarLoops::twoProducts;
      case DIVIDE -> ScalarLoops::divide;
      case SELECT -> ScalarLoops::select;
      case ABS -> ScalarLoops::abs;
      case SQRT -> ScalarLoops::sqrt;
      case EXP -> ScalarLoops::exp;
      case LOG -> ScalarLoops::log;
      case CALL -> ScalarLoops::call;
      case SUM -> ScalarLoops::sum;
    };
  }

  private static void fill(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double s = in.s().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = s;
    }
  }

  private static void affine(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = s * a[i] + t;
    }
  }

  private static void combine(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = s * a[i] + t * b[i];
    }
  }

  private static void product(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = s * (a[i] * b[i]) + t;
    }
  }

  private static void productPlus(
      Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double[] c = registers[in.c()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = s * (a[i] * b[i]) + t * c[i];
    }
  }

  private static void twoProducts(
      Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double[] c = registers[in.c()];
    double[] d = registers[in.d()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = s * (a[i] * b[i]) + t * (c[i] * d[i]);
    }
  }

  private static void divide(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    for (int i = 0; i < rows; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void select(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double[] c = registers[in.c()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = s * a[i] + t < 0 ? b[i] : c[i];
    }
  }

  private static void abs(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    for (int i = 0; i < rows; i++) {
      out[i] = Math.abs(a[i]);
    }
  }

  private static void sqrt(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    for (int i = 0; i < rows; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }

  private static void exp(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = ExpLog.expMinus(s * a[i], t);
    }
  }

  private static void log(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i++) {
      out[i] = ExpLog.logOfSum(s * a[i], t);
    }
  }

  static void call(Instruction in, double[][] registers, double[] scalars, int rows) {
    requireNonNull(in.call()).runOnRegisters(registers, rows);
  }

  private static void sum(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] partial = registers[in.target()];
    double[] weights = registers[Loop.WEIGHTS];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double[] c = registers[in.c()];
    double[] d = registers[in.d()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    Arrays.fill(partial, 0, LANES, 0);
    for (int i = 0; i < rows; i++) {
      if (weights[i] != 0) {
        partial[i & (LANES - 1)] += (s * (a[i] * b[i]) + t * (c[i] * d[i])) * weights[i];
      }
    }
  }
}
