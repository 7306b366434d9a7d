package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/** Products of exact powers, as text. */
@Internal
public final class Powers {
  private Powers() {}

  /** As in {@code sigma*T^(1/2)/m^(1/2)}. */
  public static String product(List<Map.Entry<String, BigFraction>> powers) {
    List<String> top = new ArrayList<>();
    List<String> bottom = new ArrayList<>();
    for (Map.Entry<String, BigFraction> part : powers) {
      BigFraction power = part.getValue().abs();
      if (power.signum() != 0) {
        (part.getValue().signum() > 0 ? top : bottom)
            .add(
                part.getKey()
                    + (power.equals(BigFraction.ONE)
                        ? ""
                        : power.getDenominator().equals(BigInteger.ONE)
                            ? "^" + text(power)
                            : "^(" + text(power) + ")"));
      }
    }
    String over = bottom.size() == 1 ? "/" + bottom.get(0) : "/(" + String.join("*", bottom) + ")";
    return (top.isEmpty() ? "1" : String.join("*", top)) + (bottom.isEmpty() ? "" : over);
  }

  private static String text(BigFraction fraction) {
    return fraction.toString().replace(" ", "");
  }
}
