package io.samd.cli;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.answer.Condition;
import io.samd.bounds.plan.Resolved;
import io.samd.bounds.plan.Resolver;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Edition;
import io.samd.core.Numbers;
import io.samd.core.study.Scenario;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Does a study meet the order-optimal conditions?",
    footer = {
      "",
      "Exits 1 if it does not. Example:",
      "  samd check examples/sensor-field.yaml --edition sharp --max-overhead 2"
    })
final class CheckCommand implements Callable<Integer> {
  @Mixin Console console;
  @Mixin StudyOptions options;

  @Option(
      names = "--edition",
      paramLabel = "NAME",
      description = "Whose conditions decide the exit code: printed (default) or sharp.")
  private Edition edition = Edition.PRINTED;

  @Option(
      names = "--max-overhead",
      paramLabel = "K",
      description = "Also fail if the guarantee is more than K times one machine's.")
  private @Nullable Double maxOverhead;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write the gate as JUnit XML.")
  private @Nullable Path junit;

  @Override
  public Integer call() {
    Scenario scenario = options.scenario(console);
    Resolved resolved = Resolver.resolve(scenario);
    CheckResult result = CheckResult.of(scenario, resolved.configuration(), edition, maxOverhead);
    resolved.warnings().forEach(console::warn);
    if (junit != null) {
      gate(result).write(junit);
    }
    if (console.json()) {
      console.printJson(result);
    } else {
      print(result, resolved.configuration());
    }
    return result.met() ? Samd.DONE : Samd.CHECK_FAILED;
  }

  private void print(CheckResult result, Configuration run) {
    console.line(run.describe() + ", on " + run.setup().describe());
    for (Edition shown : Edition.values()) {
      boolean printed = shown == Edition.PRINTED;
      console.line("");
      console.line(
          (printed ? "The paper's conditions (printed): " : "The sharp conditions: ")
              + ((printed ? result.printedMet() : result.sharpMet()) ? "met" : "not met"));
      Table table = new Table();
      for (Condition condition : result.conditions()) {
        if (condition.edition() == shown) {
          table.row(
              condition.met() ? "ok" : "FAILS",
              condition.id(),
              condition.meaning(),
              condition.comparison(),
              condition.met()
                  ? margin(condition.margin())
                  : Objects.requireNonNull(condition.remedy()));
        }
      }
      console.table(table);
    }
    console.line("");
    console.line(result.verdict());
    console.line(result.overheadVerdict());
    console.line("");
    result.notes().forEach(console::line);
    console.line("");
    console.line(
        (result.met() ? "PASS" : "FAIL")
            + " by the "
            + edition.id()
            + " conditions"
            + (maxOverhead == null ? "" : " and the overhead"));
  }

  private static String margin(double margin) {
    return Double.isFinite(margin) ? "margin " + Numbers.digits(margin, 3) + "×" : "";
  }

  /** Only what decides the exit code, so that the file fails exactly when the command does. */
  private JUnitXml gate(CheckResult result) {
    JUnitXml xml = new JUnitXml("samd check " + options.name());
    for (Condition condition : result.conditions()) {
      if (condition.edition() == edition) {
        add(
            xml,
            condition.id(),
            condition.met(),
            condition.comparison() + (condition.met() ? "" : "; " + condition.remedy()));
      }
    }
    if (edition == Edition.SHARP && result.sharpObstacle() != null) {
      add(xml, "hypotheses", false, result.sharpObstacle());
    }
    if (maxOverhead != null) {
      add(xml, "overhead", result.overheadWithinLimit(), result.overheadVerdict());
    }
    return xml;
  }

  private void add(JUnitXml xml, String id, boolean passed, String message) {
    if (passed) {
      xml.passed(edition.id() + "/" + id, message);
    } else {
      xml.failed(edition.id() + "/" + id, message);
    }
  }
}
