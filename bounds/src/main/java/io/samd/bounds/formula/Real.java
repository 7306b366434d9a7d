package io.samd.bounds.formula;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A real number of any size. It is a plain double while that is safe, and a sign with a logarithm
 * beyond. A number close to 1 also remembers its distance from 1, so that (1 + x)^s − 1 keeps its
 * digits however small x is.
 */
@Internal
public final class Real implements Comparable<Real> {
  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);

  private static final double LARGEST = 1e300;
  private static final double SMALLEST = 1e-300;
  private static final double LOG_RANGE = Math.log(LARGEST);
  private static final double LN10 = Math.log(10);
  private static final double NEAR = 0.01;
  private static final double NEGLIGIBLE = 1e-20;

  /** The number, or only its sign when it is wide. */
  private final double value;

  /** ln |x| when the number is wide, and otherwise 0. */
  private final double wideLog;

  /** x − 1, where that is known better than x itself. */
  private final @Nullable Real excess;

  private Real(double value, double wideLog, @Nullable Real excess) {
    this.value = value;
    this.wideLog = wideLog;
    this.excess = excess;
  }

  public static Real of(double value) {
    return value == 0 || !Double.isFinite(value) || safe(value)
        ? new Real(value + 0.0, 0, null)
        : new Real(Math.signum(value), Math.log(Math.abs(value)), null);
  }

  public static Real of(BigDecimal value) {
    double plain = value.doubleValue();
    if (value.signum() == 0 || safe(plain)) {
      return of(plain);
    }
    long exponent = (long) value.precision() - value.scale();
    double mantissa = new BigDecimal(value.unscaledValue().abs(), value.precision()).doubleValue();
    return fromLog(value.signum(), Math.log(mantissa) + (double) exponent * LN10);
  }

  private static Real fromLog(double sign, double log) {
    return Double.isFinite(log) && Math.abs(log) > LOG_RANGE
        ? new Real(sign, log, null)
        : of(sign * Math.exp(log));
  }

  private static Real onePlus(Real small) {
    return new Real(1 + small.doubleValue(), 0, small.isZero() ? null : small);
  }

  private static boolean safe(double x) {
    return Math.abs(x) >= SMALLEST && Math.abs(x) <= LARGEST;
  }

  private boolean wide() {
    return wideLog != 0;
  }

  private boolean is(double plain) {
    return value == plain && !wide() && excess == null;
  }

  private boolean below(double size) {
    return Math.abs(doubleValue()) < size;
  }

  /** Whether the distance from 1 has digits that the number itself has lost. */
  boolean nearOne() {
    return excess != null;
  }

  public boolean isZero() {
    return value == 0;
  }

  /** False for an infinity and for what is undefined, such as 0/0. */
  public boolean isFinite() {
    return Double.isFinite(value);
  }

  public boolean isUndefined() {
    return Double.isNaN(value);
  }

  public int signum() {
    return (int) Math.signum(value);
  }

  /** The nearest double: 0 or infinite beyond a double's range. */
  public double doubleValue() {
    return wide() ? value * Math.exp(wideLog) : value;
  }

  /** ln |x|. */
  public double log() {
    return wide() ? wideLog : Math.log(Math.abs(value));
  }

  public double log10() {
    return log() / LN10;
  }

  public Real negate() {
    return new Real(0 - value, wideLog, null);
  }

  public Real abs() {
    return value < 0 ? negate() : this;
  }

  public Real plus(Real other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (is(1) && other.below(NEAR)) {
      return onePlus(other);
    }
    if (other.is(1) && below(NEAR)) {
      return onePlus(this);
    }
    if (excess != null && other.is(-1)) {
      return excess;
    }
    if (other.excess != null && is(-1)) {
      return other.excess;
    }
    if (!(wide() || other.wide()) || !isFinite() || !other.isFinite()) {
      return of(value + other.value);
    }
    Real large = log() >= other.log() ? this : other;
    double difference = -Math.abs(log() - other.log());
    double factor = signum() == other.signum() ? 1 + Math.exp(difference) : -Math.expm1(difference);
    return fromLog(large.signum(), large.log() + Math.log(factor));
  }

  public Real minus(Real other) {
    return is(1) && other.excess != null ? other.excess.negate() : plus(other.negate());
  }

  public Real times(Real other) {
    double plain = value * other.value;
    return plainWith(other, plain)
        ? of(plain)
        : fromLog(signum() * other.signum(), log() + other.log());
  }

  public Real over(Real other) {
    double plain = value / other.value;
    return plainWith(other, plain)
        ? of(plain)
        : fromLog(signum() * other.signum(), log() - other.log());
  }

  private boolean plainWith(Real other, double result) {
    return (!wide() && !other.wide() && safe(result))
        || isZero()
        || other.isZero()
        || !isFinite()
        || !other.isFinite();
  }

  public Real pow(Real exponent) {
    if (isUndefined() || exponent.isUndefined()) {
      return of(Double.NaN);
    }
    if (exponent.isZero() || is(1)) {
      return ONE;
    }
    if (isZero()) {
      return exponent.signum() > 0 ? ZERO : of(Double.POSITIVE_INFINITY);
    }
    double power = exponent.doubleValue();
    if (value < 0) {
      if (exponent.wide() || power != Math.rint(power)) {
        return of(Double.NaN);
      }
      return power % 2 == 0 ? negate().pow(exponent) : negate().pow(exponent).negate();
    }
    if (!wide() && excess == null) {
      double plain = Math.pow(value, power);
      if (safe(plain) && Math.abs(plain - 1) > NEAR) {
        return of(plain);
      }
    }
    return exponent.times(ln()).exp();
  }

  public Real sqrt() {
    return wide() && value > 0 ? fromLog(1, wideLog / 2) : of(Math.sqrt(value));
  }

  public Real ln() {
    if (excess != null) {
      return excess.below(NEGLIGIBLE) ? excess : of(Math.log1p(excess.value));
    }
    return of(value < 0 ? Double.NaN : log());
  }

  public Real exp() {
    if (below(NEAR)) {
      return onePlus(below(NEGLIGIBLE) ? this : of(Math.expm1(value)));
    }
    return fromLog(1, doubleValue());
  }

  /**
   * Within rounding of a whole number counts as that number: in doubles, 100 × 0.29 is below 29.
   */
  public Real floor() {
    if (wide()) {
      return wideLog > 0 ? this : of(value > 0 ? 0 : -1);
    }
    double nearest = Math.rint(value);
    return of(
        Math.abs(value - nearest) <= Math.min(1e-3, 4 * Math.ulp(value))
            ? nearest
            : Math.floor(value));
  }

  public Real ceil() {
    return negate().floor().negate();
  }

  public Real min(Real other) {
    return isUndefined() || (!other.isUndefined() && compareTo(other) <= 0) ? this : other;
  }

  public Real max(Real other) {
    return isUndefined() || (!other.isUndefined() && compareTo(other) >= 0) ? this : other;
  }

  @Override
  public int compareTo(Real other) {
    return (wide() || other.wide()) && signum() == other.signum()
        ? signum() * Double.compare(log(), other.log())
        : Double.compare(value, other.value);
  }

  /** As people read it: 0.01996, 260,000 or 2.64e461. */
  public String brief() {
    return wide() ? scientific(3) : Numbers.brief(value);
  }

  /** As scripts read it: 13 significant digits, with an exponent of any size. */
  @Override
  public String toString() {
    if (wide()) {
      return scientific(13);
    }
    return isFinite() ? Numbers.digits(value, 13).replace(",", "") : Double.toString(value);
  }

  private String scientific(int digits) {
    double exponent = Math.floor(log10());
    BigDecimal mantissa =
        BigDecimal.valueOf(Math.pow(10, log10() - exponent)).round(new MathContext(digits));
    if (mantissa.compareTo(BigDecimal.TEN) >= 0) {
      mantissa = BigDecimal.ONE;
      exponent++;
    }
    return (value < 0 ? "-" : "")
        + mantissa.stripTrailingZeros().toPlainString()
        + "e"
        + BigDecimal.valueOf(exponent).toBigInteger();
  }
}
