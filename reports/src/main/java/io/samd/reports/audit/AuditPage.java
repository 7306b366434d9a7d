package io.samd.reports.audit;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.io.Csv;
import io.samd.reports.chart.Axis;
import io.samd.reports.chart.Canvas.Point;
import io.samd.reports.chart.Chart;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.FindingsSection;
import io.samd.reports.page.ReportPage;
import io.samd.reports.page.Words;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.audit.AuditResult;
import io.samd.verify.claim.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The report of an audit. */
@Internal
public final class AuditPage implements ReportPage {

  private static final double LOOSEST = -4;
  private static final double FURTHEST = 4;

  private final List<Finding> findings;
  private final AuditResult audit;
  private final boolean partial;

  /**
   * Only {@code command}, which ran the audit, shows that one from the first release was partial.
   */
  public AuditPage(AuditResult audit, String command) {
    this.audit = audit;
    this.partial = audit.only() != null || (audit.program() == null && command.contains(" --only"));
    this.findings = audit.findings();
  }

  @Override
  public String introduction() {
    return (partial
            ? audit
                    .coverage()
                    .orElse(
                        "This audit covered only "
                            + Words.count(findings.size(), "chosen claim")
                            + ".")
                + " It says nothing of the others. "
            : "")
        + (audit.program() == null
            ? ""
            : "The program “" + audit.program() + "” ran in place of the built-in algorithm. ")
        + "Each claim was tried on generated networks, problems and schedules, and a search looked for a case that breaks it. "
        + (findings.stream().allMatch(finding -> finding.origin() == Origin.USER)
            ? ""
            : "The paper's claims are taken to the letter, and samd's bounds are its own derivation. ")
        + "The chance that any true claim is shown as refuted is at most "
        + Numbers.brief(audit.falseAlarm())
        + ".";
  }

  @Override
  public List<Answer> answers() {
    List<Answer> answers = new ArrayList<>();
    answer("your claims", Origin.USER).ifPresent(answers::add);
    answer(partial ? "these claims of the paper's" : "the paper's claims", Origin.PRINTED)
        .ifPresent(answers::add);
    answer(partial ? "these bounds of samd's" : "samd's bounds", Origin.SHARP)
        .ifPresent(answers::add);
    if (findings.stream().anyMatch(finding -> finding.origin() != Origin.USER)) {
      String question = "Is every verdict the documented one?";
      answers.add(
          audit.surprises().isEmpty()
              ? new Answer(
                  question,
                  partial ? Tone.NEUTRAL : Tone.GOOD,
                  partial ? "Yes, for the claims chosen" : "Yes",
                  List.of(
                      "Each counterexample that the search should find was found, and no new one."))
              : new Answer(question, Tone.BAD, "No", audit.surprises()));
    }
    int tried = findings.stream().mapToInt(finding -> finding.cases().tried()).sum();
    int biting = findings.stream().mapToInt(finding -> finding.cases().notVacuous()).sum();
    answers.add(
        new Answer(
            "How much was tested?",
            Tone.NEUTRAL,
            Words.count(tried, "case") + " of " + Words.count(findings.size(), "claim"),
            List.of(
                "In "
                    + Numbers.count(biting)
                    + " of them the bound applied and was low enough for a false claim to show. The others count for nothing.",
                "A search is evidence within the ranges that it covered, and no proof.")));
    return answers;
  }

