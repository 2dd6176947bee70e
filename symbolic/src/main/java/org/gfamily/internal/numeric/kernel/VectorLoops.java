package org.gfamily.internal.numeric.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.gfamily.internal.numeric.kernel.ExpLog.BIASED_ROUNDER;
import static org.gfamily.internal.numeric.kernel.ExpLog.CARRY_BITS;
import static org.gfamily.internal.numeric.kernel.ExpLog.E10;
import static org.gfamily.internal.numeric.kernel.ExpLog.E11;
import static org.gfamily.internal.numeric.kernel.ExpLog.E12;
import static org.gfamily.internal.numeric.kernel.ExpLog.E13;
import static org.gfamily.internal.numeric.kernel.ExpLog.E2;
import static org.gfamily.internal.numeric.kernel.ExpLog.E3;
import static org.gfamily.internal.numeric.kernel.ExpLog.E4;
import static org.gfamily.internal.numeric.kernel.ExpLog.E5;
import static org.gfamily.internal.numeric.kernel.ExpLog.E6;
import static org.gfamily.internal.numeric.kernel.ExpLog.E7;
import static org.gfamily.internal.numeric.kernel.ExpLog.E8;
import static org.gfamily.internal.numeric.kernel.ExpLog.E9;
import static org.gfamily.internal.numeric.kernel.ExpLog.EXP_LIMIT;
import static org.gfamily.internal.numeric.kernel.ExpLog.FRACTION_BITS;
import static org.gfamily.internal.numeric.kernel.ExpLog.FRACTION_MASK;
import static org.gfamily.internal.numeric.kernel.ExpLog.L11;
import static org.gfamily.internal.numeric.kernel.ExpLog.L13;
import static org.gfamily.internal.numeric.kernel.ExpLog.L15;
import static org.gfamily.internal.numeric.kernel.ExpLog.L17;
import static org.gfamily.internal.numeric.kernel.ExpLog.L19;
import static org.gfamily.internal.numeric.kernel.ExpLog.L21;
import static org.gfamily.internal.numeric.kernel.ExpLog.L3;
import static org.gfamily.internal.numeric.kernel.ExpLog.L5;
import static org.gfamily.internal.numeric.kernel.ExpLog.L7;
import static org.gfamily.internal.numeric.kernel.ExpLog.L9;
import static org.gfamily.internal.numeric.kernel.ExpLog.LOG2_E;
import static org.gfamily.internal.numeric.kernel.ExpLog.LOG_2_HIGH;
import static org.gfamily.internal.numeric.kernel.ExpLog.LOG_2_LOW;
import static org.gfamily.internal.numeric.kernel.ExpLog.ROUNDER;
import static org.gfamily.internal.numeric.kernel.ExpLog.ROUNDER_BITS;
import static org.gfamily.internal.numeric.kernel.ExpLog.SQRT_HALF_BITS;
import static org.gfamily.internal.numeric.kernel.ExpLog.SUBNORMAL_SCALE;
import static org.gfamily.internal.numeric.kernel.ExpLog.SUBNORMAL_SHIFT;
import static org.gfamily.internal.numeric.kernel.Loop.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The instruction set on the Vector API. Only {@link VectorModule} refers to this class, by name.
 *
 * <p>No method here takes or returns a vector: were the JIT compiler not to inline it, each vector
 * would become an object on the heap.
 */
final class VectorLoops implements Loops {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() <= LANES
          ? DoubleVector.SPECIES_PREFERRED
          : DoubleVector.SPECIES_512;
  private static final int STEP = SPECIES.length();

  @Override
  public Loop of(Opcode opcode) {
    return switch (opcode) {
      case FILL -> VectorLoops::fill;
      case AFFINE -> VectorLoops::affine;
      case COMBINE -> VectorLoops::combine;
      case PRODUCT -> VectorLoops::product;
      case PRODUCT_PLUS -> VectorLoops::productPlus;
      case TWO_PRODUCTS -> VectorLoops::twoProducts;
      case DIVIDE -> VectorLoops::divide;
      case SELECT -> VectorLoops::select;
      case ABS -> VectorLoops::abs;
      case SQRT -> VectorLoops::sqrt;
      case EXP -> VectorLoops::exp;
      case LOG -> VectorLoops::log;
      case CALL -> ScalarLoops::call;
      case SUM -> VectorLoops::sum;
    };
  }

  private static void fill(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double s = in.s().in(scalars);
    for (int i = 0; i < rows; i += STEP) {
      broadcast(SPECIES, s).intoArray(out, i);
    }
  }

