package io.samd.core.network;

import io.samd.core.Internal;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code samd network} shows. Values that a network given by λ₂ alone lacks are null.
 *
 * @param lambda2Slack how far {@code lambda2} may be above the truth, if that is more than 10⁻⁸
 * @param lambda2Floor for the fastest weights, a λ₂ that no weights can beat
 * @param roundsPerDigit consensus rounds that shrink disagreement tenfold; 1 when one round is
 *     exact
 */
@Internal
public record NetworkSummary(
    String source,
    int nodes,
    @Nullable Long edges,
    @Nullable Degrees degrees,
    @Nullable String weights,
    double lambda2,
    @Nullable Double lambda2Slack,
    @Nullable Double lambda2Floor,
    double spectralGap,
    @Nullable Double lambdaMin,
    double roundsPerDigit,
    @Nullable Cut bottleneck,
    List<String> notes) {
  private static final int LISTED = 100;

  /** The least, the mean and the most neighbours of a node. */
  @Internal
  public record Degrees(int min, double mean, int max) {}

  /** The bottleneck, with the labels of its first hundred nodes and links. */
  @Internal
  public record Cut(
      int nodes, int edges, double conductance, List<String> side, List<List<String>> links) {}

  public static NetworkSummary of(Network network) {
    NetworkSpec spec = network.spec();
    Topology graph = network.topology().orElse(null);
    double lambda2 = network.lambda2();
    double rounds = lambda2 < 1e-12 ? 1 : Math.log(10) / -Math.log(lambda2);
    MixingMatrix w = spec.family() == Family.COMPLETE ? null : network.mixing().orElse(null);
    double slack = w == null || network.hasClosedForm() ? 0 : w.lambda2Slack();
    String weights =
        spec.family() == null && spec.file() == null ? "given" : spec.weightsOrDefault().id();
    return new NetworkSummary(
        network.source(),
        network.nodes(),
        graph == null ? null : graph.edges(),
        graph == null ? null : degrees(graph),
        graph == null ? null : weights,
        lambda2,
        slack > 1e-8 ? slack : null,
        spec.weights() != Weights.FASTEST ? null : Double.valueOf(w == null ? 0 : w.lambda2Floor()),
        1 - lambda2,
        graph == null ? null : network.lambdaMin().orElseThrow(),
        rounds,
        w == null || graph == null
            ? null
            : Bottleneck.of(w).map(cut -> labelled(cut, graph)).orElse(null),
        network.notes());
  }

  private static Degrees degrees(Topology graph) {
    IntSummaryStatistics all =
        IntStream.range(0, graph.nodes()).map(graph::degree).summaryStatistics();
    return new Degrees(all.getMin(), all.getAverage(), all.getMax());
  }

  private static Cut labelled(Bottleneck cut, Topology graph) {
    return new Cut(
        cut.side().size(),
        cut.links().size(),
        cut.conductance(),
        cut.side().stream().limit(LISTED).map(graph::label).toList(),
        cut.links().stream()
            .limit(LISTED)
            .map(link -> List.of(graph.label(link.from()), graph.label(link.to())))
            .toList());
  }
}
