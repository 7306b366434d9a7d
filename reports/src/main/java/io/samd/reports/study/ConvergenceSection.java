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
import io.samd.reports.results.NodeGaps;
import io.samd.verify.Finding;
import io.samd.verify.Verdict;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was observed along the run, beside the bounds that apply to it. */
final class ConvergenceSection {
  private final ConvergenceCurves course;
  private final int nodes;
  private final List<Finding> findings;

  ConvergenceSection(ConvergenceCurves course, int nodes, List<Finding> findings) {
    this.course = course;
    this.nodes = nodes;
    this.findings = findings;
  }

  /** {@code broken} are the refuted assumptions. With any, no bound applies and none is drawn. */
  void write(Document document, List<String> broken) {
    boolean founded = broken.isEmpty();
    ConvergenceCurves.Point end = course.gap().last();
    boolean bounded =
        founded
            && Stream.of(end, course.spread().last()).anyMatch(ConvergenceCurves.Point::bounded);
    document.section(
        "run",
        course.trials() == 0
            ? "The bounds along the run"
            : bounded ? "Observed against bounded" : "Along the run");
    document.paragraph(
        basis()
            + (bounded ? " A bound at each point is the one for a run that stops there." : "")
            + " The legends give the values at the end.");
    List<Figure> figures = new ArrayList<>();
    gapFigure(founded).ifPresent(figures::add);
    ConvergenceChart spread =
        new ConvergenceChart(course.spread(), "Spread, root mean square", List.of(), founded);
    if (nodes > 1 && !spread.blank()) {
      figures.add(
          spread.figure(
              "spread",
              "Disagreement between nodes",
              "The spread is the largest distance between two nodes' iterates, after each update."));
    }
    document.figures(figures);
    if (founded) {
      missing(document, "samd's bound", course.gap().noSharp(), course.spread().noSharp());
      missing(document, "The paper's bound", course.gap().noPrinted(), course.spread().noPrinted());
    } else {
      document.paragraph(
          Text.badge(Tone.BAD, "no bound applies")
              .then("None is drawn, as the study breaks " + Words.some(broken) + "."));
    }
    if (figures.stream().noneMatch(figure -> figure.name().equals("gap"))
        && end.observed() != null) {
      document.remark("The gap is exactly 0 throughout, which a logarithmic chart cannot show.");
    }
    spreadRemarks(document, spread.blank());
  }

  private Optional<Figure> gapFigure(boolean founded) {
    List<ConvergenceChart.Mark> marks = new ArrayList<>();
    List<String> caption = new ArrayList<>(List.of("Lower is better."));
    ConvergenceCurves.Point end = course.gap().last();
    NodeGaps each = course.nodes();
    if (each != null && each.standsOut()) {
      marks.add(
          new ConvergenceChart.Mark(
              "The worst node",
              String.valueOf(each.worst().mean()),
              Style.markers(Style.BLUE, Style.CROSS)));
    }
    if (founded && end.printed() != null) {
      caption.add("The paper's bound is the one in its proof, which covers any step.");
    }
    if (founded && end.sharpMean() != null) {
      caption.add("A bound on the mean over the nodes need not hold at any one node.");
    }
    if (founded && course.statedGap() != null) {
      marks.add(
          new ConvergenceChart.Mark(
              "The paper's theorem as stated",
              course.statedGap(),
              Style.markers(Style.VERMILION, Style.SQUARE)));
    }
    Optional<Finding> floored =
        findings.stream()
            .filter(
                finding ->
                    founded
                        && finding.floor() != null
                        && finding.verdict() != Verdict.NOT_APPLICABLE)
            .findFirst();
    if (floored.isPresent()) {
      String problem =
          Objects.requireNonNullElse(floored.get().floorProblem(), "quadratic")
              .replace("huber", "Huber");
      marks.add(
          new ConvergenceChart.Mark(
              "Another problem (" + problem + ")",
              String.valueOf(floored.get().floor()),
              Style.markers(Style.PURPLE, Style.DIAMOND)));
      caption.add(
          "The diamond is the gap of a harder "
              + problem
              + " problem with the same constants. No bound can go below it, but your run can.");
    }
    ConvergenceChart chart =
        new ConvergenceChart(course.gap(), "Gap, mean over the nodes", marks, founded);
    return chart.blank()
        ? Optional.empty()
        : Optional.of(chart.figure("gap", "Gap to the best possible", String.join(" ", caption)));
  }

  private String basis() {
    if (course.trials() == 0) {
      return "Nothing was simulated, as the study does not give both a problem and a network with its links.";
    }
    if (course.diverged() > 0) {
      return Words.diverged(course.diverged(), course.trials()) + ", so there is no observed mean.";
    }
    return (course.trials() == 1
            ? "The observed curves are those of one trial."
            : "The observed curves are means of "
                + Words.count(course.trials(), "trial")
                + ", with 95% confidence bands.")
        + (course.gap().last().exact() == null
            ? ""
            : " The exact expectation is computed without sampling.")
        + ErrorAnswer.blur(course).map(sentence -> " " + sentence).orElse("");
  }

  private void spreadRemarks(Document document, boolean blank) {
    ConvergenceCurves.Point spread = course.spread().last();
    Estimate seen = spread.observed();
    if (nodes > 1 && blank && (seen != null || spread.sharp() != null)) {
      document.remark("The nodes never disagree: their spread is 0 throughout.");
    }
    if (seen != null
        && spread.sharp() != null
        && Math.log10(seen.mean()) > Decimal.log10(spread.sharp())
        && seen.mean() < 1e-9) {
      document.remark(
          "An observed spread as small as "
              + Numbers.digits(seen.mean(), 1)
              + " may be the computer's rounding, which the bounds leave out and the verdicts allow for.");
    }
  }

  private static void missing(
      Document document, String bound, @Nullable String gap, @Nullable String spread) {
    if (gap != null) {
      document.remark(
          bound
              + " on every node's gap"
              + (gap.equals(spread) ? " and on the spread" : "")
              + " does not apply: "
              + gap
              + ".");
    }
    if (spread != null && !spread.equals(gap)) {
      document.remark(bound + " on the spread does not apply: " + spread + ".");
    }
  }
}
