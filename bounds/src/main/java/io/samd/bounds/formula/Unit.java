package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/** Powers of the units of x (length) and of ψ (value), in the Euclidean set-up. */
@Internal
public record Unit(BigFraction length, BigFraction value) {
  public static final Unit NONE = of(0, 0);
  public static final Unit LENGTH = of(1, 0);
  public static final Unit VALUE = of(0, 1);
  public static final Unit GRADIENT = of(-1, 1);
  public static final Unit SQUARED_GRADIENT = of(-2, 2);
  public static final Unit STEP = of(2, -1);

  private static Unit of(int length, int value) {
    return new Unit(new BigFraction(length), new BigFraction(value));
  }

  static Unit of(Symbol symbol) {
    return switch (symbol) {
      case RADIUS -> LENGTH;
      case INITIAL_GAP -> VALUE;
      case LIPSCHITZ, NOISE, HETEROGENEITY -> GRADIENT;
      case SMOOTHNESS, STRONG_CONVEXITY -> of(-2, 1);
      case STEP -> STEP;
      default -> NONE;
    };
  }

  Unit times(Unit other) {
    return new Unit(length.add(other.length), value.add(other.value));
  }

  Unit pow(BigFraction power) {
    return new Unit(length.multiply(power), value.multiply(power));
  }

  @Override
  public String toString() {
    return equals(NONE)
        ? "no unit"
        : Powers.product(List.of(Map.entry("value", value), Map.entry("length", length)));
  }
}
