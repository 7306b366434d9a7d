package io.samd.cli;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.answer.Condition;
import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.core.Numbers;
import io.samd.core.study.LoadedStudy;
import java.nio.file.Path;
import java.util.List;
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
      description =
          "Whose conditions decide the exit code: the paper's (printed, the default) or samd's (sharp).")
  private Edition edition = Edition.PRINTED;

  @Option(
      names = "--max-overhead",
      paramLabel = "K",
      description = "Also fail if the guarantee is more than K times one machine's.")
  private @Nullable Double maxOverhead;

  /** The values of --bound. */
  enum Gap {
    EACH,
    MEAN
  }

  @Option(
      names = "--bound",
      paramLabel = "GAP",
      description =
          "Judge samd's bound on each node's gap (each) or on their mean (mean). The default is each, unless the study has minimize: mean-bound.")
  private @Nullable Gap bound;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write the gate as JUnit XML.")
  private @Nullable Path junit;

  @Override
  public Integer call() {
    LoadedStudy loaded = options.loaded(console);
    Outputs.require("--junit", junit, options.with(loaded.study().files()));
    RunFacts run = new TheoryText(console).resolve(loaded);
    CheckResult result = CheckResult.of(loaded, run, edition, maxOverhead, wanted(loaded));
    if (result.met() && edition == Edition.PRINTED && result.printedObstacle() != null) {
      console.warn(
          result.conditionsName(edition)
              + " are met, but its theorem does not cover this run: "
              + result.printedObstacle()
              + ".");
    }
    if (junit != null) {
      gate(result).write(junit);
    }
    if (console.json()) {
      console.printJson(result);
    } else {
      print(result, run);
    }
    return result.met() ? Samd.DONE : Samd.CHECK_FAILED;
  }

  private Quantity wanted(LoadedStudy loaded) {
    if (bound == null) {
      return Quantity.soughtBy(loaded.study().algorithm().minimize());
    }
    return bound == Gap.MEAN ? Quantity.MEAN_GAP : Quantity.GAP;
  }

  private void print(CheckResult result, RunFacts run) {
    TheoryText page = new TheoryText(console);
    page.heading(run);
    page.paragraph(
        "A run is order-optimal if the network learns as fast, up to a constant factor, as one machine with all the data. The paper has conditions for that, and so has samd.");
    print(result, Edition.PRINTED, result.printedMet(), result.printedRemedy());
    print(result, Edition.SHARP, result.sharpMet(), result.sharpRemedy());
    page.list("Notes", result.notes());
    page.paragraph(result.verdict(), result.overheadVerdict());
    String whichOverhead = edition == Edition.SHARP ? "" : " on " + result.bound().words();
    page.paragraph(
        (result.met() ? "PASS" : "FAIL")
            + ", judged by "
            + result.conditionsName(edition)
            + (maxOverhead == null ? "" : " and the overhead" + whichOverhead));
    String remedy = edition == Edition.PRINTED ? result.printedRemedy() : result.sharpRemedy();
    Double overhead = result.overhead();
    if (remedy != null) {
      page.wrap("", "", "To meet them, " + remedy + ".");
    } else if (!result.met() && edition == Edition.PRINTED && result.sharpMet()) {
      page.wrap("", "", "samd's conditions are met; --edition sharp judges by those.");
    } else if (result.met()
        && maxOverhead == null
        && (overhead == null || overhead > PlanResult.DEFAULT_MAX_OVERHEAD)) {
      page.wrap("", "", "The overhead was not judged; --max-overhead K adds it.");
    }
  }

  private void print(CheckResult result, Edition shown, boolean met, @Nullable String remedy) {
    TheoryText page = new TheoryText(console);
    String name = result.conditionsName(shown).replaceFirst("^the", "The");
    console.line("\n" + name + " [" + shown.id() + "]: " + (met ? "met" : "not met"));
    List<Condition> conditions =
        result.conditions().stream().filter(one -> one.edition() == shown).toList();
    if (!conditions.isEmpty()) {
      console.table(table(conditions));
    }
    String lead =
        conditions.isEmpty()
            ? "There are none: "
            : "Whatever their values, the bound does not apply: ";
    result.veto(shown).ifPresent(reason -> page.wrap("  ", "  ", lead + reason + "."));
    if (remedy != null) {
      page.wrap("  ", "  ", "To meet them all at once, " + remedy + ".");
    }
  }

  private static Table table(List<Condition> conditions) {
    Table table = new Table().row("", "condition", "asks for", "this run", "needs", "margin");
    for (Condition condition : conditions) {
      table.row(
          condition.met() ? "ok" : "FAILS",
          condition.id(),
          condition.meaning(),
          condition.has(),
          condition.needs(),
          Double.isFinite(condition.margin()) ? Numbers.digits(condition.margin(), 3) + "×" : "-");
      if (!condition.met()) {
        table.row("", "", "→ " + condition.remedy());
      }
    }
    return table;
  }

  /** Only what decides the exit code, so that the file fails exactly when the command does. */
  private JUnitXml gate(CheckResult result) {
    JUnitXml xml = console.junit("samd check " + options.name(), options);
    for (Condition condition : result.conditions()) {
      if (condition.edition() == edition) {
        add(
            xml,
            condition.id(),
            condition.met(),
            condition.comparison() + (condition.met() ? "" : "; " + condition.remedy()));
      }
    }
    result.veto(edition).ifPresent(reason -> add(xml, "hypotheses", false, reason));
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
