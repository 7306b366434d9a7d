package io.samd.bounds.plan;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.NetworkFacts;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.network.Family;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import io.samd.core.network.Weights;
import io.samd.core.study.LoadedStudy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one rule for the weights would give on the study's graph.
 *
 * @param gain the plan's gap bound divided by the one with these weights, so that above 1 is better
 * @param skipped why it was not tried
 */
@Internal
public record WeightChoice(
    String weights,
    boolean current,
    @Nullable Double lambda2,
    @Nullable Double gap,
    @Nullable Double gain,
    @Nullable String skipped) {
  // Sizes, not times, so that the answer is the same on any machine.
  private static final int MOST_EDGES = 10_000;
  private static final int MOST_FASTEST_EDGES = 500;
  private static final int MOST_FASTEST_NODES = 100;

  /** Empty for a study that gives only λ₂, or whose scheme has no bound to compare by. */
  static List<WeightChoice> all(LoadedStudy loaded, Choices choices, RunFacts planned) {
    Network network = loaded.network();
    if (network.spec().lambda2() != null || !choices.plannable()) {
      return List.of();
    }
    boolean ownMatrix = network.spec().matrixRows() != null || network.spec().matrixFile() != null;
    List<WeightChoice> all = new ArrayList<>();
    for (Weights weights : Weights.values()) {
      boolean current = !ownMatrix && weights == network.spec().weightsOrDefault();
      try {
        RunFacts other =
            current ? planned : Planner.plan(reweighted(loaded, planned.facts(), weights), choices);
        Bound gap = choices.bound(other);
        Bound before = choices.bound(planned);
        all.add(
            new WeightChoice(
                weights.id(),
                current,
                other.facts().lambda2(),
                gap.applies() ? gap.value().doubleValue() : null,
                gap.applies() && before.applies() && !gap.value().isZero()
                    ? before.value().over(gap.value()).doubleValue()
                    : null,
                null));
      } catch (InputException e) {
        all.add(new WeightChoice(weights.id(), false, null, null, null, e.getMessage()));
      }
    }
    return all;
  }

  private static StudyFacts reweighted(LoadedStudy loaded, StudyFacts facts, Weights weights) {
    Network network = loaded.network();
    Family family = network.spec().family();
    if (weights == Weights.FASTEST && (family == Family.COMPLETE || network.lambda2() == 0)) {
      // Equal weights on a complete graph average exactly.
      NetworkSpec complete =
          NetworkSpec.builder()
              .family(Family.COMPLETE)
              .nodes(network.nodes())
              .linkFailure(network.spec().linkFailure())
              .build();
      return facts.withNetwork(NetworkFacts.of(Network.of(complete, loaded.study().seed())));
    }
    if (weights != Weights.FASTEST
        && family != null
        && !family.isRandom()
        && family != Family.GRID) {
      Network other =
          Network.of(network.spec().toBuilder().weights(weights).build(), loaded.study().seed());
      return facts.withNetwork(NetworkFacts.of(other));
    }
    boolean large =
        weights == Weights.FASTEST
            ? network.nodes() > MOST_FASTEST_NODES
                || network.topology().orElseThrow().edges() > MOST_FASTEST_EDGES
            : network.topology().orElseThrow().edges() > MOST_EDGES;
    if (large) {
      throw new InputException(
          "too slow to try on a graph this large; use --set network.weights=" + weights.id());
    }
    MixingMatrix w = MixingMatrix.of(network.topology().orElseThrow(), weights);
    return facts.withNetwork(facts.network().reweighted(w));
  }
}
