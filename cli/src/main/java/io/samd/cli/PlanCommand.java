package io.samd.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.Overhead;
import io.samd.core.InputException;
import io.samd.core.algorithm.Schedule;
import io.samd.core.io.Json;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.advice.Advisor;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.experiment.ScheduleText;
import io.samd.verify.experiment.Schedules;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description = "Which scheme, batch, rounds and step give the least error? What is guaranteed?",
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
      description = "The guarantee to aim for: within K times one machine's (default: 2).")
  private double maxOverhead = PlanResult.DEFAULT_MAX_OVERHEAD;

  @Option(
      names = "--target",
      paramLabel = "ERROR",
      description =
          "Time each run to this held-out accuracy or RMSE, or without test: to this gap. Needs the stream's rates.")
  private @Nullable Double target;

  @Override
  public Integer call() {
    Overhead.requireTarget(maxOverhead);
    LoadedStudy loaded = options.loaded(console);
    Advisor advisor = new Advisor(loaded, console.simulator(), console.progress());
    advisor.requireTarget(target);
    ResolvedAlgorithm searched =
        advisor.runs() && Schedules.searches(loaded.study().algorithm()) ? advisor.resolve() : null;
    ResolvedAlgorithm leastBound = leastBound(loaded, searched);
    new TheoryText(console).caveats(loaded, searched == null ? leastBound : searched);
    if (!advisor.runs() && Schedules.searches(loaded.study().algorithm())) {
      console.note(
          "minimize: gap needs a problem and a network to run, so this plan is for the least bound.");
    }
    Schedule own = (searched == null ? leastBound : searched).schedule();
    Optional<ExpectedPlan> expected = advisor.review(own, target, maxOverhead);
    advisor.obstacle().ifPresent(reason -> console.note("the real error is unknown: " + reason));
    PlanResult plan = PlanResult.of(loaded, leastBound.runFacts(), maxOverhead);
    if (console.json()) {
      ObjectNode answer = Json.MAPPER.valueToTree(plan);
      if (expected.isPresent()) {
        answer.putPOJO("expected", expected.get());
      } else if (searched != null) {
        answer.putObject("expected").putPOJO("settings", ScheduleText.settings(own));
      }
      console.printJson(answer);
      return Samd.DONE;
    }
    PlanText text = new PlanText(console);
    if (expected.isPresent()) {
      text.expected(expected.get(), maxOverhead);
    } else if (searched != null) {
      text.unconfirmed(ScheduleText.yaml(own));
    }
    text.guaranteed(plan, leastBound.runFacts(), expected.isPresent() || searched != null);
    return Samd.DONE;
  }

  /**
   * Links too slow for one round leave no bound to plan by, though a search can still learn alone.
   */
  private static ResolvedAlgorithm leastBound(
      LoadedStudy loaded, @Nullable ResolvedAlgorithm searched) {
    try {
      return AlgorithmResolver.resolve(loaded);
    } catch (InputException e) {
      if (searched == null) {
        throw e;
      }
      return searched;
    }
  }
}
