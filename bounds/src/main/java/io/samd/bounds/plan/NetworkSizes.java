package io.samd.bounds.plan;

import io.samd.bounds.theory.NetworkFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.network.Family;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import io.samd.core.network.Weights;
import io.samd.core.study.LoadedStudy;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The study's network at other sizes. Members are counted by a size that every whole number can
 * take: the nodes, their pairs, a lattice's rows or a hypercube's dimension. Where building a
 * member would take too long, its λ₂ is carried on from the largest one built, by the family's
 * known law.
 */
final class NetworkSizes {
  private static final int MOST_SPARSE_NODES = 1024;
  private static final int MOST_DENSE_NODES = 200;

  private final StudyFacts facts;
  private final NetworkSpec spec;
  private final long seed;
  private final @Nullable Family family;
  private final double aspect;
  private final Map<Long, Optional<StudyFacts>> built = new HashMap<>();

  NetworkSizes(LoadedStudy loaded, StudyFacts facts) {
    this.facts = facts;
    spec = loaded.network().spec();
    seed = loaded.study().seed();
    family = spec.family();
    Integer rows = spec.rows();
    Integer columns = spec.columns();
    double nodes = (double) facts.nodes();
    aspect = rows != null ? nodes / rows / rows : columns != null ? columns / nodes * columns : 1;
  }

  private boolean lattice() {
    return family == Family.GRID || family == Family.TORUS;
  }

  private boolean oddDegree() {
    return spec.degree() != null && spec.degree() % 2 == 1;
  }

  long nodes(long size) {
    if (lattice()) {
      return size * Math.max(1, Math.round((double) size * aspect));
    }
    return family == Family.HYPERCUBE ? 1L << (size - 1) : oddDegree() ? 2 * size : size;
  }

  /** The size of the largest member with no more than these nodes. */
  long size(long nodes) {
    long size =
        lattice()
            ? (long) Math.sqrt((double) nodes / aspect + 1e-9)
            : family == Family.HYPERCUBE
                ? 64 - Long.numberOfLeadingZeros(nodes)
                : oddDegree() ? nodes / 2 : nodes;
    return Math.max(1, size);
  }

  long smallestSize() {
    return spec.degree() == null ? 1 : size(spec.degree() + 1L);
  }

  /** Empty where the family has no such member. */
  Optional<StudyFacts> member(long size) {
    long nodes = nodes(size);
    if (family == null) {
      return Optional.of(
          facts.withNetwork(facts.network().resized(nodes, nodes == 1 ? 0 : facts.lambda2())));
    }
    if (!estimated(size)) {
      return build(size);
    }
    Optional<StudyFacts> anchor =
        facts.nodes() > mostBuilt() ? Optional.of(facts) : build(size(mostBuilt()));
    boolean planar = lattice() || (family == Family.GEOMETRIC && spec.range() == null);
    return anchor.map(
        known -> {
          double gap = Math.min(1, (1 - known.lambda2()) * (double) known.nodes() / (double) nodes);
          return known.withNetwork(
              known.network().resized(nodes, planar ? 1 - gap : known.lambda2()));
        });
  }

  private int mostBuilt() {
    boolean sparse = lattice() || (spec.degree() != null && spec.degree() <= 16);
    return sparse ? MOST_SPARSE_NODES : MOST_DENSE_NODES;
  }

  private boolean estimated(long size) {
    boolean thin = family == Family.TORUS && Math.min(size, nodes(size) / size) < 3;
    return family != null
        && (family.isRandom() || family == Family.GRID || thin)
        && nodes(size) > mostBuilt();
  }

  private Optional<StudyFacts> build(long size) {
    return built.computeIfAbsent(
        size,
        unused -> {
          if (nodes(size) == facts.nodes() && !lattice()) {
            return Optional.of(facts);
          }
          NetworkSpec.Builder member =
              spec.toBuilder()
                  .nodes((int) nodes(size))
                  .rows(lattice() ? (int) size : null)
                  .columns(null);
          member.weights(spec.weights() == Weights.FASTEST ? null : spec.weights());
          try {
            return Optional.of(
                facts.withNetwork(NetworkFacts.of(Network.of(member.build(), seed))));
          } catch (InputException e) {
            return Optional.empty();
          }
        });
  }

  /** What a member of this size rests on, as a clause; empty where it is exact. */
  Optional<String> assumption(long size) {
    if (family == null) {
      return Optional.of(
          "if λ₂ stays at %s, since the study names no family"
              .formatted(StudyFacts.brief(facts.lambda2())));
    }
    if (estimated(size)) {
      return Optional.of(
          "an estimate, with λ₂ extrapolated from the family's member of "
              + Numbers.count(Math.max(facts.nodes(), nodes(size(mostBuilt()))))
              + " nodes");
    }
    return spec.weights() == Weights.FASTEST
        ? Optional.of("with metropolis weights, which the fastest can only improve on")
        : Optional.empty();
  }
}
