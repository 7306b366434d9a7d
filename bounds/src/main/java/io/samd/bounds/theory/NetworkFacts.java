package io.samd.bounds.theory;

import io.samd.core.Internal;
import io.samd.core.network.Network;
import java.util.OptionalDouble;

/**
 * All that the bounds know of a network.
 *
 * @param lambdaMin the smallest eigenvalue of W, where it is known
 * @param nonNegative whether no entry of W is negative
 */
@Internal
public record NetworkFacts(
    long nodes, double lambda2, OptionalDouble lambdaMin, boolean nonNegative) {
  public static NetworkFacts of(Network network) {
    // Only a user's own W can have a negative entry, and asking a family for its W would build it.
    boolean ownMatrix = network.spec().matrixRows() != null || network.spec().matrixFile() != null;
    boolean nonNegative = !ownMatrix || network.mixing().orElseThrow().nonNegative();
    return new NetworkFacts(network.nodes(), network.lambda2(), network.lambdaMin(), nonNegative);
  }

  /** A network like this one at another size, whose weights are not negative. */
  public NetworkFacts resized(long otherNodes, double otherLambda2) {
    return new NetworkFacts(otherNodes, otherLambda2, lambdaMin, true);
  }
}
