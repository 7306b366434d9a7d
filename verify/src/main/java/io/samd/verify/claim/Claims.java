package io.samd.verify.claim;

import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Norm;
import io.samd.core.network.Family;
import io.samd.verify.Origin;
import io.samd.verify.check.MirrorChecks;
import io.samd.verify.check.MixingChecks;
import io.samd.verify.check.ObjectiveChecks;
import io.samd.verify.claim.Claim.About;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The paper's assumptions and Lemmas 1 and 2. The rest come from the theorem registry. */
@Internal
public final class Claims {
  public static final Claim SMOOTHNESS =
      printed(
          "assumption/smoothness",
          "‖∇f(x) − ∇f(x′)‖_* ≤ L‖x − x′‖",
          About.PROBLEM,
          (s, budget) ->
              s.check(
                  ObjectiveChecks.smoothness(
                      s.mirror(), s.problem()::smoothGradient, s.constants().smoothness())));
  public static final Claim SUBGRADIENT_BOUND =
      printed(
          "assumption/subgradient-bound",
          "the subgradients of h are no longer than M",
          About.PROBLEM,
          (s, budget) ->
              s.check(ObjectiveChecks.subgradientBound(s.problem(), s.constants().lipschitz())));
  public static final Claim CONVEXITY =
      printed(
          "assumption/convexity",
          "ψ(x′) ≥ ψ(x) + ⟨g(x), x′ − x⟩, up to rounding",
          About.PROBLEM,
          (s, budget) -> s.check(ObjectiveChecks.convexity(s.problem())));
  public static final Claim UNBIASED =
      printed(
          "assumption/unbiased",
          "the oracle's samples average to the subgradient g(x)",
          About.ORACLE,
          (s, budget) -> new NoiseChecks(s).unbiased(budget));
  public static final Claim VARIANCE =
      printed(
          "assumption/variance",
          "E‖G(x) − g(x)‖²_* ≤ σ²",
          About.ORACLE,
          (s, budget) -> new NoiseChecks(s).variance(budget));
  public static final Claim HETEROGENEITY =
      new Claim(
          "assumption/heterogeneity",
          Origin.SHARP,
          "the mean over nodes of ‖∇f_j(x) − ∇f(x)‖² is at most ζ²",
          About.PROBLEM,
          (s, budget) -> new NoiseChecks(s).heterogeneity());
  public static final Claim STRONG_CONVEXITY =
      printed(
          "assumption/strong-convexity",
          "α‖x − x′‖² ≤ ⟨∇ω(x) − ∇ω(x′), x − x′⟩",
          About.PROBLEM,
          (s, budget) ->
              s.check(MirrorChecks.strongConvexity(s.mirror(), s.constants().modulus())));
  public static final Claim RADIUS =
      printed(
          "assumption/radius",
          "ω(x) − ω(x(1)) ≤ D²",
          About.PROBLEM,
          (s, budget) ->
              s.mirror().domain().bounded()
                  ? s.check(MirrorChecks.radius(s.mirror(), s.constants().proxRadius()))
                  : MirrorChecks.distanceToOptimum(
                      s.mirror(), s.problem().minimizer(), s.constants().proxRadius()));
  public static final Claim PROX_MAPPING =
      printed(
          "assumption/prox-mapping",
          "P_x(y) minimises ⟨y, z⟩ + V(x, z) over X, and x(1) minimises ω, up to rounding",
          About.PROBLEM,
          (s, budget) -> s.check(MirrorChecks.proxMapping(s.mirror())));
  public static final Claim SYMMETRIC =
      printed(
          "assumption/mixing/symmetric",
          "W = Wᵀ, up to rounding",
          About.WEIGHTS,
          (s, budget) -> MixingChecks.of(s.mixing()).symmetric());
  public static final Claim STOCHASTIC =
      printed(
          "assumption/mixing/doubly-stochastic",
          "the rows and columns of W sum to 1, up to rounding",
          About.WEIGHTS,
          (s, budget) -> MixingChecks.of(s.mixing()).doublyStochastic());
  public static final Claim GRAPH =
      printed(
          "assumption/mixing/graph",
          "W is 0 between nodes that have no link",
          About.WEIGHTS,
          (s, budget) -> followsGraph(s));
  public static final Claim SPECTRAL_GAP =
      printed(
          "assumption/mixing/spectral-gap",
          "a round multiplies disagreement by at most λ₂ < 1",
          About.WEIGHTS,
          (s, budget) -> MixingChecks.spectralGap(s.mixing(), s.random()));

