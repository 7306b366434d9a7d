package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.read.yaml.YamlNode;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm as a study gives it.
 *
 * @param scheme null for {@code auto}
 * @param averaging null when the study does not say
 * @param consensus null when the study does not say
 * @param searchBudget multiplies the effort of the search for the least gap
 */
@Internal
public record AlgorithmSpec(
    @Nullable Scheme scheme,
    @Nullable String label,
    Setting batch,
    Setting rounds,
    Setting step,
    @Nullable Averaging averaging,
    @Nullable Protocol consensus,
    Goal minimize,
    double searchBudget) {
  /** With plain consensus, and {@code auto} seeking the least bound. */
  public AlgorithmSpec(
      @Nullable Scheme scheme,
      @Nullable String label,
      Setting batch,
      Setting rounds,
      Setting step,
      @Nullable Averaging averaging) {
    this(scheme, label, batch, rounds, step, averaging, null, Goal.BOUND, 1);
  }

  public AlgorithmSpec withScheme(@Nullable Scheme newScheme) {
    return new AlgorithmSpec(
        newScheme, label, batch, rounds, step, averaging, consensus, minimize, searchBudget);
  }

  public AlgorithmSpec withBatch(Setting newBatch) {
    return new AlgorithmSpec(
        scheme, label, newBatch, rounds, step, averaging, consensus, minimize, searchBudget);
  }

  public AlgorithmSpec withRounds(Setting newRounds) {
    return new AlgorithmSpec(
        scheme, label, batch, newRounds, step, averaging, consensus, minimize, searchBudget);
  }

  public AlgorithmSpec withStep(Setting newStep) {
    return new AlgorithmSpec(
        scheme, label, batch, rounds, newStep, averaging, consensus, minimize, searchBudget);
  }

  public AlgorithmSpec withAveraging(@Nullable Averaging newAveraging) {
    return new AlgorithmSpec(
        scheme, label, batch, rounds, step, newAveraging, consensus, minimize, searchBudget);
  }

  public AlgorithmSpec withConsensus(@Nullable Protocol newConsensus) {
    return new AlgorithmSpec(
        scheme, label, batch, rounds, step, averaging, newConsensus, minimize, searchBudget);
  }

  public AlgorithmSpec withMinimize(Goal newMinimize) {
    return new AlgorithmSpec(
        scheme, label, batch, rounds, step, averaging, consensus, newMinimize, searchBudget);
  }

  static AlgorithmSpec of(JsonNode tree, YamlNode node) {
    Map<String, YamlNode> given = node.fields(StudyFormat.COMPARED.parts().keySet());
    return new AlgorithmSpec(
        StudyFormat.named(Scheme.values(), Scheme::id, tree.path("name")),
        tree.path("label").textValue(),
        setting(tree.path("batch"), given.getOrDefault("batch", node)),
        setting(tree.path("rounds"), given.getOrDefault("rounds", node)),
        setting(tree.path("step"), given.getOrDefault("step", node)),
        StudyFormat.named(Averaging.values(), Averaging::id, tree.path("averaging")),
        StudyFormat.named(Protocol.values(), Protocol::id, tree.path("consensus")),
        Objects.requireNonNullElse(
            StudyFormat.named(Goal.values(), Goal::id, tree.path("minimize")), Goal.BOUND),
        tree.path("search-budget").asDouble(1));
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
    // A search for the least gap may end in learning alone, which needs no time for rounds.
    Scheme sender =
        scheme != null
            ? scheme
            : minimize == Goal.GAP && !(rounds instanceof Setting.Fixed)
                ? Scheme.LOCAL_MD
                : Scheme.D_SAMD;
    long leastRounds = rounds instanceof Setting.Fixed fixed ? (long) fixed.value() : 1;
    if (batch instanceof Setting.Fixed fixed) {
      stream.requireFeasible(sender, (long) fixed.value(), leastRounds);
    } else if (rounds instanceof Setting.Fixed) {
      stream.requireFeasible(sender, stream.samples(), leastRounds);
    }
  }
}
