package io.samd.bounds.theory;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.DataStream;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import io.samd.core.problem.ProblemSource;
import io.samd.core.study.LoadedStudy;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that the bounds know before an algorithm is chosen.
 *
 * @param bounded whether the domain X is
 * @param noiseBounded whether σ holds on all of X
 * @param sameData whether every node has the same ψ
 * @param heterogeneity ζ, which is infinite where nothing limits it
 * @param strongConvexity 0 where none is known
 * @param initialGap ψ(x(1)) − ψ*, where it is known
 */
@Internal
public record StudyFacts(
    NetworkFacts network,
    DataStream stream,
    Constants constants,
    Geometry geometry,
    boolean bounded,
    boolean noiseBounded,
    boolean sameData,
    double heterogeneity,
    double strongConvexity,
    OptionalDouble initialGap) {

  /** What is known of the mirror map. */
  @Internal
  public enum Geometry {
    EUCLIDEAN,
    /** Known only by α and C; its prox mapping is taken to be 1-Lipschitz, as the paper asks. */
    ASSUMED_LIPSCHITZ,
    /** Entropy, or a p-norm on ℝⁿ. Its prox step is a plain step of ∇ω(x), but not 1-Lipschitz. */
    DUAL_STEP,
    /** A p-norm on a bounded domain, whose prox mapping is neither. */
    NOT_LIPSCHITZ
  }

  public static StudyFacts of(LoadedStudy loaded) {
    Optional<Problem> problem = loaded.problem().map(ProblemSource::representative);
    return new StudyFacts(
        NetworkFacts.of(loaded.network()),
        loaded.stream(),
        loaded.constants(),
        problem.isPresent() && !loaded.euclidean()
            ? geometry(problem.get().mirror())
            : geometry(loaded.constants()),
        loaded.bounded(),
        loaded.noiseBounded(),
        loaded.sameData(),
        loaded.heterogeneity(),
        loaded.strongConvexity(),
        problem.stream()
            .mapToDouble(known -> known.gap(known.mirror().start()) + known.minimumError())
            .findAny());
  }

  private static Geometry geometry(MirrorMap mirror) {
    boolean entropy = mirror.equals(MirrorMaps.entropy(mirror.dimension()));
    return entropy || !mirror.domain().bounded() ? Geometry.DUAL_STEP : Geometry.NOT_LIPSCHITZ;
  }

  private static Geometry geometry(Constants constants) {
    return constants.modulus() == 1 && constants.normConstant() == 1
        ? Geometry.EUCLIDEAN
        : Geometry.ASSUMED_LIPSCHITZ;
  }

  public StudyFacts withNetwork(NetworkFacts other) {
    return with(other, stream, constants);
  }

  public StudyFacts withStream(DataStream other) {
    return with(network, other, constants);
  }

  public StudyFacts withConstants(Constants other) {
    return with(network, stream, other);
  }

  private StudyFacts with(NetworkFacts newNetwork, DataStream newStream, Constants newConstants) {
    return new StudyFacts(
        newNetwork,
        newStream,
        newConstants,
        geometry,
        bounded,
        noiseBounded,
        sameData,
        heterogeneity,
        strongConvexity,
        initialGap);
  }

  public long nodes() {
    return network.nodes();
  }

  /** λ₂ or, on links that fail, the effective λ₂(p). */
  public double lambda2() {
    return network.lambda2();
  }

  /** α/(2L), the paper's limit on γ; infinite when L = 0. */
  public double largestStep() {
    return constants.modulus() / (2 * constants.smoothness());
  }

  /** The symbols that the study fixes. One that is unknown or infinite is left out. */
  public Values values() {
    Values values =
        Values.NONE
            .with(Symbol.NODES, (double) nodes())
            .with(Symbol.LAMBDA2, lambda2())
            .with(Symbol.SAMPLES, (double) stream.samples())
            .with(Symbol.RATIO, stream.ratio())
            .with(Symbol.SMOOTHNESS, constants.smoothness())
            .with(Symbol.LIPSCHITZ, constants.lipschitz())
            .with(Symbol.NOISE, constants.noise())
            .with(Symbol.RADIUS, constants.proxRadius())
            .with(Symbol.MODULUS, constants.modulus())
            .with(Symbol.NORM_CONSTANT, constants.normConstant())
            .with(Symbol.STRONG_CONVEXITY, strongConvexity)
            .with(Symbol.LINK_FAILURE, network.linkFailure());
    if (Double.isFinite(heterogeneity)) {
      values = values.with(Symbol.HETEROGENEITY, heterogeneity);
    }
    return initialGap.isPresent()
        ? values.with(Symbol.INITIAL_GAP, initialGap.getAsDouble())
        : values;
  }

  /** As in "64 nodes (λ₂ = 0.71), T = 100,000, ρ = 0.5". */
  public String describe() {
    return "%s %s (%sλ₂ = %s), T = %s, ρ = %s"
        .formatted(
            Numbers.count(nodes()),
            nodes() == 1 ? "node" : "nodes",
            network.exactLinks() ? "" : "effective ",
            brief(lambda2()),
            Numbers.count(stream.samples()),
            Numbers.brief(stream.ratio()));
  }

  /** λ₂ in enough digits to show how far it is from 1. */
  public static String brief(double lambda2) {
    return Numbers.digits(
        lambda2, (int) Math.max(4, Math.min(17, Math.ceil(-Math.log10(1 - lambda2)) + 2)));
  }
}
