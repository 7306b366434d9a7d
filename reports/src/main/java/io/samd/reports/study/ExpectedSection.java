package io.samd.reports.study;

import io.samd.bounds.plan.PlanResult;
import io.samd.core.Numbers;
import io.samd.core.io.Csv;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Columns;
import io.samd.reports.page.Words;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.advice.Units;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The real error of the reported run, of the best that a search found, and of the baselines. */
final class ExpectedSection {
  private ExpectedSection() {}

  static void write(Document document, Outlook outlook) {
    ExpectedPlan expected = outlook.expected();
    if (expected == null) {
      return;
    }
    document.section("expected", "What to expect");
    document.paragraph(
        "These gaps are real errors on the study's own problem. One machine sees every node's data, and a node alone sees only its own; both have the best settings that were found. A ± is half of a 95% interval, and a gap without one is exact.");
    List<Contender> runs = new ArrayList<>(outlook.leading());
    addIfNew(runs, "The least bound", expected.guaranteed());
    addIfNew(
        runs,
        "Best with overhead ≤ " + Numbers.brief(PlanResult.DEFAULT_MAX_OVERHEAD),
        expected.withinOverhead());
    Columns<Contender> leading =
        results(outlook, runs, run -> Text.of(run.name()).over(Text.aside(run.description())));
    outlook
        .target()
        .ifPresent(target -> leading.add("Time to " + target, 5, ExpectedSection::toTarget));
    leading.write(document);
    List<Figure> figures = ProgressCharts.of(outlook);
    document.figures(
        figures.isEmpty()
            ? List.of(GapRows.figure("expected", "Final gap of each run", runs, csv(runs)))
            : figures);
    if (expected.schemes().size() > 1) {
      document.subsection("The best found for each scheme");
      results(
              outlook,
              expected.schemes().stream().map(run -> Contender.of(run.label(), run)).toList(),
              run -> Text.of(run.description()))
          .write(document);
    }
    document.bullets(expected.notes().stream().map(Text::of).toList());
    document.remark(expected.search());
  }

  private static void addIfNew(List<Contender> runs, String name, @Nullable TriedRun run) {
    if (run != null
        && runs.stream()
            .map(Contender::tried)
            .noneMatch(listed -> listed != null && listed.yaml().equals(run.yaml()))) {
      runs.add(Contender.of(name, run));
    }
  }

  private static Columns<Contender> results(
      Outlook outlook, List<Contender> runs, Function<Contender, Text> name) {
    return new Columns<>(runs)
        .add("Run", 8, name)
        .add(
            "Gap",
            4,
            run ->
                run.gap() == null
                    ? Text.badge(Tone.BAD, "diverged")
                    : Text.of(Words.estimate(run.gap())))
        .addIfAny(
            "On held-out rows",
            4,
            run ->
                outlook
                    .heldOut()
                    .flatMap(
                        rows ->
                            Optional.ofNullable(run.score())
                                .map(score -> Words.score(rows.metric(), score))))
        .addIfAny(
            "samd's bound",
            4,
            run -> Optional.ofNullable(run.tried()).flatMap(ExpectedSection::bound));
  }

  private static Text toTarget(Contender run) {
    TriedRun tried = run.tried();
    if (tried == null || tried.curve().isEmpty()) {
      return Text.of("–");
    }
    TriedRun.Cost cost = tried.toTarget();
    if (cost == null) {
      return Text.of("not reached");
    }
    Text time = Text.of(Units.duration(cost.seconds()));
    return cost.bytes() == 0
        ? time
        : time.over(Text.aside("a node sends " + Units.bytes(cost.bytes())));
  }

  private static Optional<String> bound(TriedRun run) {
    return Optional.ofNullable(run.bound())
        .map(Numbers::brief)
        .or(
            () ->
                Optional.ofNullable(run.meanBound())
                    .map(mean -> Numbers.brief(mean) + " (mean over nodes)"));
  }

  private static String csv(List<Contender> runs) {
    Csv csv = new Csv().row("run", "settings", "gap", "standardError");
    for (Contender run : runs) {
      Estimate gap = run.gap();
      csv.row(
          run.name(),
          run.description(),
          gap == null ? null : gap.mean(),
          gap == null ? null : gap.standardError());
    }
    return csv.toString();
  }
}
