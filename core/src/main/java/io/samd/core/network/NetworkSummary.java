package io.samd.core.network;

import io.samd.core.Internal;
import java.util.ArrayList;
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
 *     exact. With failing links it is that of the effective λ₂
 * @param effectiveNodes for 2, 4, 8, … rounds with every link working, until nearly all nodes count
 * @param effectiveNodesExact false if those are lower bounds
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
    @Nullable Double linkFailure,
    @Nullable Double effectiveLambda2,
    @Nullable List<EffectiveNodes> effectiveNodes,
    @Nullable Boolean effectiveNodesExact,
    @Nullable Cut bottleneck,
    List<String> notes) {
  private static final int LISTED = 100;

  /** The least, the mean and the most neighbours of a node. */
  @Internal
  public record Degrees(int min, double mean, int max) {}

  /** m/tr(W^r) for one r. */
  @Internal
  public record EffectiveNodes(long rounds, double nodes) {}

  /** The bottleneck, with the labels of its first hundred nodes and links. */
  @Internal
  public record Cut(
      int nodes, int edges, double conductance, List<String> side, List<List<String>> links) {}

  public static NetworkSummary of(Network network) {
    NetworkSpec spec = network.spec();
    Topology graph = network.topology().orElse(null);
    double lambda2 = network.lambda2();
    double effective = network.effectiveLambda2();
    boolean failing = network.linkFailure() > 0;
    double rounds = effective < 1e-12 ? 1 : Math.log(10) / -Math.log(effective);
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
        failing ? network.linkFailure() : null,
        failing ? effective : null,
        effectiveNodes(network),
        network.spectrum().isWhole(),
        w == null || graph == null
            ? null
            : Bottleneck.of(w).map(cut -> labelled(cut, graph)).orElse(null),
        network.notes());
  }

  private static List<EffectiveNodes> effectiveNodes(Network network) {
    List<EffectiveNodes> curve = new ArrayList<>();
    double reached = 0;
    for (long rounds = 2; rounds > 0 && reached < 0.95 * network.nodes(); rounds *= 2) {
      reached = network.spectrum().effectiveNodes(rounds);
      curve.add(new EffectiveNodes(rounds, reached));
    }
    return curve;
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
