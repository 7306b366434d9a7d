package io.samd.verify.tuning;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.sim.Simulator;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the settings with the least expected gap on a study's own problem. The choice depends on
 * the study and its seed alone, and uses none of the trials that results are reported from.
 */
@Internal
public final class GapMinimizer {
  /** What {@code search-budget: 1} buys, in {@link TrialCost}'s units. */
  public static final double BUDGET = 12e9;

  /** A search for a run that is only shown for comparison gets this share of it. */
  private static final double SIDE_SHARE = 0.15;

  /** A stream is not shortened below so many of the shortest batches. */
  private static final int FEWEST_UPDATES = 8;

  private final LoadedStudy loaded;
  private final Simulator simulator;
  private final Progress progress;
  private final Testbed testbed;

  /** Refuses a study that cannot be simulated. */
  public GapMinimizer(LoadedStudy loaded, Simulator simulator, Progress progress) {
    this.loaded = loaded;
    this.simulator = simulator;
    this.progress = progress;
    this.testbed = Testbed.of(loaded);
  }

  /** Whether these settings leave anything to search for. */
  public static boolean leavesAChoice(AlgorithmSpec spec) {
    Scheme scheme = spec.scheme();
    return scheme == null
        || SearchSpace.open(spec.batch())
        || SearchSpace.open(spec.step())
        || (scheme.networked() && SearchSpace.open(spec.rounds()));
  }

  /** The best settings for the network's nodes, keeping whatever {@code spec} fixes. */
  public Choice best(AlgorithmSpec spec) {
    return search(spec, scheme -> !scheme.centralized(), 1);
  }

  /** Settings that can run, found without a search; refuses a {@code spec} that allows none. */
  public Schedule standIn(AlgorithmSpec spec) {
    SearchSpace space = new SearchSpace(loaded, spec, testbed, scheme -> !scheme.centralized());
    return space.starts().stream()
        .findFirst()
        .map(space::typical)
        .orElseThrow(() -> refusal(space.refusal()));
  }

  /** The best among these schemes, from a smaller search. */
  public Choice bestAmong(AlgorithmSpec spec, Predicate<Scheme> schemes) {
    return search(spec, schemes, SIDE_SHARE);
  }

  /** The best allowed settings that a descent from these reaches; empty if none is allowed. */
  public Optional<Schedule> bestNear(
      AlgorithmSpec spec, List<Schedule> starts, Predicate<Schedule> allowed) {
    Allowance allowance = new Allowance(SIDE_SHARE * BUDGET * spec.searchBudget(), Progress.SILENT);
    GapSearch search =
        new GapSearch(
            new SearchSpace(loaded, spec, testbed, scheme -> true),
            new GapMeter(testbed, simulator, allowance, allowed),
            allowance);
    search.enter(starts);
    return search.finish();
  }

  private Choice search(AlgorithmSpec spec, Predicate<Scheme> schemes, double share) {
    double budget = share * BUDGET * spec.searchBudget();
    SearchSpace space = new SearchSpace(loaded, spec, testbed, schemes);
    List<Schedule> starts = space.starts();
    if (starts.isEmpty()) {
      throw refusal(space.refusal());
    }
    long samples = affordableSamples(space, budget);
    if (samples == testbed.stream().samples()) {
      return search(space, budget);
    }
    Choice scouted = search(space.on(testbed.withSamples(samples)), budget / 2);
    return scaleUp(space, scouted, samples, budget / 2);
  }

  private Choice search(SearchSpace space, double budget) {
    if (space.testbed().unconstrained() != null) {
      Optional<Choice> quick =
          BoundaryShortcut.search(space, simulator, new Allowance(budget / 2, Progress.SILENT));
      if (quick.isPresent()) {
        return quick.get();
      }
    }
    Allowance allowance = new Allowance(budget, progress);
    GapMeter meter = new GapMeter(space.testbed(), simulator, allowance, schedule -> true);
    GapSearch search = new GapSearch(space, meter, allowance);
    search.sweep(space.starts());
    Schedule winner =
        search
            .finish()
            .orElseThrow(
                () ->
                    refusal(
                        allowance.ranShort()
                            ? "this study is too large for the search's budget; raise algorithm.search-budget"
                            : "every setting that it tried diverges; leave the step on auto"));
    return new Choice(
        winner,
        search.bestOfEach(winner),
        meter.settingsTried(),
        meter.trialsRun(),
        0,
        allowance.ranShort());
  }

  /** T, or the longest stream on which the budget has room for a sweep. */
  private long affordableSamples(SearchSpace space, double budget) {
    long samples = testbed.stream().samples();
    int schemes = space.starts().size();
    for (double room = budget; ; room = budget / 2) {
      SearchSpace here = space.on(testbed.withSamples(samples));
      Allowance allowance = new Allowance(room, Progress.SILENT);
      GapMeter meter = new GapMeter(here.testbed(), simulator, allowance, schedule -> true);
      if (new GapSearch(here, meter, allowance).affords(here.starts())
          || samples < 2 * FEWEST_UPDATES
          || space.on(testbed.withSamples(samples / (2 * FEWEST_UPDATES))).starts().size()
              < schemes) {
        return samples;
      }
      samples /= 2;
    }
  }

  /**
   * Carries settings over to a longer stream. Both the batch and the number of updates grow, and
   * the batch grows faster where the step lengthens along the run. What is left of the budget then
   * improves on the leaders at full length.
   */
  private Choice scaleUp(SearchSpace space, Choice scouted, long samples, double budget) {
    double times = (double) testbed.stream().samples() / (double) samples;
    List<Schedule> scaled =
        scouted.schemes().stream()
            .flatMap(
                one ->
                    space
                        .withBatch(
                            one,
                            Math.pow(times, one.scheme().definition().averages() ? 0.5 : 0.75),
                            0)
                        .stream())
            .toList();
    if (scaled.isEmpty()) {
      throw refusal(space.refusal());
    }
    Allowance allowance = new Allowance(budget, progress);
    GapMeter meter = new GapMeter(testbed, simulator, allowance, schedule -> true);
    GapSearch search = new GapSearch(space, meter, allowance);
    search.enter(scaled.subList(0, Math.min(3, scaled.size())));
    Schedule winner = search.finish().orElse(scaled.get(0));
    return new Choice(
        winner,
        Stream.concat(
                Stream.of(winner), scaled.stream().filter(one -> one.scheme() != winner.scheme()))
            .toList(),
        scouted.settings() + meter.settingsTried(),
        scouted.trials() + meter.trialsRun(),
        samples,
        true);
  }

  private InputException refusal(String reason) {
    return new InputException(
        loaded.study().where("algorithm")
            + ": the search for the least gap found no run: "
            + reason);
  }
}
