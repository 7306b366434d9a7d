package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.algorithm.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConformTraceTest {
  private static final String STUDY =
      """
      network: {matrix: [[0.75, 0.25], [0.25, 0.75]]}
      stream: {samples: 2, ratio: 1}
      problem: {domain: {box: 1}}
      algorithm: {name: d-samd, batch: 1, rounds: 1, step: 0.5, averaging: post-step}
      """;

  /** Worked by hand. Node 0 meets the box in update 2. */
  private static final String LOG =
      """
      update,node,quantity,x0,x1
      1,0,gradient,-2,0
      1,1,gradient,0,1
      1,0,iterate,0.75,-0.125
      1,1,iterate,0.25,-0.375
      2,0,gradient,-1,0
      2,1,gradient,-1,0
      2,0,iterate,1,-0.125
      2,1,iterate,0.75,-0.375
      2,0,output,0.875,-0.125
      2,1,output,0.5,-0.375
      """;

  @TempDir Path folder;

  private Cli judge(String log, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("log.csv"), log);
    return Cli.piped(
        STUDY,
        Stream.concat(Stream.of("conform", "-", "--trace", file), Stream.of(flags)).toArray());
  }

  @Test
  void aRightLogPassesWithItsSpreadBesideTheBound() throws IOException {
    Cli run = judge(LOG, "--json", "--set", "constants={smoothness: 1, noise: 1}");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.json().at("/spread/observed").asDouble())
        .isCloseTo(Math.sqrt(0.125), within(1e-12));
    // √2 γ μ σ √(1 + κ²), with γ = μ = ½ and κ = 1 + γLμ.
    assertThat(run.json().at("/spread/bound").asDouble())
        .isCloseTo(Math.sqrt(2 * (1 + 1.25 * 1.25)) / 4, within(1e-6));
    assertThat(judge(LOG).out()).contains("No bound applies");
  }

  @Test
  void aWrongLogGetsItsFirstDifferenceAndCause() throws IOException {
    JsonNode result =
        judge(LOG.replace("iterate,1,", "iterate,1.25,").replace("0.875", "1"), "--json").json();

    assertThat(result.path("conforms").asBoolean()).isFalse();
    assertThat(result.path("difference").toString())
        .startsWith(
            "{\"update\":2,\"node\":0,\"quantity\":\"iterate\",\"expected\":[1.0,-0.125],\"actual\":[1.25,-0.125]");
    assertThat(result.path("cause").asText())
        .isEqualTo("the projection onto the domain is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      2,1,iterate,0.75 # 2,1,iterate,nan # 1 # In update 2 at node 1, the iterate should be (0.75, -0.375) but is (NaN, -0.375)
      2,1,gradient,-1 # 2,1,gradient,-inf # 1 # holds -Infinity
      1,1,iterate,0.25 # 1,1,iterate,0.250001 # 1 # Likely cause: rounding
      2,1,gradient,-1,0 # `` # 2 # the row for update 2, node 1, gradient is missing
      1,1,iterate,0.25,-0.375 # `` # 2 # the row for update 1, node 1, iterate is missing
      2,1,gradient # 2,0,gradient # 2 # log.csv:7: the row for update 2, node 0, gradient is repeated; it is also on line 6
      1,1,gradient,0,1 # 1,1,gradient,0 # 2 # log.csv:3: the row '1,1,gradient,0' is cut off
      1,1,gradient # 1,2,gradient # 2 # there is no node 2
      1,1,gradient # 0,1,gradient # 2 # updates are whole numbers that count from 1
      2,1,output # 99999999999,1,output # 2 # update 3, node 0, gradient is missing
      1,1,gradient # 1,1,momentum # 2 # the quantity 'momentum' is none of
      """)
  void aFaultyRowIsNamed(String row, String changed, int exit, String message) throws IOException {
    Cli run = judge(LOG.replace(row, changed));

    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.out() + run.err()).contains(message);
  }

  @Test
  void aLogThatCouldNotBeWrongOrStopsInANumberIsRefused() throws IOException {
    assertThat(judge(LOG.replaceAll(".*(iterate|output).*\n", "")).err())
        .contains("has only gradients");
    assertThat(judge(LOG.substring(0, LOG.length() - 2)).err())
        .contains("log.csv:11:", "looks cut off");
    assertThat(
            judge(
                    LOG.replaceAll("(?m)^(2,.*|.*iterate.*)\n", "")
                        + "1,0,query,0,0\n1,1,query,0,0\n")
                .err())
        .contains("would also pass with its gradients reversed");
    assertThat(judge(LOG.strip()).exit()).isZero();
    assertThat(judge(LOG, "--set", "algorithm.step=auto").err())
        .contains("that the logged run used");
    assertThat(judge(LOG, "--set", "network.link-failure=0.1").err())
        .contains("which links failed");
  }

  @Test
  void aLogReadsAsPeopleSaveIt() throws IOException {
    List<String> reversed = new ArrayList<>(LOG.lines().toList());
    Collections.reverse(reversed.subList(1, reversed.size()));
    List<String> forms =
        List.of(
            String.join("\r\n", reversed),
            "Run 7\n\n" + LOG.replace(',', ';').replace('.', ','),
            LOG.substring(LOG.indexOf('\n') + 1).replace(',', '\t'),
            LOG.replaceAll("(?m)^(.*),(.*),(.*),(.*),(.*)$", "$5,$3,$1,$4,$2"),
            LOG.lines()
                .map(
                    line ->
                        line.startsWith("update")
                            ? "," + line + ",time,where"
                            : "7," + line + ",12.5,rack-a")
                .collect(Collectors.joining("\n")));

    for (String form : forms) {
      assertThat(judge(form).exit()).as(form).isZero();
      assertThat(judge(form.replaceFirst("875", "876")).exit()).as(form).isEqualTo(1);
    }
  }

  @Test
  void aToleranceThatHidesTheStepsIsPointedOut() throws IOException {
    String log =
        "1,0,gradient,-2\n1,1,gradient,-2\n1,0,iterate,1\n1,1,iterate,1\n"
            + "#,0,gradient,1e-6\n#,1,gradient,1e-6\n#,0,iterate,1\n#,1,iterate,1\n"
                .replace("#", "2");
    log += log.substring(log.indexOf("2,0,gradient")).replaceAll("(?m)^2", "3");

    assertThat(judge(log, "--tolerance", "1e-4", "--set", "stream.samples=3").err())
        .contains("in 2 of 3 updates the whole step is smaller");
    assertThat(judge(log, "--set", "stream.samples=3").exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void simulateWritesATraceThatConformsOnlyToItsOwnSettings(Scheme scheme) {
    String study =
        """
        network: {family: ring, nodes: 5}
        stream: {samples: 80, ratio: 1}
        problem: {kind: quadratic, curvatures: [1, 0.5], optimum: [1, -1], noise: 1}
        algorithm: {name: %s, batch: 4, step: 0.1%s}
        trials: 2
        """
            .formatted(scheme.id(), scheme.networked() ? ", rounds: 2, consensus: chebyshev" : "");
    Path trace = folder.resolve("run.csv.gz");

    assertThat(Cli.piped(study, "simulate", "-", "--trace", trace).exit()).isZero();
    assertThat(Cli.piped(study, "conform", "-", "--trace", trace).out())
        .contains("Passed", "20 of the study's 20 updates");
    assertThat(
            Cli.piped(study, "conform", "-", "--trace", trace, "--set", "algorithm.step=0.1001")
                .exit())
        .isEqualTo(1);
  }
}