  private static void affine(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i += STEP) {
      fromArray(SPECIES, a, i).mul(s).add(t).intoArray(out, i);
    }
  }

  private static void combine(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i += STEP) {
      fromArray(SPECIES, a, i).mul(s).add(fromArray(SPECIES, b, i).mul(t)).intoArray(out, i);
    }
  }

  private static void product(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i += STEP) {
      fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).mul(s).add(t).intoArray(out, i);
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
    for (int i = 0; i < rows; i += STEP) {
      DoubleVector left = fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).mul(s);
      left.add(fromArray(SPECIES, c, i).mul(t)).intoArray(out, i);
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
    for (int i = 0; i < rows; i += STEP) {
      DoubleVector left = fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).mul(s);
      DoubleVector right = fromArray(SPECIES, c, i).mul(fromArray(SPECIES, d, i)).mul(t);
      left.add(right).intoArray(out, i);
    }
  }

  private static void divide(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    for (int i = 0; i < rows; i += STEP) {
      fromArray(SPECIES, a, i).div(fromArray(SPECIES, b, i)).intoArray(out, i);
    }
  }

  private static void select(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double[] b = registers[in.b()];
    double[] c = registers[in.c()];
    double s = in.s().in(scalars);
    double t = in.t().in(scalars);
    for (int i = 0; i < rows; i += STEP) {
      VectorMask<Double> below = fromArray(SPECIES, a, i).mul(s).add(t).lt(0.0);
      fromArray(SPECIES, c, i).blend(fromArray(SPECIES, b, i), below).intoArray(out, i);
    }
  }

  private static void abs(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    for (int i = 0; i < rows; i += STEP) {
      fromArray(SPECIES, a, i).abs().intoArray(out, i);
    }
  }

  private static void sqrt(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    for (int i = 0; i < rows; i += STEP) {
      fromArray(SPECIES, a, i).sqrt().intoArray(out, i);
    }
  }

  /** {@link ExpLog#expMinus}, operation for operation. */
  private static void exp(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double scale = in.s().in(scalars);
    double offset = in.t().in(scalars);
    for (int i = 0; i < rows; i += STEP) {
      DoubleVector x = fromArray(SPECIES, a, i).mul(scale);
      x = x.blend(EXP_LIMIT, x.compare(GT, EXP_LIMIT)).blend(-EXP_LIMIT, x.lt(-EXP_LIMIT));
      DoubleVector k = x.mul(LOG2_E).add(ROUNDER).sub(ROUNDER);
      DoubleVector high = x.sub(k.mul(LOG_2_HIGH));
      DoubleVector low = k.mul(LOG_2_LOW);
      DoubleVector r = high.sub(low);
      DoubleVector r2 = r.mul(r);
      DoubleVector r4 = r2.mul(r2);
      DoubleVector first = r.mul(E5).add(E4).mul(r2).add(r.mul(E3).add(E2));
      DoubleVector second = r.mul(E9).add(E8).mul(r2).add(r.mul(E7).add(E6));
      DoubleVector third = r.mul(E13).add(E12).mul(r2).add(r.mul(E11).add(E10));
      DoubleVector expm1 = third.mul(r4).add(second).mul(r4).add(first).mul(r2).sub(low).add(high);
      DoubleVector biasedHalf = k.mul(0.5).add(BIASED_ROUNDER);
      DoubleVector rest = k.sub(biasedHalf.sub(BIASED_ROUNDER));
      LongVector halfBits = biasedHalf.reinterpretAsLongs();
      LongVector restBits = rest.add(BIASED_ROUNDER).reinterpretAsLongs();
      LongVector inverseBits = broadcast(SPECIES, BIASED_ROUNDER).sub(rest).reinterpretAsLongs();
      DoubleVector half = halfBits.lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles();
      DoubleVector scaledOffset =
          inverseBits.lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles().mul(offset);
      expm1
          .mul(half)
          .add(half.sub(scaledOffset))
          .mul(restBits.lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles())
          .intoArray(out, i);
    }
  }

  /** {@link ExpLog#logOfSum}, operation for operation. */
  private static void log(Instruction in, double[][] registers, double[] scalars, int rows) {
    double[] out = registers[in.target()];
    double[] a = registers[in.a()];
    double scale = in.s().in(scalars);
    double shift = in.t().in(scalars);
    for (int i = 0; i < rows; i += STEP) {
      DoubleVector x = fromArray(SPECIES, a, i).mul(scale);
      DoubleVector u = x.add(shift);
      DoubleVector roundedAway = x.sub(u.sub(shift)).div(u);
      VectorMask<Double> subnormal = u.lt(Double.MIN_NORMAL);
      LongVector bits =
          u.blend(u.mul(SUBNORMAL_SCALE), subnormal).reinterpretAsLongs().add(CARRY_BITS);
      DoubleVector bias =
          broadcast(SPECIES, BIASED_ROUNDER).blend(BIASED_ROUNDER + SUBNORMAL_SHIFT, subnormal);
      DoubleVector k =
          bits.lanewise(LSHR, FRACTION_BITS).add(ROUNDER_BITS).reinterpretAsDoubles().sub(bias);
      DoubleVector f = bits.and(FRACTION_MASK).add(SQRT_HALF_BITS).reinterpretAsDoubles().sub(1.0);
      DoubleVector s = f.div(f.add(2.0));
      DoubleVector s2 = s.mul(s);
      DoubleVector s4 = s2.mul(s2);
      DoubleVector odd = s4.mul(L19).add(L15).mul(s4).add(L11).mul(s4).add(L7).mul(s4).add(L3);
      DoubleVector even = s4.mul(L21).add(L17).mul(s4).add(L13).mul(s4).add(L9).mul(s4).add(L5);
      DoubleVector tail = odd.mul(s2).add(even.mul(s4));
      DoubleVector small = f.sub(tail).mul(s).sub(k.mul(LOG_2_LOW).add(roundedAway));
      u.blend(k.mul(LOG_2_HIGH).add(f.sub(small)), u.compare(LT, Double.POSITIVE_INFINITY))
          .blend(Double.NaN, u.lt(0.0))
          .blend(Double.NEGATIVE_INFINITY, u.compare(EQ, 0.0))
          .intoArray(out, i);
    }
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
    for (int lane = 0; lane < LANES; lane += STEP) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int i = lane; i < rows; i += LANES) {
        DoubleVector left = fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).mul(s);
        DoubleVector right = fromArray(SPECIES, c, i).mul(fromArray(SPECIES, d, i)).mul(t);
        DoubleVector weight = fromArray(SPECIES, weights, i);
        sum = sum.add(left.add(right).mul(weight).blend(0.0, weight.compare(EQ, 0.0)));
      }
      sum.intoArray(partial, lane);
    }
  }
}
