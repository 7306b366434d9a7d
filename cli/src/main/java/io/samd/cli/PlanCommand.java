package io.samd.cli;

import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.Resolved;
import io.samd.bounds.plan.Resolver;
import io.samd.bounds.plan.WeightChoice;
import io.samd.core.Numbers;
import io.samd.core.study.Scenario;
import java.util.List;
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
    Scenario scenario = options.scenario(console);
    Resolved resolved = Resolver.resolve(scenario);
    PlanResult plan = PlanResult.of(scenario, resolved.configuration(), maxOverhead);
    resolved.warnings().forEach(console::warn);
    if (console.json()) {
      console.printJson(plan);
      return Samd.DONE;
    }
    console.line(plan.verdict());
    console.line(plan.overheadVerdict());
    paragraph(plan.advice());
    if (!plan.weights().isEmpty()) {
      console.line("");
      Table table = new Table().row("weights", "λ₂", "gap bound", "gain");
      for (WeightChoice choice : plan.weights()) {
        table.row(
            choice.weights(),
            number(choice.lambda2()),
            number(choice.gap()),
            choice.skipped() != null
                ? "skipped: " + choice.skipped()
                : choice.current()
                    ? "(the study's)"
                    : choice.gain() == null ? "-" : number(choice.gain()) + "×");
      }
      console.table(table);
    }
    paragraph(plan.notes());
    return Samd.DONE;
  }

  private void paragraph(List<String> sentences) {
    if (!sentences.isEmpty()) {
      console.line("\n" + String.join("\n", sentences));
    }
  }

  private static String number(@Nullable Double value) {
    return value == null ? "-" : Numbers.brief(value);
  }
}
