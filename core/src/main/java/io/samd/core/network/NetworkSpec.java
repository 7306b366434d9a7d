package io.samd.core.network;

import io.samd.core.Internal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network as a study describes it: plain data, in which null means not given. {@link Network#of}
 * checks that the parts fit together.
 */
@Internal
public record NetworkSpec(
    @Nullable Family family,
    @Nullable Integer nodes,
    @Nullable Integer degree,
    @Nullable Double probability,
    @Nullable Double range,
    @Nullable Integer rows,
    @Nullable Integer columns,
    @Nullable Path file,
    @Nullable String format,
    @Nullable List<String> ends,
    boolean largestComponent,
    @Nullable Path matrixFile,
    @Nullable List<List<Double>> matrixRows,
    @Nullable Double lambda2,
    @Nullable Weights weights,
    @Nullable Double linkFailure) {

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder()
        .family(family)
        .nodes(nodes)
        .degree(degree)
        .probability(probability)
        .range(range)
        .rows(rows)
        .columns(columns)
        .file(file)
        .format(format)
        .ends(ends)
        .largestComponent(largestComponent)
        .matrixFile(matrixFile)
        .matrixRows(matrixRows)
        .lambda2(lambda2)
        .weights(weights)
        .linkFailure(linkFailure);
  }

  public Weights weightsOrDefault() {
    return weights == null ? Weights.METROPOLIS : weights;
  }

  /** Collects the parts of a spec. */
  @Internal
  public static final class Builder {
    private @Nullable Family family;
    private @Nullable Integer nodes;
    private @Nullable Integer degree;
    private @Nullable Double probability;
    private @Nullable Double range;
    private @Nullable Integer rows;
    private @Nullable Integer columns;
    private @Nullable Path file;
    private @Nullable String format;
    private @Nullable List<String> ends;
    private boolean largestComponent;
    private @Nullable Path matrixFile;
    private @Nullable List<List<Double>> matrixRows;
    private @Nullable Double lambda2;
    private @Nullable Weights weights;
    private @Nullable Double linkFailure;

    private Builder() {}

    public Builder family(@Nullable Family value) {
      family = value;
      return this;
    }

    public Builder nodes(@Nullable Integer value) {
      nodes = value;
      return this;
    }

    public Builder degree(@Nullable Integer value) {
      degree = value;
      return this;
    }

    public Builder probability(@Nullable Double value) {
      probability = value;
      return this;
    }

    public Builder range(@Nullable Double value) {
      range = value;
      return this;
    }

    public Builder rows(@Nullable Integer value) {
      rows = value;
      return this;
    }

    public Builder columns(@Nullable Integer value) {
      columns = value;
      return this;
    }

    public Builder file(@Nullable Path value) {
      file = value;
      return this;
    }

    public Builder format(@Nullable String value) {
      format = value;
      return this;
    }

    public Builder ends(@Nullable List<String> value) {
      ends = value;
      return this;
    }

    public Builder largestComponent(boolean value) {
      largestComponent = value;
      return this;
    }

    public Builder matrixFile(@Nullable Path value) {
      matrixFile = value;
      return this;
    }

    public Builder matrixRows(@Nullable List<List<Double>> value) {
      matrixRows = value;
      return this;
    }

    public Builder lambda2(@Nullable Double value) {
      lambda2 = value;
      return this;
    }

    public Builder weights(@Nullable Weights value) {
      weights = value;
      return this;
    }

    public Builder linkFailure(@Nullable Double value) {
      linkFailure = value;
      return this;
    }

    public NetworkSpec build() {
      return new NetworkSpec(
          family,
          nodes,
          degree,
          probability,
          range,
          rows,
          columns,
          file,
          format,
          ends,
          largestComponent,
          matrixFile,
          matrixRows,
          lambda2,
          weights,
          linkFailure);
    }
  }
}
