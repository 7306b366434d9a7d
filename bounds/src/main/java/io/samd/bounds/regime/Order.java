package io.samd.bounds.regime;

import io.samd.bounds.formula.Powers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/** T^power · (log T)^logs. */
record Order(BigFraction power, BigFraction logs) implements Comparable<Order> {
  static final Order CONSTANT = ofPower(BigFraction.ZERO);

  static Order ofPower(BigFraction power) {
    return new Order(power, BigFraction.ZERO);
  }

  Order times(Order other) {
    return new Order(power.add(other.power), logs.add(other.logs));
  }

  Order pow(BigFraction exponent) {
    return new Order(power.multiply(exponent), logs.multiply(exponent));
  }

  @Override
  public int compareTo(Order other) {
    return Comparator.comparing(Order::power).thenComparing(Order::logs).compare(this, other);
  }

  @Override
  public String toString() {
    return Powers.product(List.of(Map.entry("T", power), Map.entry("log(T)", logs)));
  }
}
