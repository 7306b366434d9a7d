package io.samd.cli;

import io.samd.core.network.Family;
import io.samd.core.network.NetworkSpec;
import io.samd.core.network.Weights;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code network} that stand for the keys of a study's network. */
final class NetworkOptions {
  @Option(
      names = "--weights",
      paramLabel = "RULE",
      description = "metropolis (default), lazy-metropolis, max-degree or fastest.")
  private @Nullable String weights;

  @Option(
      names = "--link-failure",
      paramLabel = "P",
      description = "Each link fails with chance P in each round; shows the effective lambda2.")
  private @Nullable Double linkFailure;

  @Option(
      names = "--range",
      paramLabel = "R",
      description =
          "Link the nodes of a coordinates file, or of the geometric family, that lie within R.")
  private @Nullable Double range;

  @Option(
      names = "--largest-component",
      description = "Keep only the largest component of a disconnected file.")
  private boolean largestComponent;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Settle a doubt: graphml, gml, dot, json, matrix-market, metis, sndlib, pajek, dimacs, tgf, lgl, edge-list, adjacency-list, adjacency-matrix or coordinates.")
  private @Nullable String format;

  @Option(
      names = "--ends",
      paramLabel = "A,B",
      description = "The two columns of an edge table, by name or by number from 1.")
  private @Nullable String ends;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description =
          "In place of a file: complete, ring, path, star, grid, torus, hypercube, regular, erdos-renyi or geometric.")
  private @Nullable String family;

  @Option(names = "--nodes", paramLabel = "M", description = "The family's number of nodes.")
  private @Nullable Integer nodes;

  @Option(names = "--degree", paramLabel = "D", description = "The degree of a regular graph.")
  private @Nullable Integer degree;

  @Option(
      names = "--probability",
      paramLabel = "P",
      description = "The probability of an erdos-renyi edge.")
  private @Nullable Double probability;

  @Option(names = "--rows", paramLabel = "N", description = "The rows of a grid or a torus.")
  private @Nullable Integer rows;

  @Option(names = "--columns", paramLabel = "N", description = "The columns of a grid or a torus.")
  private @Nullable Integer columns;

  boolean namesFamily() {
    return family != null;
  }

  boolean namesFormat() {
    return format != null || ends != null;
  }

  /** The spec with the flags that were given in place of its own values. */
  NetworkSpec over(NetworkSpec given, boolean ofStudy) {
    // Another family has no use for a study's degree, sides or file.
    boolean replaced = family != null && ofStudy && Family.fromId(family) != given.family();
    NetworkSpec spec =
        replaced
            ? NetworkSpec.builder()
                .nodes(given.nodes())
                .weights(given.weights())
                .linkFailure(given.linkFailure())
                .build()
            : given;
    return spec.toBuilder()
        .weights(weights == null ? spec.weights() : Weights.fromId(weights))
        .family(family == null ? spec.family() : Family.fromId(family))
        .linkFailure(linkFailure == null ? spec.linkFailure() : linkFailure)
        .range(range == null ? spec.range() : range)
        .largestComponent(largestComponent || spec.largestComponent())
        .format(format == null ? spec.format() : format)
        .ends(ends == null ? spec.ends() : List.of(ends.split(",", -1)))
        .nodes(nodes == null ? spec.nodes() : nodes)
        .degree(degree == null ? spec.degree() : degree)
        .probability(probability == null ? spec.probability() : probability)
        .rows(rows == null ? spec.rows() : rows)
        .columns(columns == null ? spec.columns() : columns)
        .build();
  }
}
