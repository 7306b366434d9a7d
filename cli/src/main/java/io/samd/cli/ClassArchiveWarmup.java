package io.samd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.samd.core.sim.TrialRunner;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Runs the quick commands on a tiny study, so that the launcher can archive the classes they load.
 */
final class ClassArchiveWarmup {
  private static final String QUADRATIC =
      """
      network: {family: regular, nodes: 16, degree: 4}
      stream: {samples: 200, ratio: 0.5}
      problem: {kind: quadratic, curvatures: [1, 0.1], optimum: [1, -1], noise: 3, domain: {ball: 2}}
      trials: 2
      """;
  private static final String LOGISTIC =
      "problem={kind: logistic-gaussian, features: 8, variance: 2}";

  private ClassArchiveWarmup() {}

  public static void main(String[] args) {
    run("check", "-");
    run("check", "-", "--json");
    run("bounds", "-", "--json");
    run("plan", "-");
    run("simulate", "-", "--json");
    run("simulate", "-", "--set", "problem=null", "--set", LOGISTIC);
  }

  static int run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    InputStream study = new ByteArrayInputStream(QUADRATIC.getBytes(UTF_8));
    Path cache = Host.process(TrialRunner::threads).cache();
    return Samd.run(new Host(study, nowhere, nowhere, false, cache, TrialRunner::threads), args);
  }
}
