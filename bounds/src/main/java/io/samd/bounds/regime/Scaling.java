package io.samd.bounds.regime;

import io.samd.bounds.formula.Decimals;
import io.samd.bounds.formula.UserFormula;
import io.samd.core.InputException;
import io.samd.core.Internal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A family of studies as T grows: m ≍ T^nodes, 1 − λ₂ ≍ m^(−gap), ρ ≍ T^(−ratio) and M ≍
 * T^(−nonsmooth).
 *
 * @param complete whether λ₂ = 0, so that one round is enough
 * @param nonsmooth null when M = 0
 */
@Internal
public record Scaling(
    BigFraction nodes,
    BigFraction gap,
    BigFraction ratio,
    boolean complete,
    @Nullable BigFraction nonsmooth) {
  public Scaling {
    if (nodes.signum() < 0 || gap.signum() < 0 || ratio.signum() < 0) {
      throw new InputException(
          "the exponents of the nodes, the gap and the ratio must be 0 or more: m ≍ T^a, 1 − λ₂ ≍ m^(−g), ρ ≍ T^(−c)");
    }
    if (complete && gap.signum() != 0) {
      throw new InputException("a complete graph has λ₂ = 0, so the exponent of its gap is 0");
    }
  }

  /** Reads 2, 1/3 or 0.25 exactly; {@code name} starts the message for anything else. */
  public static BigFraction exponent(String text, String name) {
    return Decimals.fraction(UserFormula.parse(text, name).expr())
        .orElseThrow(
            () -> new InputException(name + " must be a fraction such as 1/3, not " + text));
  }

  /** Each quantity's name, and how it grows. */
  public Map<String, String> describe() {
    Map<String, String> family = new LinkedHashMap<>();
    family.put("nodes", "m ≍ " + order("m"));
    family.put(
        "spectral gap",
        complete ? "1 − λ₂ = 1 (complete graphs)" : "1 − λ₂ ≍ " + order(Monomial.MIXING));
    family.put("rounds a sample", "ρ ≍ " + order("rho"));
    family.put("non-smoothness", nonsmooth == null ? "M = 0" : "M ≍ " + order("M"));
    return family;
  }

  /** How a monomial without b grows. */
  Order order(Monomial monomial) {
    return monomial.powers().entrySet().stream()
        .map(entry -> order(entry.getKey()).pow(entry.getValue()))
        .reduce(Order.CONSTANT, Order::times);
  }

  private Order order(String factor) {
    return switch (factor) {
      case "T" -> Order.ofPower(BigFraction.ONE);
      case "m" -> Order.ofPower(nodes);
      case "rho" -> Order.ofPower(ratio.negate());
      case "M" -> Order.ofPower(Objects.requireNonNull(nonsmooth).negate());
      case Monomial.LOG -> complete ? Order.CONSTANT : new Order(BigFraction.ZERO, BigFraction.ONE);
      case Monomial.LOG_NODES -> nodes.signum() == 0 ? Order.CONSTANT : order(Monomial.LOG);
      case Monomial.MIXING -> Order.ofPower(nodes.multiply(gap).negate());
      default -> Order.CONSTANT;
    };
  }
}
