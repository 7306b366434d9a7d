package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Lemma1;
import io.samd.bounds.theory.Lemma2;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Vectors;
import io.samd.core.network.MixingMatrix;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import io.samd.verify.check.MixingChecks;
import io.samd.verify.check.OracleNoise;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Inequality;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.SequentialTest;
import io.samd.verify.decide.Sides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * The four parts of Lemma 2, on the consensus that the simulator runs. They hold wherever the nodes
 * query, so the nodes are spread over the domain, and one trial is one mini-batch round.
 */
final class ConsensusChecks {
  /** Past this many multiplications, plain rounds give way to the simulator's own. */
  private static final double MOST_PLAIN_WORK = 2e8;

  private final ClaimContext context;
  private final Run run;
  private final OracleNoise noise;
  private final Values values;
  private final int nodes;
  private final double rounding;

  ConsensusChecks(ClaimContext context) {
    this.context = context;
    run = context.run();
    noise = context.noise();
    values = context.runFacts().values();
    nodes = run.mixing().size();
    rounding = (1e-12 + 1e-15 * (double) run.schedule().rounds()) * Math.sqrt(nodes);
  }

  static Optional<String> failedHypothesis(ClaimContext context) {
    Schedule schedule = context.runFacts().schedule();
    if (!schedule.scheme().networked()) {
      return Optional.of(schedule.scheme().label() + " does not use the links");
    }
    if (schedule.consensus() != Protocol.PLAIN) {
      return Optional.of("the rounds of consensus are not plain ones");
    }
    if (context.run().linkFailure() > 0) {
      return Optional.of("links fail");
    }
    return context.loaded().sameData() ? Optional.empty() : Optional.of("the nodes' data differ");
  }

  Outcome decomposition() {
    Environment env = environment(0);
    double[][] g = byNode(noise::mean);
    double[][] z = noises(env);
    double[][] h = byNode(noise::mean);
    for (int i = 0; i < nodes; i++) {
      Vectors.addScaled(h[i], 1, z[i]);
    }
    double allowance = rounding * (longest(g) + longest(z));
    env.mix(h);
    // Ḡ + E is G·W^r, and Z̄ + Z̃ is Z·W^r.
    for (double[][] part : List.of(plainRounds(g, env), plainRounds(z, env))) {
      for (int i = 0; i < nodes; i++) {
        Vectors.addScaled(h[i], -1, part[i]);
      }
    }
    return Outcome.exact(
        Sides.exact(longest(h), allowance),
        "The bound is the allowance for rounding: the two sides differ by");
  }

  Outcome meanNoise(Budget budget) {
    return decide(
        Lemma2.meanNoise(values),
        Inequality.Ceiling.NONE,
        budget,
        i -> "",
        index ->
            new double[] {
              noise.square(MixingChecks.mean(noises(environment(index))), noise.allowance())
            });
  }

  Outcome gradientError(Budget budget) {
    double[][] g = byNode(noise::mean);
    double apart = 0;
    for (int j = 0; j < Math.min(nodes, noise.points()); j++) {
      for (int k = 0; k < j; k++) {
        apart = Math.max(apart, noise.dual.distance(g[j], g[k]));
      }
    }
    double allowance = rounding * longest(g);
    double[] errors =
        Arrays.stream(errors(g, environment(0)))
            .mapToDouble(e -> noise.dual.of(e) - allowance)
            .toArray();
    Inequality claim =
        Inequality.of(
            Lemma2.gradientError(values).times(Real.of(apart)), withoutConsensus(apart), true);
    return SequentialTest.decide(claim, budget, index -> errors, context::atNode);
  }

  Outcome noiseError(Budget budget) {
    return decide(
        Lemma2.noiseError(values),
        withoutConsensus(Lemma1.variance(values).doubleValue()),
        budget,
        context::atNode,
        index -> {
          Environment env = environment(index);
          double[][] z = noises(env);
          double allowance = noise.allowance() + rounding * longest(z);
          return Arrays.stream(errors(z, env))
              .mapToDouble(error -> noise.square(error, allowance))
              .toArray();
        });
  }

  private Inequality.Ceiling withoutConsensus(double error) {
    return nodes == 1
        ? Inequality.Ceiling.ONE_NODE
        : new Inequality.Ceiling(error, "the error that no consensus at all would leave");
  }

  private Outcome decide(
      Real bound,
      Inequality.Ceiling ceiling,
      Budget budget,
      IntFunction<String> place,
      LongFunction<double[]> trial) {
    Inequality claim = Inequality.of(bound, ceiling, context.noiseless());
    return context
        .tails()
        .meet(
            (double) nodes * (double) run.schedule().batch(),
            budget,
            enough -> SequentialTest.decide(claim, enough, context.ahead(enough, trial), place));
  }

  /** What consensus leaves of each node's distance from the mean. It overwrites its argument. */
  private static double[][] errors(double[][] vectors, Environment env) {
    double[] mean = MixingChecks.mean(vectors);
    env.mix(vectors);
    return Arrays.stream(vectors)
        .map(vector -> Vectors.difference(vector, mean))
        .toArray(double[][]::new);
  }

  private double[][] plainRounds(double[][] vectors, Environment env) {
    MixingMatrix w = run.mixing();
    long rounds = w.isUniform() ? 1 : run.schedule().rounds();
    if (!w.isUniform()
        && (double) rounds * w.weights().length * vectors[0].length > MOST_PLAIN_WORK) {
      env.mix(vectors);
      return vectors;
    }
    double[][] mixed = vectors;
    for (long q = 0; q < rounds; q++) {
      mixed = MixingChecks.round(w, mixed);
    }
    return mixed;
  }

  private double[][] noises(Environment env) {
    return byNode(point -> noise.draw(point, run.schedule().batch(), env.random()));
  }

  private double[][] byNode(IntFunction<double[]> atPoint) {
    return IntStream.range(0, nodes)
        .mapToObj(i -> atPoint.apply(i % noise.points()))
        .toArray(double[][]::new);
  }

  private double longest(double[][] vectors) {
    return Arrays.stream(vectors).mapToDouble(noise.dual::of).max().orElseThrow();
  }

  /** The very environment that an algorithm would get in this trial. */
  private Environment environment(long index) {
    List<Environment> given = new ArrayList<>();
    Trial.start(
        run.withAlgorithm(
            env -> {
              given.add(env);
              return Algorithm.of(Scheme.D_SAMD).start(env);
            }),
        index);
    return given.get(0);
  }
}
