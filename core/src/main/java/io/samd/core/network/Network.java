package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A study's network made concrete. A family with a known spectrum builds its graph only when asked.
 */
@Internal
public final class Network {
  private final NetworkSpec spec;
  private final int nodes;
  private final List<String> notes = new ArrayList<>();
  private @Nullable Supplier<Topology> recipe;
  private @Nullable ClosedForm closedForm;
  private @Nullable Topology topology;
  private @Nullable MixingMatrix mixing;

  private Network(NetworkSpec spec, int nodes) {
    this.spec = spec;
    this.nodes = nodes;
  }

  public static Network of(NetworkSpec spec, long seed) {
    SpecCheck.require(spec);
    if (spec.family() != null) {
      return ofFamily(spec, FamilyMember.of(spec.family(), spec), seed);
    }
    if (spec.matrixRows() != null) {
      return ofMatrix(
          spec,
          MixingMatrix.of(
              spec.matrixRows().stream()
                  .map(row -> row.stream().mapToDouble(entry -> entry).toArray())
                  .toArray(double[][]::new)));
    }
    if (spec.file() != null || spec.matrixFile() != null) {
      throw new InputException("network files cannot be read yet");
    }
    return new Network(spec, Objects.requireNonNull(spec.nodes()));
  }

  private static Network ofFamily(NetworkSpec spec, FamilyMember member, long seed) {
    Network network = new Network(spec, member.nodes());
    network.recipe = () -> Generators.build(member, seed);
    network.closedForm = ClosedForm.of(member, spec.weightsOrDefault()).orElse(null);
    if ((member.family() == Family.GRID || member.family() == Family.TORUS)
        && member.rows() == 1
        && member.nodes() > 3
        && spec.rows() == null
        && spec.columns() == null) {
      network.notes.add(
          member.nodes() + " is prime, so this " + member.family().id() + " has a single row");
    }
    if (network.closedForm == null) {
      network.mixing = MixingMatrix.of(network.topology().orElseThrow(), spec.weightsOrDefault());
    }
    return network;
  }

  private static Network ofMatrix(NetworkSpec spec, MixingMatrix w) {
    Network network = new Network(spec, w.size());
    network.mixing = w;
    network.recipe = w::support;
    return network;
  }

  public NetworkSpec spec() {
    return spec;
  }

  public int nodes() {
    return nodes;
  }

  public double lambda2() {
    if (spec.lambda2() != null) {
      return nodes == 1 ? 0 : spec.lambda2();
    }
    return closedForm != null ? closedForm.lambda2() : mixing().orElseThrow().lambda2();
  }

  /** Empty when only λ₂ was given. */
  public OptionalDouble lambdaMin() {
    if (spec.lambda2() != null) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        closedForm != null ? closedForm.lambdaMin() : mixing().orElseThrow().lambdaMin());
  }

  /** Empty when only λ₂ was given. */
  public synchronized Optional<MixingMatrix> mixing() {
    if (mixing == null) {
      mixing =
          topology().map(graph -> MixingMatrix.of(graph, spec.weightsOrDefault())).orElse(null);
    }
    return Optional.ofNullable(mixing);
  }

  /** Empty when only λ₂ was given. For a user's own W, the graph of its entries. */
  public synchronized Optional<Topology> topology() {
    if (topology == null && recipe != null) {
      topology = recipe.get();
    }
    return Optional.ofNullable(topology);
  }

  /** What was dropped or assumed on the way, a line each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
