package io.samd.cli;

import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.WeightChoice;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Numbers;
import io.samd.core.study.LoadedStudy;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description = "Which algorithm, batch, rounds and step? How slow may the links be?",
    footer = {
      "",
      "Whatever the study fixes is kept. Example:",
      "  samd plan examples/sensor-field.yaml --set algorithm=null --max-overhead 1.5"
    })
final class PlanCommand implements Callable<Integer> {
  @Mixin Console console;
  @Mixin StudyOptions options;

  @Option(
      names = "--max-overhead",
      paramLabel = "K",
      description = "The target: a guarantee within K times one machine's (default: 2).")
  private double maxOverhead = PlanResult.DEFAULT_MAX_OVERHEAD;

  @Override
  public Integer call() {
    LoadedStudy loaded = options.loaded(console);
    TheoryText page = new TheoryText(console);
    RunFacts run = page.resolve(loaded);
    PlanResult plan = PlanResult.of(loaded, run, maxOverhead);
    if (console.json()) {
      console.printJson(plan);
      return Samd.DONE;
    }
    page.heading(run);
    page.paragraph(plan.verdict(), plan.overheadVerdict());
    page.list("What can change, each with the rest as it is", plan.advice());
    if (!plan.weights().isEmpty()) {
      console.line("\nThe same graph with other weights (a gain above 1 is better)");
      Table table = new Table().row("weights", "λ₂", "gap bound", "gain");
      for (WeightChoice choice : plan.weights()) {
        table.row(
            choice.weights(),
            choice.lambda2() == null ? "-" : StudyFacts.brief(choice.lambda2()),
            number(choice.gap()),
            choice.skipped() != null
                ? "skipped: " + choice.skipped()
                : choice.current()
                    ? "(the study's)"
                    : choice.gain() == null ? "-" : number(choice.gain()) + "×");
      }
      console.table(table);
    }
    page.list("Notes", plan.notes());
    return Samd.DONE;
  }

  private static String number(@Nullable Double value) {
    return value == null ? "-" : Numbers.brief(value);
  }
}
