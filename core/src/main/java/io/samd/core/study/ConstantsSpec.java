package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import io.samd.core.problem.Constants;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The constants that a study gives. Each is null where it is left to be derived. */
@Internal
public record ConstantsSpec(
    @Nullable Double smoothness,
    @Nullable Double lipschitz,
    @Nullable Double noise,
    @Nullable Double proxRadius,
    @Nullable Double modulus,
    @Nullable Double normConstant,
    @Nullable Double heterogeneity,
    Corollary corollary) {
  /** The constants that the corollaries hide, one for each condition. */
  @Internal
  public record Corollary(
      double batchMin, double batchMax, double ratio, double samples, double nonsmooth) {
    public static final Corollary UNIT = new Corollary(1, 1, 1, 1, 1);
  }

  static ConstantsSpec of(JsonNode tree) {
    JsonNode hidden = tree.path("corollary");
    return new ConstantsSpec(
        given(tree, "smoothness"),
        given(tree, "lipschitz"),
        given(tree, "noise"),
        given(tree, "prox-radius"),
        given(tree, "modulus"),
        given(tree, "norm-constant"),
        given(tree, "heterogeneity"),
        new Corollary(
            hidden.path("batch-min").asDouble(1),
            hidden.path("batch-max").asDouble(1),
            hidden.path("ratio").asDouble(1),
            hidden.path("samples").asDouble(1),
            hidden.path("nonsmooth").asDouble(1)));
  }

  Constants over(Constants derived) {
    return new Constants(
        Objects.requireNonNullElse(smoothness, derived.smoothness()),
        Objects.requireNonNullElse(lipschitz, derived.lipschitz()),
        Objects.requireNonNullElse(noise, derived.noise()),
        Objects.requireNonNullElse(proxRadius, derived.proxRadius()),
        Objects.requireNonNullElse(modulus, derived.modulus()),
        Objects.requireNonNullElse(normConstant, derived.normConstant()));
  }

  static @Nullable Double given(JsonNode tree, String key) {
    return tree.has(key) ? tree.path(key).doubleValue() : null;
  }
}