  public static final Claim PROX_LIPSCHITZ =
      printed(
          "prox-lipschitz",
          "‖P_x(y) − P_x′(y′)‖ ≤ ‖x − x′‖ + ‖y − y′‖_*",
          About.PROBLEM,
          (s, budget) -> s.check(MirrorChecks.proxLipschitz(s.mirror())));
  public static final Claim EUCLIDEAN_PROX = PROX_LIPSCHITZ.named("prox-lipschitz/euclidean");
  public static final Claim P_NORM_PROX = PROX_LIPSCHITZ.named("prox-lipschitz/p-norm");
  public static final Claim ENTROPY_PROX = PROX_LIPSCHITZ.named("prox-lipschitz/entropy");

  public static final Claim LEMMA_1 =
      printed(
          "lemma-1",
          "the mean z̄ of k noise vectors has E‖z̄‖²_* ≤ Cσ²/k",
          About.ORACLE,
          (s, budget) -> new NoiseChecks(s).lemma1(budget));
  static final Claim DECOMPOSITION =
      ofLemma2(
          "decomposition",
          "H = Ḡ + E + Z̄ + Z̃, up to rounding",
          (checks, budget) -> checks.decomposition());
  static final Claim MEAN_NOISE =
      ofLemma2("mean-noise", "E‖z̄‖²_* ≤ Cσ²/(mb)", ConsensusChecks::meanNoise);
  static final Claim GRADIENT_ERROR =
      ofLemma2(
          "gradient-error", "‖e_i‖_* ≤ m²√C λ₂^r max‖g_j − g_k‖_*", ConsensusChecks::gradientError);
  static final Claim NOISE_ERROR =
      ofLemma2("noise-error", "E‖z̃_i‖²_* ≤ λ₂^(2r) m² Cσ²/b", ConsensusChecks::noiseError);

  public static final List<Claim> OF_PROBLEM =
      List.of(
          SMOOTHNESS,
          SUBGRADIENT_BOUND,
          CONVEXITY,
          UNBIASED,
          VARIANCE,
          STRONG_CONVEXITY,
          RADIUS,
          PROX_MAPPING);
  public static final List<Claim> OF_WEIGHTS = List.of(SYMMETRIC, STOCHASTIC, GRAPH, SPECTRAL_GAP);
  public static final List<Claim> LEMMA_2 =
      List.of(DECOMPOSITION, MEAN_NOISE, GRADIENT_ERROR, NOISE_ERROR);

  private Claims() {}

  /** All that speak of this study, each after those that it rests on. */
  static List<Claim> of(ClaimContext context) {

    List<Claim> claims = new ArrayList<>(OF_PROBLEM);
    if (!context.loaded().sameData()) {
      claims.add(HETEROGENEITY);
    }
    claims.addAll(OF_WEIGHTS);
    if (context.loaded().problem().isPresent()) {
      claims.add(
          context.loaded().euclidean()
              ? EUCLIDEAN_PROX
              : context.mirror().norm().equals(Norm.ONE) ? ENTROPY_PROX : P_NORM_PROX);
    }
    claims.add(LEMMA_1);
    claims.add(Divergence.CLAIM);
    // What is proved of a built-in scheme says nothing of a user's own.
    if (context.builtIn()) {
      claims.addAll(LEMMA_2);
      for (Theorem theorem : Theorems.about(context.runFacts())) {
        claims.addAll(TheoremClaims.of(theorem));
      }
    }
    return claims;
  }

  /**
   * The bounds that a right implementation keeps in the paper's setting, which are the first that
   * are registered for each quantity. The paper's bounds on the gap are false.
   */
  public static List<Claim> keptBy(Scheme scheme) {
    return Stream.of(
            Theorems.of(scheme, Edition.PRINTED, Quantity.SPREAD),
            Theorems.of(scheme, Edition.SHARP, Quantity.SPREAD),
            Theorems.of(scheme, Edition.SHARP, Quantity.GAP))
        .flatMap(theorems -> theorems.stream().limit(1))
        .flatMap(theorem -> TheoremClaims.of(theorem).stream())
        .toList();
  }

  private static Outcome followsGraph(ClaimContext context) {
    // A complete graph has every link, and listing them could take 10¹⁰ steps.
    if (context.mixing().isUniform()
        && context.loaded().network().spec().family() == Family.COMPLETE) {
      return Outcome.notApplicable("every two nodes have a link");
    }
    return context
        .loaded()
        .network()
        .topology()
        .map(MixingChecks.of(context.mixing())::follows)
        .orElseGet(() -> Outcome.notApplicable("the study gives W and no graph"));
  }

  private static Claim ofLemma2(
      String part, String statement, BiFunction<ConsensusChecks, Budget, Outcome> check) {
    return printed(
        "lemma-2/" + part,
        statement,
        About.CONSENSUS,
        (s, budget) ->
            ConsensusChecks.failedHypothesis(s)
                .map(Outcome::notApplicable)
                .orElseGet(() -> check.apply(new ConsensusChecks(s), budget)));
  }

  private static Claim printed(
      String id, String statement, About about, BiFunction<ClaimContext, Budget, Outcome> check) {
    return new Claim(id, Origin.PRINTED, statement, about, check);
  }
}
