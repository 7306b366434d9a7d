package io.samd.verify.conform;

import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Consensus;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Links;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.algorithm.Sequence;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Vectors;
import io.samd.verify.check.MixingChecks;
import io.samd.verify.conform.AlteredDescent.Slip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Names the likely cause of a difference. Each known fault is an algorithm, and is named only if it
 * reproduces the recorded run.
 */
final class KnownFaults {
  private static final double SINGLE_PRECISION = 1e-4;
  private static final int MOST_NAMED = 3;
  private static final String ROUNDING =
      "rounding, if the code is in single precision or writes few digits, and then a tolerance of 1e-4 allows for it. Otherwise look for a cut-off or a test of convergence";

  private final Algorithm right;

  /** Under their descriptions, the likeliest first. */
  private final Map<String, Algorithm> faults = new LinkedHashMap<>();

  private KnownFaults(Scheme scheme, MirrorMap mirror) {
    right = Algorithm.of(scheme);
    if (scheme.networked()) {
      addOfConsensus(scheme);
    }
    addOfGeometry();
    if (scheme.definition().averages()) {
      faults.put(
          "the output follows the other averaging rule, printed or post-step",
          rescheduled(KnownFaults::otherAveraging));
    } else {
      addOfMomentum();
    }
    faults.put(
        "the output is the last iterate, not the average", AlteredDescent.with(Slip.LAST_ITERATE));
    faults.put(
        "the step stays constant, though it should vary",
        rescheduled(schedule -> schedule.withStep(schedule.step())));
    faults.put("a batch is summed, not averaged", scaled(env -> (double) env.schedule().batch()));
    faults.put(
        "the gradient is divided by the batch size, though it is a mean already",
        scaled(env -> 1 / (double) env.schedule().batch()));
    faults.put("the nodes' gradients are summed, not averaged", scaled(Environment::nodes));
    faults.put("the step goes uphill: the gradient has the wrong sign", scaled(env -> -1));
    for (Scheme other : Scheme.values()) {
      // On the same gradients, a scheme that discards samples looks like the one that does not.
      if (other != scheme
          && other.networked()
          && other.definition().samplesUsed(2) == 2
          && other.definition().refusal(mirror).isEmpty()) {
        faults.put("it runs " + other.id() + ", not " + scheme.id(), Algorithm.of(other));
      }
    }
  }

