package io.samd.verify.tuning;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import java.util.List;
import java.util.Optional;

/**
 * What a search ended on, and what it tried.
 *
 * @param schemes the best settings that it met for each scheme, least gap first
 * @param trials how many it simulated; none where every gap was exact
 * @param samples the length of the stream that it tried them on, if that was not the study's; else
 *     0
 * @param limited whether the budget kept any settings from being tried
 */
@Internal
public record Choice(
    Schedule schedule,
    List<Schedule> schemes,
    int settings,
    long trials,
    long samples,
    boolean limited) {
  /** What every command should say of a search that never saw the whole stream. */
  public Optional<String> warning() {
    return samples > 0 ? Optional.of(effort()) : Optional.empty();
  }

  /** What was tried, in a sentence or two. */
  public String effort() {
    String tried =
        "The search tried %s settings of %s, %s."
            .formatted(
                Numbers.count(settings),
                schemes.size() == 1 ? schemes.get(0).scheme().label() : schemes.size() + " schemes",
                trials == 0
                    ? "each by its exact expected gap"
                    : "with " + Numbers.count(trials) + " trials in all");
    if (samples > 0) {
      return tried
          + " The study is large, so most of them ran on "
          + Numbers.count(samples)
          + " samples a node, and the winner was scaled up. Raise algorithm.search-budget to search at full length.";
    }
    return limited
        ? tried
            + " Its budget left some settings untried; algorithm.search-budget: 4 gives it four times as much."
        : tried;
  }
}
