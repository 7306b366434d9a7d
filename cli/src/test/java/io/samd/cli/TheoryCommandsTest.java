package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Scheme;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The commands {@code check}, {@code bounds}, {@code plan} and {@code regime}. */
class TheoryCommandsTest {
  private static final String STUDY =
      """
      network: {nodes: 64, lambda2: 0.71}
      stream: {samples: 100000, ratio: 0.5}
      constants: {smoothness: 1, noise: 3, prox-radius: 1.4142135623730951}
      """;
  private static final String FIXED =
      STUDY + "algorithm: {name: d-samd, batch: 100, rounds: 50, step: 0.5}";

  private static Cli run(String study, String line) {
    return Cli.piped(study, (Object[]) line.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "check -, 0",
    "check - --edition sharp, 1",
    "check - --max-overhead 2, 0",
    "check - --max-overhead 1.2, 1",
    "check - --set constants.lipschitz=1, 1"
  })
  void checkAgreesInItsExitCodeItsJsonAndItsJUnitFile(String line, int exit, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("check.xml");
    Cli cli =
        Cli.piped(
            FIXED,
            Stream.concat(Stream.of(line.split(" ", -1)), Stream.of("--json", "--junit", file))
                .toArray());
    assertThat(cli.exit()).isEqualTo(exit);
    assertThat(cli.json().get("met").booleanValue()).isEqualTo(exit == 0);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    assertThat(suite.getElementsByTagName("testcase").getLength()).isGreaterThanOrEqualTo(5);
    assertThat(suite.getElementsByTagName("failure").getLength() == 0).isEqualTo(exit == 0);
  }

  @Test
  void checkDoesNotWriteOverItsStudy(@TempDir Path folder) throws IOException {
    Path study = Files.writeString(folder.resolve("study.yaml"), FIXED);
    assertThat(Cli.run("check", study, "--junit", study).exit()).isEqualTo(2);
    assertThat(study).hasContent(FIXED);
  }

  @Test
  void checkShowsBothEditionsAndWhatWouldMeetThem() {
    assertThat(run(FIXED, "check -").out())
        .contains(
            "(Corollary 1) [printed]: met",
            "every node's gap [sharp]: not met",
            "→ lower b to 83 (and r to 41)",
            "The editions disagree",
            "PASS");
  }

