package io.samd.bounds.theory;

import com.fasterxml.jackson.annotation.JsonValue;
import io.samd.core.Internal;

/**
 * The known faults in the paper's text. Finding them is this project's work, and not peer-reviewed.
 */
@Internal
public enum Erratum {
  RADIUS(
      "radius",
      "Ω is defined as √(2D/α) but used as √(2/α)·D, and Theorem 1's first term should be its proof's 2LD²/(αS)."),
  AVERAGING("averaging", "Algorithm 1 averages x(1..S), but the analysis covers x(2..S+1)."),
  NOISE_TERM("noise-term", "Theorem 1's second term lacks a factor 2D."),
  P_NORM(
      "p-norm",
      "The prox mapping of an ℓp set-up is said to be 1-Lipschitz for p > 1, and it is not."),
  BIAS_TERM("bias-term", "Theorem 1's third term keeps a factor γ that was divided out."),
  VARIANCE_TERM("variance-term", "Δ² ends in 4M, and Theorem 2 has 4M + Δ², where M² is needed."),
  DROPPED_FACTOR(
      "dropped-factor", "Theorem 2's Δ² loses the factor 1 + m⁴Cλ₂^(2r) of the line before it."),
  HALVED_TERM(
      "halved-term",
      "At γ* the proof gives 8D√(Δ²/(αS)), and Theorem 2's second term is half of that."),
  NOISE_EXPONENT(
      "noise-exponent",
      "Corollary 2 has σ in its condition on ρ and σ² in that on T; its own limits on b give σ^(1/2) and σ^(2/3)."),
  NONSMOOTH_LIMIT(
      "nonsmooth-limit",
      "M = O(1/√(mσ²T)) has σ on the wrong side; the proof needs M = O(σ/√(mT))."),
  HIDDEN_CONSTANT(
      "hidden-constant",
      "The constant hidden in the least b acts as an exponent: 1/10 is called sufficient, and the proof needs about 5/2."),
  SPECTRAL_GAP(
      "spectral-gap",
      "A positive diagonal is said to ensure λ₂ < 1, but the graph must also be connected.");

  private final String id;
  private final String fault;

  Erratum(String id, String fault) {
    this.id = id;
    this.fault = fault;
  }

  @JsonValue
  public String id() {
    return id;
  }

  /** What is wrong, in one sentence. */
  public String fault() {
    return fault;
  }
}
