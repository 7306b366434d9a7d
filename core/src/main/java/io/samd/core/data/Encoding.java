package io.samd.core.data;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The way from a file's features to the model's coordinates, and back. */
@Internal
public final class Encoding implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Schema schema;
  private final @Nullable Standardization scaling;
  private final boolean intercept;

  /** Standardises, if asked to, by these rows alone. */
  public Encoding(Schema schema, SparseRows training, boolean standardize, boolean intercept) {
    this.schema = schema;
    this.scaling =
        standardize
            ? Standardization.of(
                training, k -> schema.features().get(k).numeric(), !schema.sparse())
            : null;
    this.intercept = intercept;
  }

  public SparseRows encode(SparseRows rows) {
    SparseRows scaled = scaling == null ? rows : scaling.apply(rows);
    return intercept ? scaled.withOnes() : scaled;
  }

  Schema schema() {
    return schema;
  }

  boolean standardizes() {
    return scaling != null;
  }

  boolean hasIntercept() {
    return intercept;
  }

  boolean numeric(int coordinate) {
    return coordinate < schema.features().size() && schema.features().get(coordinate).numeric();
  }

  String describe(int coordinate) {
    return coordinate < schema.features().size()
        ? schema.features().get(coordinate).described()
        : "the intercept";
  }

  LinearModel model(double[] x) {
    Map<String, Double> weights = new LinkedHashMap<>();
    double constant = intercept ? x[x.length - 1] : 0;
    for (int k = 0; k < schema.features().size(); k++) {
      double weight = scaling == null ? x[k] : x[k] / scaling.deviations()[k];
      constant -= scaling == null ? 0 : weight * scaling.means()[k];
      String name = schema.features().get(k).name();
      String unique = name;
      for (int copy = 2; weights.putIfAbsent(unique, weight) != null; copy++) {
        unique = name + " (" + copy + ")";
      }
    }
    return new LinearModel(
        schema.label(), schema.positive(), Collections.unmodifiableMap(weights), constant);
  }
}