  @Test
  void jsonHasTheFieldsThatScriptsRead() {
    JsonNode check = run(FIXED, "check - --json").json();
    assertThat(check.get("overhead").isNumber()).isTrue();
    assertThat(check.get("conditions"))
        .hasSize(14)
        .allSatisfy(
            one ->
                assertThat(one.fieldNames())
                    .toIterable()
                    .contains("id", "edition", "value", "limit", "met"));
    JsonNode bounds = run(FIXED, "bounds - --json --set algorithm.rounds=10").json();
    for (String field :
        List.of(
            "printed/spread",
            "printed/xi",
            "printed/delta2",
            "printed/gap",
            "printed/step",
            "sharp/spread",
            "sharp/gap")) {
      assertThat(new BigDecimal(bounds.at("/" + field).textValue())).as(field).isPositive();
    }
    assertThat(new BigDecimal(bounds.at("/printed/gap").textValue()))
        .isGreaterThan(new BigDecimal("1e308"));
    JsonNode plan = run(STUDY, "plan - --json").json();
    assertThat(plan.get("algorithm").textValue()).isEqualTo("ad-samd");
    assertThat(
            List.of("formatVersion", "batch", "rounds", "step", "gap", "overhead", "minimumRatio"))
        .allMatch(field -> plan.path(field).isNumber());
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithm d-samd --nodes 1/3 --gap 0 --ratio 1/3, false",
        "--algorithm d-samd --nodes 1/3 --complete --ratio 1/3, true",
    "--algorithm ad-samd --nodes 1/4 --gap 1 --ratio 1/3, true",
        "--algorithm ad-samd --nodes 1/4 --gap 1 --ratio 1/3 --nonsmooth 1/2, false",
    "--algorithm ad-samd --nodes 1/4 --gap 1 --ratio 1/3 --nonsmooth 1/2 --edition sharp, true"
  })
  void regimeAnswers(String flags, boolean guaranteed) {
    Cli cli = run("", "regime --json " + flags);
    assertThat(cli.exit()).isZero();
    assertThat(cli.json().get("guaranteed").booleanValue()).isEqualTo(guaranteed);
  }

  @Test
  void theBareFormulasNeedNoStudy() {
    assertThat(run("", "bounds --symbolic").out())
        .contains("Omega = sqrt(2/alpha*D)", "ad-samd, sharp.gap");
    assertThat(run("", "bounds --symbolic latex").out()).contains("\\Xi_s = ");
    assertThat(run("", "bounds --units").out()).containsPattern("FAILS +d-samd +printed.delta2");
    assertThat(run(FIXED, "bounds --symbolic - --keep r --formula gradientError").out())
        .endsWith("gradient_error = 4096*0.71^r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bounds | needs a STUDY", "bounds - --keep r | go with --symbolic",
            "bounds - --symbolic --keep x | unknown symbol 'x'",
        "bounds - --symbolic --formula gaps | unknown key 'gaps'",
            "check - --max-overhead NaN | positive number",
            "plan - --max-overhead 0 | positive number",
        "check - --set algorithm.batch=2m | column 2",
            "regime --algorithm d-samd --nodes 1/2 | --gap",
            "regime --algorithm sgd --nodes 1 --gap 0 | d-samd or ad-samd",
        "regime --algorithm d-samd --nodes 1 --gap 0 --ratio -1 | 0 or more"
      })
  void badInputNamesItsCause(String line, String cause) {
    Cli cli = run(STUDY, line);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(cause).hasLineCount(1);
  }

  /** Each corner alone and in pairs, and all of them together. */
  static Stream<String> corners() {
    List<String> corners =
        Stream.of(
                "constants.noise=0",
                "network.lambda2=0",
                "network.nodes=1 --set network.lambda2=0",
                "algorithm.batch=100000",
                "constants.lipschitz=1",
                "constants.smoothness=0",
                "constants.prox-radius=0")
            .map(" --set "::concat)
            .toList();
    return Stream.concat(
        IntStream.range(0, corners.size())
            .boxed()
            .flatMap(i -> corners.stream().skip(i).map(corners.get(i)::concat)),
        Stream.of(String.join("", corners.subList(0, 4)), String.join("", corners)));
  }

  @ParameterizedTest
  @MethodSource("corners")
  void aCornerGivesAnAnswerOrAReason(String corner) {
    for (String name : List.of("d-samd", "ad-samd")) {
      for (String command :
          List.of(
              "check",
              "check --json",
              "bounds",
              "bounds --json",
              "plan --json",
              "bounds --symbolic --keep r,T")) {
        Cli cli = run(STUDY, command + " - --set algorithm.name=" + name + corner);
        assertThat(cli.exit()).as(cli.err()).isIn(0, command.startsWith("check") ? 1 : 0);
        assertThat(cli.out() + cli.err()).as(command).doesNotContain("NaN", "undefined");
      }
    }
  }

  private static final String QUADRATIC =
      """
      network: {family: ring, nodes: 8}
      stream: {samples: 20000, ratio: 1}
      problem: {kind: quadratic, curvatures: [1, 0.1], optimum: [1, -1], noise: 3, domain: {ball: 2}}
      algorithm: {name: d-samd, batch: 100, rounds: 100, step: 0.5}
      """;

  @Test
  void theSharpGateFailsAStepThatItsBoundDoesNotCover() {
    assertThat(run(QUADRATIC, "check - --edition sharp").exit()).isZero();
    Cli cli = run(QUADRATIC, "check - --edition sharp --set algorithm.step=1");
    assertThat(cli.exit()).isOne();
    assertThat(cli.out()).contains("the bound does not apply: the step γ = 1 is not below");
  }

  @Test
  void thePrintedGateSaysWhenItsTheoremDoesNotCoverTheRun() {
    assertThat(run(QUADRATIC, "check - --json").err()).isEmpty();
    Cli cli = run(QUADRATIC, "check - --json --set problem.domain=unbounded");
    assertThat(cli.exit()).isZero();
    assertThat(cli.err()).contains("its theorem does not cover this run");
    assertThat(cli.json().get("printedObstacle").textValue()).contains("unbounded");
    assertThat(cli.json().get("verdict").textValue()).endsWith("the domain X is unbounded.");
  }

  @Test
  void theGateSaysWhichBoundItJudged() {
    String dgd =
        "check - --edition sharp --max-overhead 3 --set problem.domain=unbounded --set algorithm.name=minibatch-dgd";
    Cli everyNode = run(QUADRATIC, dgd);
    assertThat(everyNode.exit()).isOne();
    assertThat(everyNode.out()).contains("FAIL, judged by samd's conditions on every node's gap");
    Cli mean = run(QUADRATIC, dgd + " --bound mean");
    assertThat(mean.exit()).isZero();
    assertThat(mean.out()).contains("PASS, judged by samd's conditions on the mean gap over nodes");
    assertThat(run(QUADRATIC, dgd + " --set algorithm.minimize=mean-bound --bound each").exit())
        .isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"algorithm={minimize: gap}", "algorithm.step=tuned"})
  void checkAndBoundsJudgeTheRunThatASearchPicks(String change) {
    Function<String, JsonNode> answer =
        command ->
            Cli.piped(
                    QUADRATIC,
                    command,
                    "-",
                    "--json",
                    "--set",
                    change,
                    "--set",
                    "trials=4",
                    "--set",
                    "stream.samples=400",
                    "--set",
                    "problem.domain=unbounded")
                .json();
    JsonNode simulated = answer.apply("simulate").at("/results/0");
    for (String command : List.of("check", "bounds")) {
      JsonNode judged = answer.apply(command);
      assertThat(judged.get("step")).isEqualTo(simulated.get("step"));
      assertThat(judged.get("batch")).isEqualTo(simulated.get("batch"));
    }
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void anySchemeMayBeTheStudysOwn(Scheme scheme) {
    String own =
        " - --set problem.domain=unbounded --set algorithm.rounds=2 --set algorithm.name="
            + scheme.id();
    for (String command : List.of("check", "bounds", "bounds --symbolic", "bounds --units")) {
      Cli cli = run(QUADRATIC, command + own);
      assertThat(cli.exit()).as(cli.err()).isEqualTo(command.equals("check") ? 1 : 0);
      assertThat((cli.out() + cli.err()).contains("no theorem covers " + scheme.label()))
          .as(command)
          .isEqualTo(Theorems.of(scheme).isEmpty());
    }
  }

  @Test
  void checkEndsWithWhatToDoNext() {
    // 1 + ln(160,000)/ln(1/0.8047) = 56.16.
    assertThat(run(QUADRATIC, "check - --set algorithm.batch=50 --set algorithm.rounds=50").out())
        .endsWith("To meet them, set b = 57, r = 57.\n");
    assertThat(run(QUADRATIC, "check - --set algorithm.step=1e-6").out())
        .endsWith("The overhead was not judged; --max-overhead K adds it.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep={key: stream.ratio, values: [1, 2]} | the sweep is left out",
        "problem={kind: logistic-gaussian, features: 2, variance: 1, redraw: true} | the one draw",
        "constants.noise=0.01 | constants.noise is 0.01 where the problem gives 3",
        "constants.modulus=2 | constants.modulus is 2 where the problem gives 1"
      })
  void whatAnAnswerRestsOnIsSaid(String assignment, String said) {
    for (String command : List.of("check", "bounds", "plan")) {
      assertThat(Cli.piped(QUADRATIC, command, "-", "--set", assignment).err()).contains(said);
    }
  }

  @Test
  void aPlanSaysWhyOneNodeHasALinkRate() {
    assertThat(run(QUADRATIC, "plan - --set network.nodes=1 --json").out())
        .contains("One node has no links");
    assertThat(run(QUADRATIC, "plan - --json").out())
        .contains("Links: ")
        .doesNotContain("One node has no links");
  }

  @Test
  void aCautiousOrRoundedConstantDrawsNoWarning() {
    assertThat(
            run(QUADRATIC, "bounds - --set constants.noise=4 --set constants.prox-radius=1.414")
                .err())
        .isEmpty();
  }

  @Test
  void aSecondEigenvalueNearOneIsNotShownAsOne() {
    assertThat(run(STUDY, "plan - --json --set network.lambda2=0.999999999").out())
        .contains("if λ₂ stays at 0.999999999,");
  }
}
