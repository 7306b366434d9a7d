package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class VerdictCommandsTest {
  private static final Path WITNESS = Path.of("../examples/witnesses/averaging.yaml");

  @TempDir Path folder;

  private static JsonNode finding(Cli run, String claim, String edition) {
    return run.json()
        .path("findings")
        .valueStream()
        .filter(
            one ->
                one.path("claim").asText().equals(claim)
                    && one.path("edition").asText().equals(edition))
        .findFirst()
        .orElseThrow();
  }

  private static Element suite(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  @Test
  void aKnownErratumFailsOnlyUnderStrict() throws Exception {
    Cli lenient = Cli.run("verify", WITNESS, "--json", "--junit", folder.resolve("lenient.xml"));
    Cli strict = Cli.run("verify", WITNESS, "--strict", "--junit", folder.resolve("strict.xml"));

    assertThat(lenient.exit()).isZero();
    assertThat(lenient.json().path("formatVersion").asInt()).isEqualTo(1);
    assertThat(lenient.json().path("findings"))
        .allSatisfy(
            one ->
                assertThat(one.fieldNames())
                    .toIterable()
                    .contains("claim", "edition", "verdict", "ratio"));
    assertThat(finding(lenient, "theorem-1", "printed").path("verdict").asText())
        .isEqualTo("refuted");
    assertThat(suite(folder.resolve("lenient.xml")).getAttribute("failures")).isEqualTo("0");
    assertThat(strict.exit()).isEqualTo(1);
    assertThat(strict.out()).contains("Known erratum averaging", "FAILED: theorem-1 (printed)");
    assertThat(suite(folder.resolve("strict.xml")).getAttribute("failures")).isEqualTo("1");
  }

  @Test
  void aRefutedClaimOfTheUsersFailsAndItsNameStaysText() throws Exception {
    Path xml = folder.resolve("verify.xml");
    Cli run =
        Cli.run(
            "verify",
            WITNESS,
            "--junit",
            xml,
            "--set",
            "claims=[{name: 'a<b & c', observe: gap, bound: 10}]");

    assertThat(run.exit()).isEqualTo(1);
    Element failed = (Element) suite(xml).getElementsByTagName("failure").item(0).getParentNode();
    assertThat(failed.getAttribute("name")).isEqualTo("a<b & c (user)");
  }

  @Test
  void anUndecidedClaimIsWarnedOf() {
    Cli run =
        Cli.run("verify", WITNESS, "--set", "claims=[{name: huge, observe: gap, bound: 1e40}]");

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("huge was not decided: it is vacuous");
  }

  @Test
  void aWitnessOfVersionOneStillReplays() {
    Cli run = Cli.run("verify", "src/test/resources/witness-v1.yaml", "--json");

    assertThat(finding(run, "prox-lipschitz/p-norm", "printed").path("verdict").asText())
        .isEqualTo("refuted");
  }

  @Test
  void anAuditSavesAWitnessThatVerifyReplays() throws Exception {
    Path xml = folder.resolve("audit.xml");
    Cli audit = Cli.run("audit", "--only", "prox-lipschitz/e", "--json", "--junit", xml);
    JsonNode entropy = finding(audit, "prox-lipschitz/entropy", "printed");

    assertThat(audit.exit()).isZero();
    assertThat(finding(audit, "prox-lipschitz/euclidean", "printed").path("witness").isNull())
        .isTrue();
    assertThat(suite(xml).getAttribute("failures")).isEqualTo("0");
    assertThat(Cli.run("verify", entropy.path("witnessFile").asText(), "--strict").exit())
        .isEqualTo(1);
    assertThat(Cli.piped(entropy.path("witness").toString(), "verify", "-", "--strict").exit())
        .isEqualTo(1);
  }

  @Test
  void anAuditOfAClaimThatNeverAppliesFails() {
    Cli run =
        Cli.piped(
            "[{name: a, observe: gap, bound: 1, when: m > 9, ranges: {m: 1}}]",
            "audit",
            "--claims",
            "-");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("nothing was checked");
  }

  @ParameterizedTest
  @CsvSource({
    "audit --effort 0, effort",
    "audit --false-alarm 1, false-alarm",
    "audit --only lemma-9, lemma-9",
    "audit --claims missing.yaml, missing.yaml",
    "audit -o pom.xml, pom.xml",
    "verify ../examples/witnesses/radius.yaml --false-alarm NaN, false-alarm",
    "verify ../examples/witnesses/radius.yaml --junit src, folder"
  })
  void badInputIsRefusedInALineOrTwo(String command, String cause) {
    Cli run = Cli.run((Object[]) command.split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void anAuditsJUnitFileDoesNotReplaceItsClaims(@TempDir Path scratch) throws IOException {
    String text = "claims: [{name: mine, observe: gap, bound: D}]";
    Path claims = Files.writeString(scratch.resolve("claims.yaml"), text);
    assertThat(Cli.run("audit", "--claims", claims, "--junit", claims).err())
        .contains("--junit would overwrite");
    assertThat(claims).hasContent(text);
  }

  @Test
  void aStudyWithNothingToRunIsRefused() {
    Cli run =
        Cli.piped(
            "{network: {family: ring, nodes: 8}, stream: {samples: 1000, ratio: 1}, constants: {smoothness: 1, noise: 1, prox-radius: 1}}",
            "verify",
            "-");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("problem");
  }
}
