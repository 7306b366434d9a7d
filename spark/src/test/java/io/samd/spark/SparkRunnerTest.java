package io.samd.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.cli.Host;
import io.samd.cli.Samd;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.sim.Run;
import io.samd.core.sim.Simulator;
import io.samd.core.sim.Summary;
import io.samd.core.sim.TrialRunner;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkRunnerTest {
  private static final String SWEEP =
      """
      network: {family: regular, nodes: 8, degree: 3}
      stream: {samples: 60, ratio: 0.5}
      problem: {kind: logistic-gaussian, features: 3, variance: 2, redraw: true}
      algorithm: {name: ad-samd, batch: 6, rounds: 2, step: tuned}
      compare: [{name: minibatch-dgd, step: 0.3}]
      sweep: {key: network.nodes, values: [8, 12]}
      trials: 37
      """;

  /** Executors share this process in local mode. */
  private static final AtomicInteger FAILURES = new AtomicInteger();

  @TempDir Path cache;

  private static Cluster cluster(String master, int partitions) {
    return new Cluster(
        new SparkConf()
            .setMaster(master)
            .set("spark.samd.partitions", Integer.toString(partitions)),
        Cluster.EXECUTOR_WAIT);
  }

  private record Outcome(int exit, String out, String err) {}

  private Outcome simulate(String study, TrialRunner runner) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Host host =
        new Host(
            new ByteArrayInputStream(study.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false,
            cache,
            threads -> runner);
    return new Outcome(Samd.run(host, "simulate", "-", "--json"), out.toString(), err.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 1000})
  void aSweepHasTheLocalNumbersAtAnyPartitioning(int partitions) {
    Outcome local = simulate(SWEEP, TrialRunner.threads(2));
    assertThat(local.out()).contains("standardError");
    try (Cluster cluster = cluster("local[2]", partitions)) {
      assertThat(simulate(SWEEP, new SparkRunner(cluster)).out()).isEqualTo(local.out());
      assertThat(cluster.context().statusTracker().getJobIdsForGroup(null)).isNotEmpty();
      assertThat(cluster.context().sc().uiWebUrl().isEmpty()).isTrue();
      assertThat(cluster.context().getConf().get("spark.driver.bindAddress"))
          .isEqualTo("127.0.0.1");
    }
  }

  private static final String QUADRATIC =
      """
      stream: {samples: 200, ratio: 1}
      problem: {kind: quadratic, curvatures: [1, 0.5], noise: 1, optima: [[3, 0], [2, 1], [1, 2], [0, 1], [-1, 0]]}
      trials: 11
      """;

  private static final String TABLE =
      """
      stream: {samples: 120, ratio: 1}
      trials: 11
      problem:
        kind: data
        file: ../examples/data/pumps-synthetic.csv
        loss: logistic
        label: state
        positive: worn
        ignore: [id]
        standardize: true
        l2: 0.05
        test: 0.2
      """;

  static List<String> deployments() {
    String failing = "network: {family: ring, nodes: 5, link-failure: 0.3}\n";
    return List.of(
        QUADRATIC
            + failing
            + """
            algorithm: {name: gradient-tracking, batch: 10, rounds: 2, step: 0.2}
            compare:
              - {name: exact-diffusion, batch: 10, rounds: 3, step: 0.2}
              - {name: minibatch-dgd, batch: 10, rounds: 3, step: 1/(0.5*(s+3))}
            """,
        QUADRATIC
            + """
            network: {family: path, nodes: 5}
            algorithm: {name: ad-samd, batch: 10, rounds: 3, step: 0.05, consensus: chebyshev}
            """,
        TABLE
            + "  split: {dirichlet: 0.5}\n"
            + failing
            + "algorithm: {name: minibatch-dgd, rounds: 2, minimize: gap, search-budget: 0.05}\n",
        TABLE
            + """
              node: line
            network: {file: src/test/resources/lines.csv, link-failure: 0.2}
            algorithm: {name: d-samd, batch: 10, rounds: 2, step: 0.3}
            """);
  }

  /**
   * In local mode executors share the driver's objects, so the tasks are copied as on a cluster.
   */
  @ParameterizedTest
  @MethodSource("deployments")
  void everyKindOfDeploymentHasTheLocalNumbers(String study) {
    Outcome local = simulate(study, TrialRunner.threads(2));
    assertThat(local.out()).as(local.err()).contains("standardError");
    try (Cluster cluster = cluster("local[2]", 3)) {
      SparkRunner spark = new SparkRunner(cluster);
      TrialRunner remote =
          (tasks, inOrder) -> spark.run(SerializationUtils.clone(new ArrayList<>(tasks)), inOrder);
      assertThat(simulate(study, remote).out()).isEqualTo(local.out());
      assertThat(cluster.context().statusTracker().getJobIdsForGroup(null)).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--deploy-mode cluster",
        "--deploy-mode=cluster",
        "--conf spark.submit.deployMode=cluster"
      })
  void theScriptRefusesClusterMode(String option) throws IOException, InterruptedException {
    Process script =
        new ProcessBuilder(
                ("./samd-spark --master local " + option + " simulate s.yaml").split(" "))
            .start();
    assertThat(script.getErrorStream())
        .asString(StandardCharsets.UTF_8)
        .contains("the deploy mode must be client");
    assertThat(script.waitFor()).isEqualTo(2);
  }

  @Test
  void dataAndCurvesTravelToo() {
    LoadedStudy loaded =
        LoadedStudy.of(
            Study.read(Path.of("../examples/data-stream.yaml")).with("stream.samples", "600"));
    Run run = loaded.run(new Schedule(Scheme.D_SAMD, 100, 1, 0.1, Averaging.PRINTED));
    try (Cluster cluster = cluster("local[2]", 3)) {
      assertThat(
              new Simulator(new SparkRunner(cluster))
                  .resume(run, 9, true, Summary.EMPTY, sofar -> {}))
          .isEqualTo(Simulator.onThreads(1).resume(run, 9, true, Summary.EMPTY, sofar -> {}));
    }
  }

  /** D-SAMD, except that the first attempt at a partition dies in its third trial or so. */
  private record Flaky() implements Algorithm, Serializable {
    private static final AtomicInteger STARTED = new AtomicInteger();

    @Override
    public State start(Environment environment) {
      if (TaskContext.get().attemptNumber() == 0 && STARTED.incrementAndGet() % 3 == 0) {
        FAILURES.incrementAndGet();
        throw new IllegalStateException("the executor broke");
      }
      return Algorithm.of(Scheme.D_SAMD).start(environment);
    }
  }

  @Test
  void aRetriedTaskChangesNothingAndAFailedJobSaysWhy() {
    Run run =
        LoadedStudy.of(Study.parse(SWEEP, cache))
            .run(new Schedule(Scheme.D_SAMD, 6, 2, 0.3, Averaging.PRINTED));
    try (Cluster retrying = cluster("local[2,3]", 4)) {
      assertThat(new Simulator(new SparkRunner(retrying)).run(run.withAlgorithm(new Flaky()), 40))
          .isEqualTo(Simulator.onThreads(1).run(run, 40));
      assertThat(FAILURES).hasPositiveValue();
    }
    try (Cluster strict = cluster("local[2]", 4)) {
      assertThatThrownBy(
              () -> new Simulator(new SparkRunner(strict)).run(run.withAlgorithm(new Flaky()), 40))
          .hasMessageContaining("Spark gave up");
    }
  }

  @Test
  void badInputIsRefusedBeforeTheMasterIsTriedAndAClosedPortIsNamed() throws IOException {
    int port;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    String master = "spark://127.0.0.1:" + port;
    try (Cluster cluster = cluster(master, 2)) {
      String bad = SWEEP.replace("[8, 12]", "[8, 13]");
      Outcome refused = simulate(bad, new SparkRunner(cluster));
      assertThat(refused).isEqualTo(simulate(bad, TrialRunner.threads(1)));
      assertThat(refused.exit()).isEqualTo(2);
      Outcome unreachable = simulate(SWEEP, new SparkRunner(cluster));
      assertThat(unreachable.exit()).isEqualTo(2);
      assertThat(unreachable.err()).contains("cannot reach the Spark master " + master);
    }
  }
}