  private Optional<Answer> answer(String claims, Origin origin) {
    String question = "Do " + claims + " hold?";
    List<Finding> own = findings.stream().filter(finding -> finding.origin() == origin).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    List<String> refuted =
        own.stream()
            .filter(finding -> finding.verdict() == Verdict.REFUTED)
            .map(Finding::claim)
            .toList();
    List<String> details = new ArrayList<>(List.of(Verification.summary(own)));
    if (!refuted.isEmpty()) {
      details.add(0, "A counterexample was found to " + Words.some(refuted) + ".");
      return Optional.of(
          new Answer(
              question,
              Tone.BAD,
              "No: " + refuted.size() + " of " + own.size() + " refuted",
              details));
    }
    boolean all = own.stream().allMatch(finding -> finding.verdict() == Verdict.SUPPORTED);
    boolean whole = origin == Origin.USER || !partial;
    if (!whole) {
      details.add(
          0,
          "Only "
              + Words.some(own.stream().map(Finding::claim).toList())
              + (own.size() == 1 ? " was" : " were")
              + " tried.");
    }
    if (origin == Origin.PRINTED) {
      details.add("Some of the paper's results are known to be false, as samd's errata show.");
    }
    if (!all) {
      return Optional.of(
          new Answer(
              question, Tone.CAUTION, "None is refuted, but not all are supported", details));
    }
    return Optional.of(
        whole && origin != Origin.PRINTED
            ? new Answer(question, Tone.GOOD, "No counterexample was found", details)
            : new Answer(
                question,
                Tone.NEUTRAL,
                "No counterexample to the " + Words.count(own.size(), "claim") + " tried",
                details));
  }

  @Override
  public void write(Document document) {

    List<Finding> measured =
        findings.stream()
            .filter(
                finding -> finding.ratio() != null && finding.verdict() != Verdict.NOT_APPLICABLE)
            .toList();
    if (!measured.isEmpty()) {
      document.section("tightness", "How tight each claim is");
      document.paragraph(
          "The search climbs the ratio of what is observed to its bound. A bound that it brings near 1 cannot be much improved.");
      List<Finding> papers =
          measured.stream()
              .filter(
                  finding ->
                      finding.origin() == Origin.PRINTED
                          && !finding.claim().startsWith("assumption/"))
              .toList();
      List<Figure> figures = new ArrayList<>();
      tightness("tightness-printed", "The paper's claims", papers).ifPresent(figures::add);
      tightness(
              "tightness",
              papers.isEmpty() ? "The claims" : "The assumptions and samd's bounds",
              measured.stream().filter(finding -> !papers.contains(finding)).toList())
          .ifPresent(figures::add);
      document.figures(figures);
    }
    FindingsSection.write(document, findings);
  }

  private static Optional<Figure> tightness(String name, String title, List<Finding> findings) {
    if (findings.isEmpty()) {
      return Optional.empty();
    }
    List<String> names =
        findings.stream()
            .map(finding -> (finding.origin() == Origin.SHARP ? "samd's " : "") + finding.claim())
            .map(claim -> claim.replaceFirst("^assumption/", ""))
            .toList();
    Chart chart =
        Chart.rows(
            Axis.logarithmic("Observed / bound", LOOSEST - 0.5, FURTHEST + 0.5), "Claim", names);
    chart.draw(
        Style.line(Style.GREY, "dashed"),
        List.of(new Point(0, 0.5), new Point(0, 0.5 - findings.size())));
    Csv csv = new Csv().row("claim", "edition", "verdict", "ratio");
    List<Point> refuted = new ArrayList<>();
    List<Point> others = new ArrayList<>();
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      double ratio = Math.max(0, Objects.requireNonNull(finding.ratio()));
      (finding.verdict() == Verdict.REFUTED ? refuted : others)
          .add(new Point(Math.max(LOOSEST, Math.min(FURTHEST, Math.log10(ratio))), -i));
      csv.row(finding.claim(), finding.origin().id(), finding.verdict().id(), finding.ratio());
    }
    chart.series("not refuted", Style.markers(Style.BLUE, Style.DOT), others);
    chart.series("refuted", Style.markers(Style.VERMILION, Style.SQUARE), refuted);
    return Optional.of(
        new Figure(
            name,
            title,
            "The largest ratio found. A claim fails to the right of the dashed line. A ratio beyond 10⁻⁴ or 10⁴ is drawn there; the tables give it in full.",
            chart.svg(),
            csv.toString()));
  }
}
