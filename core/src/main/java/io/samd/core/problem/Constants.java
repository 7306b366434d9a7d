package io.samd.core.problem;

import io.samd.core.InputException;
import java.io.Serializable;

/**
 * All that the bounds know of a problem.
 *
 * @param smoothness L, the Lipschitz constant of the smooth part's gradient
 * @param lipschitz M, the longest subgradient of the non-smooth part
 * @param noise σ, where σ² bounds the variance of one sample's subgradient in the dual norm
 * @param proxRadius D; on an unbounded domain, the root of the prox function from x(1) to x*
 * @param modulus α, the strong convexity of the mirror map
 * @param normConstant C, by which averaging falls short in the dual norm (Lemma 1)
 */
public record Constants(
    double smoothness,
    double lipschitz,
    double noise,
    double proxRadius,
    double modulus,
    double normConstant)
    implements Serializable {
  /** Refuses a value that is negative or not finite, and an α or C of 0. */
  public Constants {
    require("smoothness", smoothness, smoothness >= 0, "0 or more");
    require("lipschitz", lipschitz, lipschitz >= 0, "0 or more");
    require("noise", noise, noise >= 0, "0 or more");
    require("prox-radius", proxRadius, proxRadius >= 0, "0 or more");
    require("modulus", modulus, modulus > 0, "positive");
    require("norm-constant", normConstant, normConstant > 0, "positive");
  }

  private static void require(String key, double value, boolean holds, String wanted) {
    if (!holds || Double.isInfinite(value)) {
      throw new InputException(
          "constants." + key + " must be finite and " + wanted + ", not " + value);
    }
  }
}
