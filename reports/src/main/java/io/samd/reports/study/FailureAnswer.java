package io.samd.reports.study;

import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorems;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Verification;
import io.samd.verify.experiment.SchemeResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Whether a trial diverged or a claim was refuted. */
final class FailureAnswer {
  private static final String QUESTION = "Did anything fail?";

  private static final String DIVERGENCE = "run/does-not-diverge";

  private FailureAnswer() {}

  static Answer of(Outlook outlook, List<Finding> findings) {
    Map<Boolean, List<Finding>> failures =
        findings.stream()
            .filter(finding -> finding.fails(false))
            .collect(
                Collectors.partitioningBy(
                    finding ->
                        finding.origin() == Origin.DEFINITION
                            && finding.claim().equals(DIVERGENCE)));
    boolean grew = !failures.getOrDefault(true, List.of()).isEmpty();
    List<Finding> failed = failures.getOrDefault(false, List.of());
    List<String> known =
        findings.stream()
            .filter(finding -> finding.fails(true) && !finding.fails(false))
            .map(
                finding ->
                    Words.claim(finding)
                        + (finding.erratum() == null ? "" : " (erratum " + finding.erratum() + ")"))
            .toList();
    List<String> diverged =
        outlook.compared().stream()
            .filter(result -> result.gap() == null)
            .map(SchemeResult::label)
            .toList();
    ConvergenceCurves course = outlook.course();
    List<String> details = new ArrayList<>();
    if (course.diverged() > 0) {
      details.add(Words.diverged(course.diverged(), course.trials()) + ".");
    } else if (grew) {
      details.add("The gap ended far above what the start and the noise explain.");
    }
    if (!failed.isEmpty()) {
      details.add("Refuted: " + Words.some(failed.stream().map(Words::claim).toList()) + ".");
    }
    if (!known.isEmpty()) {
      details.add("Refuted, as is already known: " + Words.some(known) + ".");
    }
    if (!diverged.isEmpty()) {
      details.add("Among the schemes compared, " + Words.some(diverged) + " diverged.");
    }
    details.add(Verification.summary(findings));
    if (course.diverged() > 0 || grew) {
      return new Answer(QUESTION, Tone.BAD, "Yes: the run diverged", details);
    }
    if (!failed.isEmpty()) {
      return new Answer(
          QUESTION, Tone.BAD, "Yes: " + Words.count(failed.size(), "claim") + " refuted", details);
    }
    if (!known.isEmpty()) {
      return new Answer(QUESTION, Tone.CAUTION, "Only what is known to fail", details);
    }
    if (course.trials() == 0) {
      return new Answer(QUESTION, Tone.NEUTRAL, "Nothing was simulated", details);
    }
    boolean confirmed = findings.stream().anyMatch(FailureAnswer::confirmsAGapBound);
    if (!confirmed) {
      details.add(0, "No built-in bound on the gap was confirmed, though.");
    }
    return new Answer(
        QUESTION, confirmed ? Tone.GOOD : Tone.NEUTRAL, "No claim was refuted", details);
  }

  private static boolean confirmsAGapBound(Finding finding) {
    return finding.verdict() == Verdict.SUPPORTED
        && Theorems.all().stream()
            .anyMatch(
                theorem ->
                    theorem.quantity() != Quantity.SPREAD
                        && theorem.id().equals(finding.claim())
                        && Origin.of(theorem.edition()) == finding.origin());
  }
}
