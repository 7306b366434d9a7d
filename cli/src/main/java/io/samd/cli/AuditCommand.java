package io.samd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.InputException;
import io.samd.core.io.AtomicFiles;
import io.samd.core.io.Json;
import io.samd.core.io.Limits;
import io.samd.core.read.text.TextFile;
import io.samd.core.read.yaml.YamlNode;
import io.samd.reports.Report;
import io.samd.reports.results.Results;
import io.samd.verify.Finding;
import io.samd.verify.Verdict;
import io.samd.verify.audit.Audit;
import io.samd.verify.audit.AuditResult;
import io.samd.verify.audit.ClaimsFile;
import io.samd.verify.claim.Verification;
import io.samd.verify.program.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description =
        "Search generated studies for counterexamples to the paper's claims, or to yours.",
    footer = {
      "",
      "Exits 1 when a verdict is not the documented one. With --claims, exits 1 when a",
      "claim is refuted, or when no case could have broken it. With -- COMMAND, your",
      "claims are tested on your own program.",
      "",
      "Examples:",
      "  samd audit -o audit",
      "  samd audit --claims examples/claims.yaml",
      "  samd audit --claims claims.yaml -- python3 mine.py"
    })
final class AuditCommand implements Callable<Integer> {
  private static final String WITNESSES = "witnesses";

  @Mixin private Console console;
  @Mixin private VerdictOptions verdicts;
  @Mixin private ProgramOptions program;

