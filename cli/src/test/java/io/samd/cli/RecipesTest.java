package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the manual's recipes to the letter: one new file and one registering line each. The
 * patched classes go before the built ones on a new process's class path.
 */
class RecipesTest {
  private static final Path RECIPES = Manual.ROOT.resolve("cli/src/test/resources/recipes");
  private static final String STUDY =
      """
      network: {family: ring, nodes: 6}
      stream: {samples: 400, ratio: 1}
      problem: {kind: quadratic, curvatures: [1], optimum: [2], noise: 1}
      algorithm: {name: toy, batch: 4, rounds: 2, step: 0.5, averaging: post-step}
      trials: 64
      """;

  /** D² = 2²/2 and S = 100, in the toy theorem's formula. */
  private static final double TOY_BOUND = 2 / (0.5 * 100) + 0.5 / 4;

  @TempDir private static Path folder;
  private static String withScheme;
  private static String withTheorem;

  @BeforeAll
  static void followTheRecipes() throws IOException {
    withScheme =
        add(
            System.getProperty("java.class.path"),
            "Toy",
            "core/src/main/java/io/samd/core/algorithm/Scheme.java",
            "public enum Scheme {",
            "TOY(Toy.SCHEME),");
    withTheorem =
        add(
            withScheme,
            "ToyGap",
            "bounds/src/main/java/io/samd/bounds/theory/Theorems.java",
            "new Lemma3(),",
            "new ToyGap(),");
    Files.writeString(folder.resolve("toy.yaml"), STUDY);
  }

  private static String add(
      String classPath, String name, String registry, String after, String line)
      throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path original = Manual.ROOT.resolve(registry);
    assertThat(Manual.read(original)).containsOnlyOnce(after);
    assertThat(Manual.read(Manual.ROOT.resolve("docs/architecture.adoc"))).contains(line);
    Path patched =
        Files.writeString(
            classes.resolve(original.getFileName()),
            Manual.read(original).replace(after, after + line));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      classPath,
      "-d",
      classes.toString(),
      patched.toString(),
      RECIPES.resolve(name + ".java").toString()
    };
    int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return classes + File.pathSeparator + classPath;
  }

  private static Cli samd(String classPath, String arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true",
                "-cp",
                classPath,
                Samd.class.getName()));
    command.addAll(List.of(arguments.split(" ")));
    Path errors = folder.resolve("errors");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.redirectError(errors.toFile()).environment().put("XDG_CACHE_HOME", folder.toString());
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(process.waitFor(), out, Files.readString(errors));
  }

  @Test
  void aNewSchemeRunsAndBorrowsNoExactGapOrBound() throws Exception {
    JsonNode result = samd(withScheme, "simulate toy.yaml --json").json().at("/results/0");
    assertThat(result.path("scheme").asText()).isEqualTo("toy");
    assertThat(result.at("/gap/mean").asDouble()).isBetween(1e-5, 1e-2);
    assertThat(result.has("exactGap")).isFalse();
    assertThat(result.has("sharpGap")).isFalse();

    Cli check = samd(withScheme, "check toy.yaml");
    assertThat(check.exit()).as(check.err()).isEqualTo(1);
    assertThat(check.out()).containsIgnoringCase("no theorem");
  }

  @Test
  void theSearchForTheLeastGapWeighsIt() throws Exception {
    JsonNode plan =
        samd(withScheme, "plan toy.yaml --json --set algorithm.search-budget=0.02").json();
    assertThat(plan.at("/expected/schemes").findValuesAsText("scheme")).contains("toy", "d-samd");
  }

  @Test
  void theRateLimitCountsTheVectorsThatItSends() throws Exception {
    Cli refused = samd(withScheme, "simulate toy.yaml --set algorithm.rounds=3");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("a batch of at least 6");
  }

  @Test
  void aNewTheoremIsEvaluatedAndTested() throws Exception {
    JsonNode bounds = samd(withTheorem, "bounds toy.yaml --json").json();
    assertThat(bounds.at("/sharp/gap").asDouble()).isCloseTo(TOY_BOUND, within(1e-9));
    assertThat(bounds.path("printed").has("gap")).isFalse();

    assertThat(samd(withTheorem, "verify toy.yaml --json").json().path("findings"))
        .filteredOn(finding -> finding.path("claim").asText().equals("toy-gap"))
        .extracting(finding -> finding.path("verdict").asText())
        .containsExactly("supported");
    assertThat(
            samd(withTheorem, "audit --only toy-gap --json")
                .json()
                .at("/findings/0/claim")
                .asText())
        .isEqualTo("toy-gap");
  }

  @Test
  void aNewTheoremIsInTheReport() throws Exception {
    Cli report = samd(withTheorem, "report toy.yaml -o report");
    assertThat(report.exit()).as(report.err()).isZero();
    assertThat(Manual.read(folder.resolve("report/report.html"))).contains("Toy gap");
  }
}
