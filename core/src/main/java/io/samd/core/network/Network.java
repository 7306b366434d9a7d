package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.network.graph.LabelledGraph;
import io.samd.core.network.spectrum.FailingLinks;
import io.samd.core.network.spectrum.Spectrum;
import io.samd.core.read.network.MatrixFile;
import io.samd.core.read.network.NodeNames;
import io.samd.core.read.network.TopologyFile;
import io.samd.core.read.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A study's network made concrete. A family with a known spectrum builds its graph only when asked.
 */
@Internal
public final class Network {
  private final NetworkSpec spec;
  private final int nodes;
  private final String source;
  private final List<String> notes = new ArrayList<>();
  private @Nullable Supplier<Topology> recipe;
  private @Nullable ClosedForm closedForm;
  private @Nullable Topology topology;
  private @Nullable MixingMatrix mixing;
  private @Nullable Spectrum spectrum;
  private double effectiveLambda2 = Double.NaN;

  private Network(NetworkSpec spec, int nodes, String source) {
    if (spec.nodes() != null && spec.nodes() != nodes) {
      throw new InputException(
          "nodes is " + spec.nodes() + ", but " + source + " has " + nodes + "; leave nodes out");
    }
    this.source = source;
    this.spec = spec;
    this.nodes = nodes;
  }

  public static Network of(NetworkSpec spec, long seed) {
    SpecCheck.require(spec);
    if (spec.family() != null) {
      return ofFamily(spec, FamilyMember.of(spec.family(), spec), seed);
    }
    if (spec.matrixRows() != null) {
      double[][] rows =
          spec.matrixRows().stream()
              .map(row -> row.stream().mapToDouble(entry -> entry).toArray())
              .toArray(double[][]::new);
      return ofMatrix(spec, MixingMatrix.of(rows), "the study's own W", List.of());
    }
    Path file = spec.file() != null ? spec.file() : spec.matrixFile();
    if (file != null) {
      List<String> decoding = new ArrayList<>();
      Network network =
          ofText(spec, TextFile.read(file, Limits.FILE_BYTES, decoding::add), file.toString());
      network.notes.addAll(0, decoding);
      return network;
    }
    return new Network(
        spec, Objects.requireNonNull(spec.nodes()), "a network given by its size and λ₂");
  }

  /** A network whose file or matrix file has been read already, perhaps from standard input. */
  public static Network ofText(NetworkSpec spec, String text, String name) {
    SpecCheck.require(spec);
    if (spec.matrixFile() != null) {
      return ofMatrixFile(spec, new MatrixFile(text, name), name);
    }
    TopologyFile read = TopologyFile.parse(text, name, spec.format(), spec.range(), spec.ends());
    List<String> notes = new ArrayList<>(read.notes());
    Topology graph = Topologies.connected(read, name, spec.largestComponent(), notes);
    Network network = new Network(spec, graph.nodes(), name + " (" + read.format() + ")");
    network.notes.addAll(notes);
    network.topology = graph;
    return network.weighted();
  }

  private static Network ofMatrixFile(NetworkSpec spec, MatrixFile file, String name) {
    MixingMatrix w;
    try {
      w = GivenMatrix.of(file.matrix());
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
    Network network = ofMatrix(spec, w, name + " (your own W)", file.labels());
    network.notes.addAll(file.notes());
    return network;
  }

  private static Network ofFamily(NetworkSpec spec, FamilyMember member, long seed) {
    Network network = new Network(spec, member.nodes(), member.describe(seed));
    network.recipe = () -> FamilyGraphs.build(member, seed);
    network.closedForm = ClosedForm.of(member, spec.weightsOrDefault()).orElse(null);
    if ((member.family() == Family.GRID || member.family() == Family.TORUS)
        && member.rows() == 1
        && member.nodes() > 3
        && spec.rows() == null
        && spec.columns() == null) {
      network.notes.add(
          member.nodes() + " is prime, so this " + member.family().id() + " has a single row");
    }
    return network.closedForm == null ? network.weighted() : network;
  }

  private Network weighted() {
    MixingMatrix w = mixing().orElseThrow();
    if (spec.weights() == Weights.FASTEST && 1 - w.lambda2() < 0.99 * (1 - w.lambda2Floor())) {
      notes.add(
          "the fastest weights found have a spectral gap of "
              + Numbers.brief(1 - w.lambda2())
              + "; others might reach "
              + Numbers.brief(1 - w.lambda2Floor()));
    }
    return this;
  }

  private static Network ofMatrix(
      NetworkSpec spec, MixingMatrix w, String source, List<String> labels) {
    Network network = new Network(spec, w.size(), source);
    network.mixing = w;
    network.recipe = () -> w.support().described(labels, List.of());
    return network;
  }

  public NetworkSpec spec() {
    return spec;
  }

  /** Where the network came from, in a few words. */
  public String source() {
    return source;
  }

  boolean hasClosedForm() {
    return closedForm != null;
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

  /** The chance that a link fails in a round. */
  public double linkFailure() {
    return spec.linkFailure() == null ? 0 : spec.linkFailure();
  }

  /**
   * λ₂(p), which takes λ₂'s place when links fail. It is rounded up. Where only λ₂ was given, it is
   * the most that any non-negative W with that λ₂ can have.
   */
  public synchronized double effectiveLambda2() {
    double p = linkFailure();
    if (p == 0 || nodes == 1) {
      return lambda2();
    }
    if (Double.isNaN(effectiveLambda2)) {
      effectiveLambda2 =
          closedForm == null && spec.lambda2() == null
              ? mixing().orElseThrow().effectiveLambda2(p)
              : FailingLinks.atMost(spectrum(), closedForm == null ? 1 : closedForm.weight(), p);
    }
    if (!(effectiveLambda2 < 1)) {
      throw new InputException(
          "with link-failure %s, %s is not known to mix: its effective λ₂ is %s and must be below 1"
              .formatted(p, source, Numbers.brief(effectiveLambda2)));
    }
    return effectiveLambda2;
  }

  /** The eigenvalues of W with every link working. */
  public synchronized Spectrum spectrum() {
    if (spectrum == null) {
      if (spec.lambda2() != null) {
        double most = lambda2();
        spectrum = Spectrum.between(nodes, () -> -most, () -> most, (nodes - 1) * most * most);
      } else {
        spectrum = closedForm != null ? closedForm.spectrum() : mixing().orElseThrow().spectrum();
      }
    }
    return spectrum;
  }

  /** Each node's name in its file, or else its number from 0, in the order of W's rows. */
  public List<String> names() {
    List<String> labels = described().map(LabelledGraph::labels).orElse(List.of());
    return labels.isEmpty()
        ? IntStream.range(0, nodes).mapToObj(Integer::toString).toList()
        : List.copyOf(labels);
  }

  /**
   * The node that each of a table's cells names. Cells that name none are left out. All are read
   * one way, whichever fits the most: as labels, as the file's ids, or as numbers from 0 or 1.
   */
  public Map<String, Integer> nodesNamed(Collection<String> cells) {
    List<String> ids = described().map(LabelledGraph::ids).orElse(List.of());
    if (described().isEmpty() || described().orElseThrow().labels().isEmpty()) {
      ids = IntStream.rangeClosed(1, nodes).mapToObj(Integer::toString).toList();
    }
    Map<String, Integer> byLabel = NodeNames.find(cells, names());
    Map<String, Integer> byId = NodeNames.find(cells, ids);
    return byId.size() > byLabel.size() ? byId : byLabel;
  }

  private Optional<LabelledGraph> described() {
    return spec.family() != null ? Optional.empty() : topology().map(Topology::labelled);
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
