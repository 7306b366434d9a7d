package io.samd.bounds.plan;

import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Setup;
import io.samd.core.Internal;
import io.samd.core.algorithm.DataStream;
import io.samd.core.io.Limits;
import java.util.OptionalDouble;

/**
 * How far the links, the data and the network can each be pushed, with the rest as it is, within an
 * overhead.
 */
@Internal
public final class Headroom {
  private static final double MOST_RATIO = 1e9;
  private static final double MOST_SAMPLES = 1e15;

  private final Setup setup;
  private final Choices choices;
  private final double target;

  public Headroom(Setup setup, Choices choices, double target) {
    Overhead.requireTarget(target);
    this.setup = setup;
    this.choices = choices;
    this.target = target;
  }

  boolean reaches(Setup other) {
    return Planner.attempt(other, choices)
        .map(Overhead::of)
        .filter(overhead -> overhead.applies() && overhead.value().doubleValue() <= target)
        .isPresent();
  }

  /** The slowest links. */
  public OptionalDouble leastRatio() {
    DataStream stream = setup.stream();
    return new Frontier(
            Math.max(MOST_RATIO, stream.ratio()),
            0.5 / (double) stream.samples(),
            false,
            ratio ->
                reaches(
                    ratio == stream.ratio()
                        ? setup
                        : setup.withStream(DataStream.of(stream.samples(), ratio))))
        .edge(stream.ratio());
  }

  OptionalDouble leastSamples() {
    double samples = (double) setup.stream().samples();
    return new Frontier(
            Math.max(MOST_SAMPLES, samples),
            1,
            true,
            other -> reaches(setup.withStream(setup.stream().withSamples((long) other))))
        .edge(samples);
  }

  /** The size of the largest member. */
  OptionalDouble mostSize(Growth growth) {
    return new Frontier(
            (double) growth.smallestSize(),
            (double) growth.size(Math.max(Limits.NODES, setup.nodes())),
            true,
            size -> growth.member((long) size).filter(this::reaches).isPresent())
        .edge((double) growth.size(setup.nodes()));
  }
}