  /**
   * Empty if no known fault gives the same run.
   *
   * @param failed a run with a difference
   * @param others more runs of the same implementation, which tell similar faults apart
   */
  static Optional<String> cause(Recording failed, List<Recording> others) {
    KnownFaults known =
        new KnownFaults(
            failed.run().schedule().scheme(), failed.run().problems().representative().mirror());
    // The difference came after the recording was full.
    if (failed.reproducedBy(known.right)) {
      return Optional.empty();
    }
    if (failed.startsElsewhere()) {
      return Optional.of("the nodes do not start at x(1), the centre of the domain");
    }
    if (failed.tolerance() < SINGLE_PRECISION
        && !failed.startsExactly(known.right)
        && failed.reproducedBy(known.right, SINGLE_PRECISION)
        && others.stream().allMatch(run -> run.reproducedBy(known.right, SINGLE_PRECISION))) {
      return Optional.of(ROUNDING);
    }
    List<String> matching = new ArrayList<>(known.faults.keySet());
    matching.removeIf(fault -> !known.explains(fault, failed));
    List<String> confirmed =
        matching.stream()
            .filter(fault -> others.stream().allMatch(run -> known.explains(fault, run)))
            .toList();
    if (!others.isEmpty() && !confirmed.isEmpty()) {
      return Optional.of(confirmed.get(0));
    }
    // With a second fault in the code, the first explains only some runs.
    int named = Math.min(matching.size(), MOST_NAMED);
    return matching.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join("; or ", matching.subList(0, named)));
  }

  private boolean explains(String fault, Recording run) {
    return run.reproducedBy(faults.getOrDefault(fault, right));
  }

  private void addOfConsensus(Scheme scheme) {
    faults.put("consensus is a round short", withRounds(rounds -> rounds - 1));
    faults.put("consensus does one round too many", withRounds(rounds -> rounds + 1));
    faults.put("consensus does one round, whatever the number of rounds", withRounds(rounds -> 1L));
    // Only the paper's schemes mix gradients.
    if (Theorems.paper(scheme).isPresent()) {
      faults.put(
          "the iterates are mixed, in place of the gradients",
          AlteredDescent.with(Slip.ITERATES_MIXED));
      faults.put(
          "the iterates are mixed, as well as the gradients", AlteredDescent.with(Slip.BOTH_MIXED));
    }
    faults.put("nothing is mixed", withRounds(rounds -> 0L));
    faults.put(
        "consensus is plain, though it should be Chebyshev's",
        remixed(env -> consensus(env, Protocol.PLAIN, env.schedule().rounds())));
    faults.put(
        "the nodes take the exact mean, in place of rounds with W",
        remixed(env -> (dimension, random) -> KnownFaults::average));
  }

  private void addOfGeometry() {
    faults.put("the projection onto the domain is missing", remapped(KnownFaults::unconstrained));
    faults.put(
        "the step is Euclidean, whatever the mirror map",
        remapped(mirror -> MirrorMaps.euclidean(mirror.domain(), mirror.dimension())));
  }

  private void addOfMomentum() {
    faults.put(
        "β is wrong: (s+2)/2, in place of (s+1)/2 with s from 1",
        AlteredDescent.withBeta(s -> (double) (s + 2) / 2));
    faults.put(
        "β is wrong: s/2, in place of (s+1)/2 with s from 1",
        AlteredDescent.withBeta(s -> (double) s / 2));
    faults.put(
        "β is wrong: (s+1)/2 is rounded down",
        AlteredDescent.withBeta(s -> Math.floor((double) (s + 1) / 2)));
    faults.put(
        "β is wrong: s+1, in place of (s+1)/2", AlteredDescent.withBeta(s -> (double) (s + 1)));
    faults.put("β is wrong: s, in place of (s+1)/2", AlteredDescent.withBeta(s -> (double) s));
    faults.put("β is wrong: it stays at 1", AlteredDescent.withBeta(s -> 1));
    faults.put("the step is not multiplied by β", AlteredDescent.with(Slip.STEP_NOT_SCALED));
    faults.put("the oracle is queried at x, not at x^md", AlteredDescent.with(Slip.QUERY_AT_X));
    faults.put(
        "x^ag takes in x from before the step", AlteredDescent.with(Slip.AGGREGATE_OF_OLD_X));
  }

  private Algorithm withRounds(LongUnaryOperator change) {
    return remixed(
        env ->
            consensus(
                env, env.schedule().consensus(), change.applyAsLong(env.schedule().rounds())));
  }

  private Algorithm rescheduled(UnaryOperator<Schedule> change) {
    return env ->
        right.start(altered(env, env.mirror(), change.apply(env.schedule()), unchanged(env)));
  }

  private Algorithm remixed(Function<Environment, Consensus> mixer) {
    return env -> right.start(altered(env, env.mirror(), env.schedule(), mixer.apply(env)));
  }

  private Algorithm remapped(UnaryOperator<MirrorMap> change) {
    return env -> {
      Algorithm.State state =
          right.start(altered(env, change.apply(env.mirror()), env.schedule(), unchanged(env)));
      // Another domain has another x(1), but the implementation was told the right one.
      for (Sequence sequence : Sequence.values()) {
        for (double[] point : sequence.of(state)) {
          System.arraycopy(env.mirror().start(), 0, point, 0, point.length);
        }
      }
      return state;
    };
  }

  private Algorithm scaled(ToDoubleFunction<Environment> factor) {
    return env ->
        right.start(
            env.withSampler(
                env.oracle(),
                (at, into) -> {
                  env.sample(at, into);
                  Arrays.stream(into).forEach(row -> Vectors.scale(row, factor.applyAsDouble(env)));
                }));
  }

  private static Environment altered(
      Environment env, MirrorMap mirror, Schedule schedule, Consensus consensus) {
    return new Environment(
            mirror,
            env.oracle(),
            new Links(env.mixing(), 0),
            consensus,
            schedule,
            env.updates(),
            env.random())
        .withSampler(env.oracle(), env::sample);
  }

  private static Consensus consensus(Environment env, Protocol protocol, long rounds) {
    return rounds == 0
        ? (dimension, random) -> values -> {}
        : protocol.on(new Links(env.mixing(), 0), rounds, 1);
  }

  /** One vector meets the run's own link failures. Two in one message meet none. */
  private static Consensus unchanged(Environment env) {
    return env.schedule().scheme().definition().vectors() < 2
        ? (dimension, random) -> env::mix
        : consensus(env, env.schedule().consensus(), env.schedule().rounds());
  }

  private static void average(double[][] values) {
    double[] mean = MixingChecks.mean(values);
    Arrays.stream(values).forEach(row -> System.arraycopy(mean, 0, row, 0, row.length));
  }

  /** Entropy's step needs no projection. */
  private static MirrorMap unconstrained(MirrorMap mirror) {
    double p = mirror.norm().p();
    return p == 1 ? mirror : MirrorMaps.pNorm(new Domain.Unbounded(), mirror.dimension(), p);
  }

  private static Schedule otherAveraging(Schedule schedule) {
    return schedule.withAveraging(
        schedule.averaging() == Averaging.PRINTED ? Averaging.POST_STEP : Averaging.PRINTED);
  }
}
