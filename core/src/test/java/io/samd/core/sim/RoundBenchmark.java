package io.samd.core.sim;

import io.samd.core.Seeds;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.problem.Problem;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One mini-batch round of the speed benchmark's study, whole and in its two costly parts. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RoundBenchmark {
  private Environment environment;
  private Algorithm.State state;
  private double[][] gradients;
  private long round;

  @Setup
  public void start() {
    LoadedStudy loaded = LoadedStudy.of(Study.read(Path.of("../examples/benchmark.yaml")));
    Problem problem = loaded.problem().orElseThrow().representative();
    environment =
        Environment.of(
            problem.mirror(),
            problem,
            loaded.network().mixing().orElseThrow(),
            new Schedule(Scheme.D_SAMD, 12, 6, 0.05, Averaging.PRINTED),
            Seeds.trial(1, 0));
    state = Algorithm.of(Scheme.D_SAMD).start(environment);
    gradients = environment.zeros();
    // At zero weights the sampler takes a shorter path.
    wholeRound();
    sampling();
  }

  @Benchmark
  public void wholeRound() {
    state.step(++round);
  }

  @Benchmark
  public void sampling() {
    environment.sample(state.iterates(), gradients);
  }

  @Benchmark
  public void consensus() {
    environment.mix(gradients);
  }
}
