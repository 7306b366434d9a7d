package io.samd.core.data;

import io.samd.core.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model in the file's own scale. It predicts the intercept plus the sum of weight × value.
 *
 * @param positive the class that a prediction above 0 stands for; null where the label is an amount
 * @param weights by feature name, in the file's order. A category's value is 1 or 0.
 */
@Internal
public record LinearModel(
    String label, @Nullable String positive, Map<String, Double> weights, double intercept) {}
