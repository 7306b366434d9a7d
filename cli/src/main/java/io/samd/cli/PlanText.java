package io.samd.cli;

import io.samd.bounds.plan.PlanResult;
import io.samd.bounds.plan.WeightChoice;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Numbers;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.advice.Units;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan for the terminal: the least real error first, and then the best guarantee. */
final class PlanText {
  private final Console console;
  private final TheoryText page;

  PlanText(Console console) {
    this.console = console;
    this.page = new TheoryText(console);
  }

  void expected(ExpectedPlan plan, double maxOverhead) {
    TriedRun chosen = plan.chosen();
    boolean better = plan.best().beats(chosen);
    block(
        better
            ? "The least error that keeps what the study fixes:"
            : "For the least error, paste this into the study:",
        chosen.yaml());
    page.paragraph(outcome(plan, chosen));
    if (better) {
      console.line("");
      block("With nothing fixed, these settings do better:", plan.best().yaml());
      page.paragraph(outcome(plan, plan.best()));
    }
    Map<String, TriedRun> rows = new LinkedHashMap<>();
    put(rows, better ? "as the study fixes" : "these settings", chosen);
    put(rows, "nothing fixed", better ? plan.best() : null);
    Stream.of(plan.withinOverhead(), plan.withinMeanOverhead())
        .filter(Objects::nonNull)
        .forEach(run -> rows.put(gate(run, maxOverhead), run));
    put(rows, "best guarantee", plan.guaranteed());
    put(rows, "one machine", plan.oneMachine());
    put(rows, "a node alone", plan.alone());
    console.line("");
    console.table(table(plan, rows));
    page.list("Notes", notes(plan));
    offer(plan.withinOverhead(), chosen, maxOverhead);
    offer(plan.withinMeanOverhead(), chosen, maxOverhead);
  }

  private void offer(@Nullable TriedRun within, TriedRun chosen, double limit) {
    if (within != null && !within.yaml().equals(chosen.yaml())) {
      console.line("");
      block("For the least error with %s:".formatted(gate(within, limit)), within.yaml());
    }
  }

  private static String gate(TriedRun run, double limit) {
    return (run.settings().containsKey("minimize") ? "the mean's" : "every node's")
        + " overhead ≤ "
        + Numbers.brief(limit);
  }

  void unconfirmed(String yaml) {
    block("The best settings that were found, though not confirmed at full length:", yaml);
  }

  private void block(String title, String yaml) {
    console.line(title);
    console.line("");
    yaml.lines().forEach(console::line);
  }

  private static void put(Map<String, TriedRun> rows, String name, @Nullable TriedRun run) {
    if (run != null) {
      rows.put(name, run);
    }
  }

  private static String outcome(ExpectedPlan plan, TriedRun run) {
    Estimate score = run.score();
    ExpectedPlan.HeldOut heldOut = plan.heldOut();
    if (run.gap() == null) {
      return "That run diverges.";
    }
    String after = run.whole() == null ? "" : " after " + Units.duration(run.whole().seconds());
    String sentence =
        score == null || heldOut == null
            ? "Expect a gap of %s%s, as a mean over the nodes.".formatted(gap(run), after)
            : "Expect %s on held-out rows%s. The best possible fit to the training rows scores %s."
                .formatted(
                    Units.score(heldOut.metric(), score.mean()),
                    after,
                    Units.value(heldOut.metric(), heldOut.best()));
    ExpectedPlan.Target target = plan.target();
    TriedRun.Cost cost = run.toTarget();
    if (target == null || run.curve().isEmpty()) {
      return sentence;
    }
    String goal = Units.score(target.measure(), target.value());
    return cost == null
        ? sentence + " It does not reach " + goal + "."
        : "%s It reaches %s after %s, when each node has sent %s."
            .formatted(sentence, goal, Units.duration(cost.seconds()), Units.bytes(cost.bytes()));
  }

  private static Table table(ExpectedPlan plan, Map<String, TriedRun> rows) {
    ExpectedPlan.HeldOut heldOut = plan.heldOut();
    ExpectedPlan.Target target = plan.target();
    List<String> header = new ArrayList<>(List.of("", "real gap", "samd's bound"));
    if (heldOut != null) {
      header.add(Units.name(heldOut.metric()));
    }
    if (target != null) {
      header.add("to " + Units.value(target.measure(), target.value()));
    }
    header.add("run");
    Table table = new Table().row(header.toArray(String[]::new));
    rows.forEach(
        (name, run) -> {
          List<String> cells = new ArrayList<>(List.of(name, gap(run), bound(run)));
          if (heldOut != null) {
            cells.add(
                run.score() == null ? "-" : Units.value(heldOut.metric(), run.score().mean()));
          }
          if (target != null) {
            cells.add(
                run.toTarget() != null
                    ? Units.duration(run.toTarget().seconds())
                    : run.curve().isEmpty() ? "-" : "never");
          }
          cells.add(run.description().replace(" with ", ", ").replace(" and γ", ", γ"));
          table.row(cells.toArray(String[]::new));
        });
    return table;
  }

  private static List<String> notes(ExpectedPlan plan) {
    List<String> notes = new ArrayList<>(plan.notes());
    if (plan.scaling() != null) {
      notes.add(0, plan.scaling());
    }
    if (plan.withinOverhead() == null && plan.withinMeanOverhead() == null) {
      notes.add("No settings were found whose guarantee is within the limit on the overhead.");
    }
    notes.add(
        plan.search()
            + (plan.chosen().exact()
                ? ""
                : " The gaps above come from fresh trials; a ± is half of a 95% interval."));
    return notes;
  }

  private static String gap(TriedRun run) {
    Estimate gap = run.gap();
    if (gap == null) {
      return "diverges";
    }
    return Numbers.digits(gap.mean(), 3)
        + (run.exact() ? "" : " ± " + Numbers.digits(gap.high() - gap.mean(), 2));
  }

  private static String bound(TriedRun run) {
    Double every = run.bound();
    Double mean = run.meanBound();
    // The bound on the mean is shown where it is the only one, or the one that says something.
    if (mean != null && (every == null || every > 2 * mean)) {
      return Numbers.digits(mean, 3) + " (mean)";
    }
    return every == null ? "none" : Numbers.digits(every, 3);
  }

  /** {@code second} says that the real error has been given above it. */
  void guaranteed(PlanResult plan, RunFacts run, boolean second) {
    Bound bound = Theorems.known(run);
    if (second && plan.meanGap() == null && !bound.applies()) {
      page.paragraph("No bound on every node's gap applies: " + bound.failure() + ".");
      page.list("What would give a guarantee", plan.advice());
      return;
    }
    if (second) {
      console.line("\nThe best guarantee\n");
    }
    page.heading(run);
    page.paragraph(plan.verdict(), plan.overheadVerdict());
    page.list("What would change the guarantee, each with the rest as it is", plan.advice());
    if (plan.weights().stream().anyMatch(choice -> choice.gap() != null)) {
      console.line("\nThe same graph with other weights (a gain above 1 is a better bound)");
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
    page.list(second ? "Notes on the guarantee" : "Notes", plan.notes());
  }

  private static String number(@Nullable Double value) {
    return value == null ? "-" : Numbers.brief(value);
  }
}
