package io.samd.reports.study;

import io.samd.core.algorithm.Scheme;
import io.samd.reports.page.Words;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.reports.results.ProgramAnalysis;
import io.samd.reports.results.StudyAnalysis;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.advice.Units;
import io.samd.verify.experiment.Estimate;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was seen of the reported run and of the others that it is measured against.
 *
 * @param own the reported run, whose gap is that of the study's own trials
 * @param noSearch why a run that was simulated has no search
 * @param compared the schemes that the study lists beside its own
 * @param better the run with the least gap among those that were seen to beat it on these links
 */
record Outlook(
    Contender own,
    ConvergenceCurves course,
    @Nullable ExpectedPlan expected,
    @Nullable String noSearch,
    List<SchemeResult> compared,
    @Nullable Contender better) {
  private static final String BETTER = "The least gap found";

  static Outlook of(StudyAnalysis study) {
    ExpectedPlan expected = study.expected();
    TriedRun tried = expected == null ? null : expected.own();
    Contender own =
        Contender.reported(
            "This study",
            Objects.requireNonNullElse(study.settings(), study.scheme()),
            study.course(),
            tried == null ? List.of() : tried.curve(),
            tried);
    // The search has ruled out chance on trials of its own, and the study's trials must agree.
    Predicate<Contender> helps =
        best ->
            expected != null && (expected.helps() || own.gap() == null) && best.isWellBelow(own);
    return of(own, study.course(), expected, study.noSearch(), study.comparison(), helps);
  }

  static Outlook of(ProgramAnalysis program) {
    Contender own =
        Contender.reported(
            ProgramAnalysis.LABEL, program.name(), program.course(), program.curve(), null);
    return of(
        own,
        program.course(),
        program.expected(),
        program.noSearch(),
        program.comparison(),
        best -> best.beats(own));
  }

  private static Outlook of(
      Contender own,
      ConvergenceCurves course,
      @Nullable ExpectedPlan expected,
      @Nullable String noSearch,
      @Nullable SimulationResult comparison,
      Predicate<Contender> helps) {
    List<SchemeResult> compared =
        comparison == null ? List.of() : comparison.results().stream().skip(1).toList();
    Contender better =
        Optional.ofNullable(expected)
            .map(plan -> Contender.of(BETTER, plan.best()))
            .filter(helps)
            .orElse(null);
    for (SchemeResult result : compared) {
      Contender listed = Contender.of(BETTER, result);
      if (is(result, scheme -> !scheme.centralized())
          && listed.beats(own)
          && (better == null || listed.beats(better))) {
        better = listed;
      }
    }
    return new Outlook(own, course, expected, noSearch, compared, better);
  }

  Optional<Contender> oneMachine() {
    return baseline("One machine", ExpectedPlan::oneMachine, Scheme::centralized);
  }

  Optional<Contender> alone() {
    return baseline(
        "A node alone",
        ExpectedPlan::alone,
        scheme -> !scheme.centralized() && !scheme.networked());
  }

  /** The search's, unless one of its kind that the study lists did better. */
  private Optional<Contender> baseline(
      String name, Function<ExpectedPlan, @Nullable TriedRun> searched, Predicate<Scheme> kind) {
    return Stream.concat(
            Optional.ofNullable(expected)
                .map(searched)
                .map(run -> Contender.of(name, run))
                .stream(),
            compared.stream()
                .filter(result -> is(result, kind))
                .map(result -> Contender.of(name, result)))
        .reduce((kept, next) -> next.beats(kept) ? next : kept);
  }

  private static boolean is(SchemeResult result, Predicate<Scheme> kind) {
    return Words.schemeNamed(result.scheme()).filter(kind).isPresent();
  }

  /** The reported run, the better one, one machine and a node alone, as far as they are known. */
  List<Contender> leading() {
    return Stream.of(Optional.of(own), Optional.ofNullable(better), oneMachine(), alone())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Whether the run does worse than the reported one on held-out rows, by more than chance. */
  boolean scoresWorse(Contender run) {
    Estimate theirs = run.score();
    Estimate ours = own.score();
    if (theirs == null || ours == null) {
      return false;
    }
    return heldOut().filter(rows -> rows.metric().equals("accuracy")).isPresent()
        ? theirs.high() < ours.low()
        : theirs.low() > ours.high();
  }

  /** A held-out score in words, if the study holds rows out and the run has one. */
  Optional<String> score(Contender run) {
    Estimate score = run.score();
    return score == null
        ? Optional.empty()
        : heldOut().map(heldOut -> Units.score(heldOut.metric(), score.mean()));
  }

  Optional<ExpectedPlan.HeldOut> heldOut() {
    return Optional.ofNullable(expected)
        .map(ExpectedPlan::heldOut)
        .or(
            () ->
                Optional.ofNullable(course.score())
                    .map(score -> new ExpectedPlan.HeldOut(score.metric(), score.best())));
  }

  /** The target in words, if the study has the rates that say how long it takes to reach. */
  Optional<String> target() {
    return Optional.ofNullable(expected)
        .map(ExpectedPlan::target)
        .map(target -> Units.score(target.measure(), target.value()));
  }

  /** When the run reaches the target, as what follows "It": "reaches a gap of 0.1 after …". */
  Optional<String> arrival(Contender run) {
    TriedRun tried = run.tried();
    if (tried == null || tried.curve().isEmpty()) {
      return Optional.empty();
    }
    TriedRun.Cost cost = tried.toTarget();
    return target()
        .map(
            target ->
                cost == null
                    ? "does not reach " + target
                    : "reaches "
                        + target
                        + " after "
                        + Units.duration(cost.seconds())
                        + (cost.bytes() == 0
                            ? ""
                            : ", when a node has sent " + Units.bytes(cost.bytes())));
  }
}
