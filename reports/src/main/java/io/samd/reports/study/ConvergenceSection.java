package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.reports.chart.Style;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Decimal;
import io.samd.reports.page.Words;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.reports.results.StudyAnalysis;
import io.samd.verify.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was observed along the run, beside what the bounds allow. */
final class ConvergenceSection {
  private ConvergenceSection() {}

  static void write(Document document, StudyAnalysis study) {
    ConvergenceCurves course = study.course();
    document.section(
        "run", course.trials() == 0 ? "The bounds along the run" : "Observed against bounded");
    document.paragraph(
        basis(course)
            + " A bound at each point is the one for a run that stops there, and the legends give the values at the end.");
    if (!study.brokenAssumptions().isEmpty()) {
      document.paragraph(
          Text.badge(Tone.BAD, "unfounded")
              .then(
                  "The bounds are drawn for the stated constants, but the study breaks "
                      + Words.some(study.brokenAssumptions())
                      + "."));
    }
    List<ConvergenceChart.Mark> marks = new ArrayList<>();
    if (course.statedGap() != null) {
      marks.add(
          new ConvergenceChart.Mark(
              "Printed theorem as stated",
              course.statedGap(),
              Style.markers(Style.VERMILION, Style.SQUARE)));
    }
    Optional<Double> floor =
        study.findings().stream().map(Finding::floor).filter(Objects::nonNull).findFirst();
    floor.ifPresent(
        gap ->
            marks.add(
                new ConvergenceChart.Mark(
                    "Worst quadratic",
                    gap.toString(),
                    Style.markers(Style.PURPLE, Style.DIAMOND))));
    List<Figure> figures = new ArrayList<>();
    figure(
            "gap",
            "Gap to the best possible",
            "Gap, mean over the nodes",
            course.gap(),
            marks,
            "Lower is better."
                + (course.gap().last().printed() == null
                    ? ""
                    : " The printed curve is the bound in the paper's proof, which covers any step.")
                + (floor.isPresent()
                    ? " The worst unconstrained quadratic with the same constants is a floor: no bound that covers it can be lower."
                    : ""))
        .ifPresent(figures::add);
    if (study.network().nodes() > 1) {
      figure(
              "spread",
              "Disagreement between nodes",
              "Spread, root mean square",
              course.spread(),
              List.of(),
              "The spread is the largest distance between two nodes' iterates, after each update.")
          .ifPresent(figures::add);
    }
    document.figures(figures);
    missing(document, "sharp", course.gap().noSharp(), course.spread().noSharp());
    missing(document, "printed", course.gap().noPrinted(), course.spread().noPrinted());
    ConvergenceCurves.Point spread = course.spread().last();
    if (study.network().nodes() > 1
        && figures.stream().noneMatch(figure -> figure.name().equals("spread"))
        && (spread.observed() != null || spread.sharp() != null)) {
      document.remark("The nodes never disagree: their spread is 0 throughout.");
    }
    if (spread.observed() != null
        && spread.sharp() != null
        && Math.log10(spread.observed().mean()) > Decimal.log10(spread.sharp())
        && spread.observed().mean() < 1e-9) {
      document.remark(
          "An observed spread as small as "
              + Numbers.digits(spread.observed().mean(), 1)
              + " may be the computer's rounding, which the bounds leave out and the verdicts allow for.");
    }
  }

  private static String basis(ConvergenceCurves course) {
    if (course.trials() == 0) {
      return "Nothing was simulated, as the study does not give both a problem and a network with its links.";
    }
    if (course.diverged() > 0) {
      return Numbers.count(course.diverged())
          + " of "
          + Words.count(course.trials(), "trial")
          + " diverged, so there is no observed mean.";
    }
    return (course.trials() == 1
            ? "The observed curves are those of one trial."
            : "The observed curves are means of "
                + Words.count(course.trials(), "trial")
                + ", with 95% confidence bands.")
        + (course.gap().last().exact() == null
            ? ""
            : " The exact expectation is computed without sampling.");
  }

  private static Optional<Figure> figure(
      String name,
      String title,
      String axis,
      ConvergenceCurves.Series quantity,
      List<ConvergenceChart.Mark> marks,
      String caption) {
    ConvergenceChart chart = new ConvergenceChart(quantity, axis, marks);
    return chart.blank()
        ? Optional.empty()
        : Optional.of(new Figure(name, title, caption, chart.svg(), chart.csv()));
  }

  private static void missing(
      Document document, String edition, @Nullable String gap, @Nullable String spread) {
    if (gap != null) {
      document.remark(
          "There is no "
              + edition
              + " bound on the gap"
              + (gap.equals(spread) ? " or the spread: " : ": ")
              + gap
              + ".");
    }
    if (spread != null && !spread.equals(gap)) {
      document.remark("There is no " + edition + " bound on the spread: " + spread + ".");
    }
  }
}