  @Option(
      names = "--claims",
      paramLabel = "FILE",
      description =
          "Audit the claims in this file, or - for standard input, in place of the paper's.")
  private @Nullable Path claims;

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      description = "Audit only the claims whose ids start with this, as in lemma-2.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Search N times as hard (default: 1).")
  private int effort = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the search (default: 1).")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Write a report and the witnesses there. Otherwise witnesses go to samd's cache.")
  private @Nullable Path output;

  @Option(names = "--pdf", description = "Also write report.pdf, in the folder of -o.")
  private boolean pdf;

  @Override
  public Integer call() {
    Audit audit =
        new Audit(seed, effort, verdicts.falseAlarm(), console.threads(), console.progress());
    Optional<Program> own = program.open();
    if (own.isPresent() && claims == null) {
      throw new InputException(
          "give --claims FILE with your program: the built-in bounds are not claims about it. To compare it with a built-in scheme, use conform");
    }
    if (pdf && output == null) {
      throw new InputException("--pdf needs a folder for the report; add -o DIR");
    }
    ClaimsFile file = claims == null ? null : read(claims);
    verdicts.requireOutput(claims == null ? List.of() : List.of(claims));
    if (output != null) {
      Report.prepare(output, pdf);
    }
    AuditResult result =
        file == null
            ? audit.ofPaper(only)
            : audit.of(file, only, own.orElse(null), verdicts.requireSupport());
    Optional<Report.Written> report =
        Optional.ofNullable(output)
            .map(
                into ->
                    Report.of(Results.ofAudit(result, arguments()))
                        .write(into, pdf, console.progress()));
    report.ifPresent(written -> written.warnings().forEach(console::warn));
    Optional<Path> typeset = report.map(Report.Written::pdf);
    Optional<Path> folder = save(result);

    verdicts.writeJUnit(
        () -> console.junit("samd audit", claims, only),
        result.findings(),
        result::surprising,
        finding -> finding.verdict() != Verdict.INCONCLUSIVE);
    if (console.json()) {
      ObjectNode tree = json(result, folder);
      report.ifPresent(written -> tree.put("html", written.html().toString()));
      typeset.ifPresent(path -> tree.put("pdf", path.toString()));
      console.printJson(tree);
    } else {
      print(result, folder);
      report.ifPresent(written -> console.line("Report: " + written.html()));
      typeset.ifPresent(path -> console.line("PDF:    " + path));
    }
    result.findings().stream()
        .filter(finding -> finding.verdict() == Verdict.INCONCLUSIVE)
        .forEach(
            finding ->
                console.warn(
                    finding.label()
                        + " was not decided; its finding says why, and a larger --effort may help"));
    return result.surprises().isEmpty() ? Samd.DONE : Samd.CHECK_FAILED;
  }

  /** The words that repeat this audit. */
  private List<String> arguments() {
    List<String> words =
        new ArrayList<>(
            List.of("audit", "--seed", Long.toString(seed), "--effort", Integer.toString(effort)));
    if (claims != null) {
      words.addAll(List.of("--claims", claims.toString()));
    }
    only.forEach(prefix -> words.addAll(List.of("--only", prefix)));
    if (verdicts.falseAlarm() != Verification.FALSE_ALARM) {
      words.addAll(List.of("--false-alarm", Double.toString(verdicts.falseAlarm())));
    }
    if (verdicts.requireSupport()) {
      words.add("--require-support");
    }
    return Stream.concat(words.stream(), programWords().stream()).toList();
  }

  /** From the {@code --} on; none without a program. */
  private List<String> programWords() {
    return program.command().isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("--"), program.command().stream()).toList();
  }

  private ClaimsFile read(Path file) {
    ClaimsFile read =
        ClaimsFile.of(
            file.toString().equals("-")
                ? YamlNode.parse(
                    TextFile.read(console.in(), "standard input", Limits.STUDY_BYTES),
                    "standard input")
                : YamlNode.read(file));
    if (read.isStudy()) {
      console.note(
          file
              + " is a study: its claims are audited over generated studies, and the rest is not used.");
    }
    return read;
  }

  /** Gives the folder of the witnesses, if they could be saved. */
  private Optional<Path> save(AuditResult result) {
    Map<String, String> witnesses = result.witnesses();
    Path folder =
        output == null
            ? console.cache().resolve(WITNESSES).resolve(Integer.toHexString(witnesses.hashCode()))
            : output.resolve(WITNESSES);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    witnesses.forEach((name, text) -> files.put(folder.resolve(name), text.getBytes(UTF_8)));
    try {
      AtomicFiles.writeAll(files);
    } catch (InputException e) {
      if (output != null) {
        throw e;
      }
      console.warn("the witnesses were not saved (" + e.getMessage() + "); give -o DIR");
      return Optional.empty();
    }
    return Optional.of(folder);
  }

  private static ObjectNode json(AuditResult result, Optional<Path> folder) {
    ObjectNode tree = Json.MAPPER.valueToTree(result);
    tree.put("passed", result.surprises().isEmpty());
    for (int k = 0; k < result.findings().size(); k++) {
      Finding finding = result.findings().get(k);
      ObjectNode node = (ObjectNode) tree.path("findings").path(k);
      if (finding.witness() == null) {
        node.putNull("witness");
      } else {
        folder.ifPresent(
            saved ->
                node.put(
                    "witnessFile", saved.resolve(AuditResult.witnessName(finding)).toString()));
      }
    }
    return tree;
  }

  private void print(AuditResult result, Optional<Path> folder) {
    console.line(
        "Audit"
            + (result.program() == null ? "" : " of " + result.program() + ",")
            + " with seed "
            + seed
            + " and effort "
            + effort);
    console.line("");
    FindingsText.searchTable(result.findings(), console);
    for (Finding finding : result.findings()) {
      if (verdicts.verbose() || finding.verdict() != Verdict.SUPPORTED || claims != null) {
        FindingsText.evidence(finding, console);
      }
      if (finding.witness() != null) {
        folder.ifPresent(
            saved ->
                console.line(
                    "  Replay: samd verify "
                        + saved.resolve(AuditResult.witnessName(finding))
                        + (result.program() == null ? "" : " -- " + result.program())));
      }
    }
    console.line("");
    console.line(Verification.summary(result.findings()));
    result.coverage().ifPresent(console::line);
    result.surprises().forEach(surprise -> console.line("FAILED: " + surprise));
    if (result.surprises().isEmpty()) {
      console.line(
          claims == null
              ? "Passed: every verdict is the documented one."
              : "Passed: no counterexample was confirmed.");
    }
  }
}
