package io.samd.bounds.plan;

import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Internal;
import io.samd.core.algorithm.DataStream;
import io.samd.core.io.Limits;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How far the links, the data and the network can each be pushed, with the rest as it is, within an
 * overhead.
 */
@Internal
public final class Headroom {
  private static final double MOST_RATIO = 1e9;
  private static final double MOST_SAMPLES = 1e15;

  private final StudyFacts facts;
  private final Choices choices;
  private final double target;

  public Headroom(StudyFacts facts, Choices choices, double target) {
    Overhead.requireTarget(target);
    this.facts = facts;
    this.choices = choices;
    this.target = target;
  }

  boolean within(RunFacts run) {
    Bound overhead = Overhead.of(run, choices.quantity());
    return overhead.applies() && overhead.value().doubleValue() <= target;
  }

  /**
   * A run within the target. Each algorithm is measured against its own bound for one machine, so
   * the one with the smaller gap may have the larger overhead, and both are tried.
   */
  Optional<RunFacts> reaching(StudyFacts other) {
    return choices.schemes().stream()
        .sorted(Comparator.reverseOrder())
        .map(scheme -> Planner.attempt(other, choices.with(scheme)).filter(this::within))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private boolean reaches(StudyFacts other) {
    return reaching(other).isPresent();
  }

  StudyFacts atRatio(double ratio) {
    // The study's own ρ may be a fraction that no double holds.
    return ratio == facts.stream().ratio()
        ? facts
        : facts.withStream(DataStream.of(facts.stream().samples(), ratio));
  }

  StudyFacts atSamples(double samples) {
    return facts.withStream(facts.stream().withSamples((long) samples));
  }

  /** The slowest links. */
  public OptionalDouble leastRatio() {
    DataStream stream = facts.stream();
    return new LimitSearch(
            Math.max(MOST_RATIO, stream.ratio()),
            0.5 / (double) stream.samples(),
            false,
            ratio -> reaches(atRatio(ratio)))
        .edge(stream.ratio());
  }

  OptionalDouble leastSamples() {
    double samples = (double) facts.stream().samples();
    return new LimitSearch(
            Math.max(MOST_SAMPLES, samples), 1, true, other -> reaches(atSamples(other)))
        .edge(samples);
  }

  /** The size of the largest member. */
  OptionalDouble mostSize(NetworkSizes growth) {
    return new LimitSearch(
            (double) growth.smallestSize(),
            (double) growth.size(Math.max(Limits.NODES, facts.nodes())),
            true,
            size -> growth.member((long) size).filter(this::reaches).isPresent())
        .edge((double) growth.size(facts.nodes()));
  }
}
