package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Scheme;
import io.samd.core.read.yaml.YamlNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm as a study gives it.
 *
 * @param scheme null for {@code auto}
 * @param averaging null when the study does not say
 */
@Internal
public record AlgorithmSpec(
    @Nullable Scheme scheme,
    @Nullable String label,
    Setting batch,
    Setting rounds,
    Setting step,
    @Nullable Averaging averaging) {
  static AlgorithmSpec of(JsonNode tree, YamlNode node) {
    Map<String, YamlNode> given = node.fields(StudyFormat.COMPARED.parts().keySet());
    return new AlgorithmSpec(
        StudyFormat.named(Scheme.values(), Scheme::id, tree.path("name")),
        tree.path("label").textValue(),
        setting(tree.path("batch"), given.getOrDefault("batch", node)),
        setting(tree.path("rounds"), given.getOrDefault("rounds", node)),
        setting(tree.path("step"), given.getOrDefault("step", node)),
        StudyFormat.named(Averaging.values(), Averaging::id, tree.path("averaging")));
  }

  private static Setting setting(JsonNode value, YamlNode node) {
    if (value.isNumber()) {
      return new Setting.Fixed(value.doubleValue());
    }
    return switch (value.asText()) {
      case "auto" -> new Setting.Auto();
      case "paper" -> new Setting.Paper();
      case "tuned" -> new Setting.Tuned();
      default -> new Setting.Formula(value.asText(), node.where());
    };
  }

  /** Refuses fixed numbers that no run can have, whatever the other settings come to. */
  void requireFeasible(DataStream stream) {
    boolean communicates = scheme == null || !scheme.baseline();
    long leastRounds = rounds instanceof Setting.Fixed fixed ? (long) fixed.value() : 1;
    if (batch instanceof Setting.Fixed fixed) {
      stream.requireFeasible((long) fixed.value(), communicates ? leastRounds : 0);
    } else if (communicates && rounds instanceof Setting.Fixed) {
      stream.requireFeasible(stream.samples(), leastRounds);
    }
  }
}
