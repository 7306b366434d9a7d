package io.samd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.samd.core.sim.TrialRunner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

  public static void main(String[] args) throws IOException {
    run("check", "-");
    run("check", "-", "--json");
    run("bounds", "-", "--json");
    run("plan", "-");
    run("simulate", "-", "--json");
    run("simulate", "-", "--set", "problem=null", "--set", LOGISTIC);
    simulateOnFiles("1 1:1 2:0.5\n-1 1:0.5 2:1\n-1 1:1 2:0.25\n1 1:0.25 2:1\n");
    simulateOnFiles("a,b,y\n1,0.5,1\n0.5,1,0\n1,0.25,0\n0.25,1,1\n");
  }

  private static void simulateOnFiles(String rows) throws IOException {
    Path folder = Files.createTempDirectory("samd");
    Path network = folder.resolve("places.csv");
    Path data = folder.resolve("rows");
    try {
      Files.writeString(network, "id,x,y\na,0,0\nb,1,0\nc,2,0\n");
      Files.writeString(data, rows);
      run(
          "simulate",
          "-",
          "--set",
          "network={file: '%s', range: 1}".formatted(network),
          "--set",
          "problem={kind: data, file: '%s', loss: logistic}".formatted(data),
          "--set",
          "algorithm={name: minibatch-dgd, batch: 4, rounds: 2, step: 0.5}");
    } finally {
      for (Path made : List.of(network, data, folder)) {
        Files.deleteIfExists(made);
      }
    }
  }

  static int run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    InputStream study = new ByteArrayInputStream(QUADRATIC.getBytes(UTF_8));
    Path cache = Host.process(TrialRunner::threads).cache();
    return Samd.run(new Host(study, nowhere, nowhere, false, cache, TrialRunner::threads), args);
  }
}
