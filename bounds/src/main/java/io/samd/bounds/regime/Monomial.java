package io.samd.bounds.regime;

import io.samd.bounds.formula.Powers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;

/**
 * A product of exact powers, with no constant. Its factors are symbols, logarithms and λ₂^r, each
 * by its text.
 */
record Monomial(Map<String, BigFraction> powers) {
  static final Monomial ONE = new Monomial(Map.of());
  static final String MU = "(lambda2^r)";
  static final String LOG = "log(m*T)";
  static final String LOG_NODES = "log(m)";
  static final String MIXING = "log(1/lambda2)";

  static Monomial of(String factor) {
    return new Monomial(Map.of(factor, BigFraction.ONE));
  }

  BigFraction power(String factor) {
    return powers.getOrDefault(factor, BigFraction.ZERO);
  }

  boolean has(String factor) {
    return powers.containsKey(factor);
  }

  Monomial times(Monomial other) {
    Map<String, BigFraction> product = new LinkedHashMap<>(powers);
    other.powers.forEach((factor, power) -> product.merge(factor, power, BigFraction::add));
    product.values().removeIf(power -> power.signum() == 0);
    return new Monomial(product);
  }

  Monomial over(Monomial other) {
    return times(other.pow(BigFraction.MINUS_ONE));
  }

  Monomial pow(BigFraction exponent) {
    Map<String, BigFraction> raised = new LinkedHashMap<>(powers);
    raised.replaceAll((factor, power) -> power.multiply(exponent));
    return ONE.times(new Monomial(raised));
  }

  Monomial substitute(String factor, Monomial replacement) {
    return times(replacement.over(of(factor)).pow(power(factor)));
  }

  /** The value of the factor at which this monomial is 1. */
  Monomial solve(String factor) {
    return substitute(factor, ONE).pow(power(factor).reciprocal().negate());
  }

  /**
   * Whether this is at most the other, given only that m, b and S are at least 1 and λ₂^r is at
   * most 1.
   */
  boolean atMost(Monomial other) {
    return other.over(this).powers.entrySet().stream()
        .allMatch(
            entry ->
                entry.getValue().signum() > 0
                    ? Set.of("m", "b", "S").contains(entry.getKey())
                    : entry.getKey().equals(MU));
  }

  @Override
  public String toString() {
    List<String> order =
        List.of("L", "D", "sigma", "M", "m", "b", "rho", "T", "S", LOG, LOG_NODES, MIXING, MU);
    return Powers.product(
        powers.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> order.indexOf(entry.getKey())))
            .toList());
  }
}
