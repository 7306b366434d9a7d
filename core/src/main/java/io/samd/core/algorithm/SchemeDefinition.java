package io.samd.core.algorithm;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that samd knows of a scheme. It sits in the scheme's own file, and {@link Scheme} lists it.
 *
 * @param vectors how many vectors a node sends in one round
 * @param model null if the scheme has no exact model, and so no exact gap
 */
@Internal
public record SchemeDefinition(
    String id,
    String label,
    Algorithm algorithm,
    int vectors,
    LinearUpdate.@Nullable Model model,
    Set<Trait> traits) {
  /** How a scheme departs from D-SAMD's way of running. */
  enum Trait {
    /** It steps by β_s γ, queries at x^md and returns x^ag. */
    ACCELERATED,
    /** One machine gets every node's samples. */
    CENTRALIZED,
    /** Each node learns from its own samples, without the links. */
    LOCAL,
    /** It uses one sample of each batch, and discards the others. */
    ONE_SAMPLE,
    /** It takes plain gradient steps, with no prox mapping. */
    UNCONSTRAINED
  }

  SchemeDefinition(
      String id,
      String label,
      Algorithm algorithm,
      int vectors,
      LinearUpdate.@Nullable Model model) {
    this(id, label, algorithm, vectors, model, Set.of());
  }

  /** The same step in another setting. */
  SchemeDefinition as(String newId, String newLabel, Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    boolean silent = trait == Trait.CENTRALIZED || trait == Trait.LOCAL;
    return new SchemeDefinition(newId, newLabel, algorithm, silent ? 0 : vectors, model, more);
  }

  /** Why the scheme cannot run with this domain and mirror map; empty if it can. */
  public Optional<String> refusal(MirrorMap mirror) {
    if (!traits.contains(Trait.UNCONSTRAINED)) {
      return Optional.empty();
    }
    if (mirror.domain().bounded()) {
      return Optional.of(
          id
              + " needs an unbounded domain: it takes plain gradient steps and never projects, so it would leave the domain; remove the domain, or use minibatch-dgd");
    }
    return MirrorMaps.isEuclidean(mirror)
        ? Optional.empty()
        : Optional.of(
            id
                + " needs the Euclidean mirror map, since it takes plain gradient steps; remove the mirror, or use minibatch-dgd");
  }

  /** Whether the output is a mean of the iterates, which {@link Averaging} chooses. */
  public boolean averages() {
    return !traits.contains(Trait.ACCELERATED);
  }

  /** β_s, by which update s lengthens the step. */
  public double stepFactor(long s) {
    return averages() ? 1 : (s + 1) / 2.0;
  }

  /** How many samples of a node's batch go into its gradient. */
  public long samplesUsed(long batch) {
    return traits.contains(Trait.ONE_SAMPLE) ? 1 : batch;
  }

  /** The sequences that have a spread of their own. The paper's a_s is that of the first. */
  public List<Sequence> sequences() {
    return averages() ? List.of(Sequence.ITERATES) : List.of(Sequence.values());
  }
}
