package io.samd.bounds.theory;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import io.samd.core.algorithm.Protocol;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.network.spectrum.Spectrum;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** All that the bounds know of a network. */
@Internal
public final class NetworkFacts {
  /** An eigenvalue this little below 0 is 0, computed with rounding. */
  private static final double ROUNDING = 1e-13;

  private record Rounds(Protocol consensus, long count) {}

  private final long nodes;
  private final double lambda2;
  private final OptionalDouble lambdaMin;
  private final boolean nonNegative;
  private final double linkFailure;
  private final Supplier<Spectrum> spectrum;
  private final Map<Rounds, Double> traces = new ConcurrentHashMap<>();

  private NetworkFacts(
      long nodes,
      double lambda2,
      OptionalDouble lambdaMin,
      boolean nonNegative,
      double linkFailure,
      Supplier<Spectrum> spectrum) {
    this.nodes = nodes;
    this.lambda2 = lambda2;
    this.lambdaMin = lambdaMin;
    this.nonNegative = nonNegative;
    this.linkFailure = linkFailure;
    this.spectrum = spectrum;
  }

  public static NetworkFacts of(Network network) {
    // Only a user's own W can have a negative entry, and asking a family for its W would build it.
    boolean ownMatrix = network.spec().matrixRows() != null || network.spec().matrixFile() != null;
    boolean nonNegative = !ownMatrix || network.mixing().orElseThrow().nonNegative();
    return new NetworkFacts(
        network.nodes(),
        network.effectiveLambda2(),
        network.lambdaMin(),
        nonNegative,
        network.linkFailure(),
        network::spectrum);
  }

  /** The same links under other weights, which are not negative. */
  public NetworkFacts reweighted(MixingMatrix w) {
    return new NetworkFacts(
        w.size(),
        linkFailure == 0 ? w.lambda2() : w.effectiveLambda2(linkFailure),
        OptionalDouble.of(w.lambdaMin()),
        true,
        linkFailure,
        w::spectrum);
  }

  /**
   * A network like this one at another size, whose weights are not negative. Nothing is known of
   * its eigenvalues but that they lie within ±λ₂.
   */
  public NetworkFacts resized(long otherNodes, double otherLambda2) {
    Spectrum within =
        Spectrum.between(
            (int) Math.min(Integer.MAX_VALUE, otherNodes),
            () -> -otherLambda2,
            () -> otherLambda2,
            (double) (otherNodes - 1) * otherLambda2 * otherLambda2);
    return new NetworkFacts(otherNodes, otherLambda2, lambdaMin, true, linkFailure, () -> within);
  }

  public long nodes() {
    return nodes;
  }

  /** λ₂ or, on links that fail, the effective λ₂(p). */
  public double lambda2() {
    return lambda2;
  }

  /** The smallest eigenvalue of W, where it is known. */
  public OptionalDouble lambdaMin() {
    return lambdaMin;
  }

  /** Whether no entry of W is negative. */
  public boolean nonNegative() {
    return nonNegative;
  }

  public double linkFailure() {
    return linkFailure;
  }

  public boolean exactLinks() {
    return linkFailure == 0;
  }

  /** Whether the matrix that these rounds apply is known to have no negative eigenvalue. */
  public boolean semidefinite(Protocol consensus, long rounds) {
    return consensus == Protocol.CHEBYSHEV
        || rounds % 2 == 0
        || lambdaMin.orElse(-lambda2) >= -ROUNDING;
  }

  /** Adds r, and the tr(A) that follows it. A spectrum is only found if a formula asks for it. */
  public Values withRounds(Values values, Protocol consensus, long rounds) {
    return values
        .with(Symbol.ROUNDS, (double) rounds)
        .deriving(Symbol.TRACE, at -> trace(consensus, (long) at.get(Symbol.ROUNDS)));
  }

  /**
   * tr(A) with every link working, or an upper bound on it. Negative eigenvalues would make a trace
   * small and the run no better, so an odd round that leaves them counts for nothing.
   */
  private double trace(Protocol consensus, long rounds) {
    long counted = semidefinite(consensus, rounds) ? rounds : rounds - 1;
    return counted == 0
        ? (double) nodes
        : traces.computeIfAbsent(new Rounds(consensus, counted), this::trace);
  }

  private double trace(Rounds rounds) {
    Spectrum eigenvalues = spectrum.get();
    if (rounds.consensus == Protocol.PLAIN) {
      return eigenvalues.powerTrace(rounds.count);
    }
    double lowest = eigenvalues.lowest();
    double highest = eigenvalues.highest();
    return eigenvalues.trace(value -> rounds.consensus.gain(value, rounds.count, lowest, highest));
  }
}
