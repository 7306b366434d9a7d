package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Decimal;
import io.samd.reports.page.Words;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.reports.results.StudyAnalysis;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Verification;
import io.samd.verify.experiment.SchemeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The four answers on the first screen of a study's report. */
final class StudyAnswers {

  private final StudyAnalysis study;
  private final CheckResult check;

  StudyAnswers(StudyAnalysis study) {
    this.study = study;
    this.check = study.check();
  }

  List<Answer> all() {
    return List.of(optimality(), overhead(), new ChangeAdvice(study).answer(), failures());
  }

  private Answer optimality() {
    String question = "Is this configuration order-optimal?";
    String meaning =
        "Order-optimal: up to a constant factor, the gap falls as fast as on one machine with all the data.";
    if (!study.brokenAssumptions().isEmpty()) {
      return Answer.of(
          question,
          Tone.BAD,
          "Not guaranteed: an assumption fails",
          "The conditions rest on assumptions that this study breaks.",
          meaning);
    }
    boolean both = check.printedMet() && check.sharpMet();
    boolean neither = !check.printedMet() && !check.sharpMet();
    String headline =
        both
            ? "Yes, it meets the conditions"
            : neither
                ? "Not guaranteed"
                : check.printedMet()
                    ? "By the paper's conditions only"
                    : "By the sharp conditions only";
    return Answer.of(
        question,
        both ? Tone.GOOD : neither && !study.plan().reached() ? Tone.BAD : Tone.CAUTION,
        headline,
        check.verdict(),
        meaning);
  }

  private Answer overhead() {
    String question = "How far is its guarantee from one machine's?";
    Double overhead = check.overhead();
    List<String> details = new ArrayList<>(List.of(check.overheadVerdict()));
    ConvergenceCurves.Point end = study.course().gap().last();
    boolean founded = study.brokenAssumptions().isEmpty();
    String guarantee =
        end.sharp() == null
            ? ""
            : "The expected gap is at most "
                + Decimal.brief(end.sharp())
                + (founded ? ". " : " if the assumptions hold, and they do not. ");
    String seen =
        end.observed() == null
            ? ""
            : "The simulated gap is " + Words.estimate(end.observed()) + ".";
    if (!(guarantee + seen).isEmpty()) {
      details.add((guarantee + seen).strip());
    }
    if (overhead == null) {
      return new Answer(question, Tone.NEUTRAL, "Unknown", details);
    }
    Tone tone =
        !founded
            ? Tone.NEUTRAL
            : overhead <= study.plan().maxOverhead()
                ? Tone.GOOD
                : overhead <= 10 ? Tone.CAUTION : Tone.BAD;
    return new Answer(
        question,
        tone,
        (Double.isFinite(overhead) ? Numbers.brief(overhead) : "Over 1e308")
            + "× one machine's bound",
        details);
  }

  private Answer failures() {
    String question = "Did anything fail?";
    List<Finding> findings = study.findings();
    List<String> failed =
        findings.stream().filter(finding -> finding.fails(false)).map(Finding::label).toList();
    List<String> known =
        findings.stream()
            .filter(finding -> finding.fails(true) && !finding.fails(false))
            .map(
                finding ->
                    finding.claim()
                        + (finding.erratum() == null ? "" : " (erratum " + finding.erratum() + ")"))
            .toList();
    ConvergenceCurves course = study.course();
    List<String> diverged =
        Stream.ofNullable(study.comparison())
            .flatMap(all -> all.results().stream().skip(1))
            .filter(result -> result.gap() == null)
            .map(SchemeResult::label)
            .toList();
    List<String> details = new ArrayList<>();
    if (course.diverged() > 0) {
      details.add(
          Numbers.count(course.diverged())
              + " of "
              + Words.count(course.trials(), "trial")
              + " diverged.");
    }
    if (!failed.isEmpty()) {
      details.add("Refuted: " + Words.some(failed) + ".");
    }
    if (!known.isEmpty()) {
      details.add(
          "Refuted, as is already known of the paper's version: " + Words.some(known) + ".");
    }
    if (!diverged.isEmpty()) {
      details.add("Among the schemes compared, " + Words.some(diverged) + " diverged.");
    }
    details.add(Verification.summary(findings));
    if (!failed.isEmpty()) {
      return new Answer(
          question, Tone.BAD, "Yes: " + Words.count(failed.size(), "claim") + " refuted", details);
    }
    if (course.diverged() > 0) {
      return new Answer(question, Tone.BAD, "Yes: the run diverged", details);
    }
    if (!known.isEmpty()) {
      return new Answer(question, Tone.CAUTION, "Only what is known to fail", details);
    }
    if (course.trials() == 0) {
      details.add(0, "Simulating needs both a problem and a network with its links.");
      return new Answer(question, Tone.NEUTRAL, "Nothing was simulated", details);
    }
    boolean boundHeld =
        findings.stream()
            .anyMatch(
                finding ->
                    finding.origin() != Origin.USER
                        && finding.claim().startsWith("theorem-")
                        && finding.verdict() == Verdict.SUPPORTED);
    return new Answer(
        question,
        boundHeld ? Tone.GOOD : Tone.NEUTRAL,
        boundHeld ? "No claim was refuted" : "No, but no gap bound was confirmed",
        details);
  }
}
