package io.samd.reports.sweep;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Figure;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.ReportPage;
import io.samd.reports.page.SchemeTable;
import io.samd.reports.page.Words;
import io.samd.verify.experiment.SchemeResult;
import io.samd.verify.experiment.SimulationResult;
import io.samd.verify.experiment.Slope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a sweep. */
@Internal
public final class SweepPage implements ReportPage {

  private final SimulationResult sweep;
  private final Map<String, List<SchemeResult>> schemes;

  public SweepPage(SimulationResult sweep) {
    this.sweep = sweep;
    this.schemes = SweepChart.byScheme(sweep);
  }

  @Override
  public String introduction() {

    List<String> values =
        sweep.results().stream().map(r -> String.valueOf(r.value())).distinct().toList();
    return Words.count(schemes.size(), "scheme")
        + " ran at "
        + Words.count(values.size(), "value")
        + " of the "
        + SweptKey.of(sweep).name()
        + " ("
        + sweep.sweep()
        + "), from "
        + values.get(0)
        + " to "
        + values.get(values.size() - 1)
        + ". Each is judged by its gap: how much worse a node's final answer is than the best possible, averaged over nodes and trials.";
  }

  @Override
  public List<Answer> answers() {

    List<Answer> answers = new ArrayList<>();
    String own = sweep.results().get(0).label();
    sweep.slopes().stream()
        .filter(slope -> slope.label().equals(own))
        .findFirst()
        .ifPresent(slope -> answers.add(rate(slope)));
    if (answers.isEmpty()) {
      answers.add(
          SweepChart.varies(sweep, SchemeResult::ratio)
              ? new SlowLinks(schemes).answer()
              : range(own));
    }
    if (schemes.size() > 1) {
      answers.add(best(sweep.results().get(0)));
      answers.add(best(sweep.results().get(sweep.results().size() - 1)));
    }
    answers.add(divergence());
    return answers;
  }

  private static Answer rate(Slope slope) {
    boolean optimal = slope.high() <= -0.5;
    boolean slower = slope.low() > -0.5;
    return new Answer(
        "Does " + slope.label() + " improve at the order-optimal rate?",
        optimal ? Tone.GOOD : slower ? Tone.CAUTION : Tone.NEUTRAL,
        optimal
            ? "Yes, over this range"
            : slower ? "No, more slowly over this range" : "The sweep cannot tell",
        List.of(
            "Its gap goes as mT, the samples in the network, to the power "
                + hundredths(slope.slope())
                + " (95% interval "
                + interval(slope)
                + "). Order-optimal is -0.5 or steeper."));
  }

  private Answer range(String label) {
    List<SchemeResult> ranked =
        ranked(sweep.results().stream().filter(r -> r.label().equals(label)));
    String question = "Where does " + label + " do best?";
    if (ranked.isEmpty()) {
      return new Answer(question, Tone.BAD, "Nowhere: it always diverged", List.of());
    }
    SchemeResult worst = ranked.get(ranked.size() - 1);
    if (ranked.size() == 1) {
      return Answer.of(
          question,
          Tone.NEUTRAL,
          "At " + point(worst),
          "Its gap there is " + gap(worst) + ", and it has a mean gap nowhere else.");
    }
    int tied = tied(ranked).size();
    return new Answer(
        question,
        Tone.NEUTRAL,
        tied > 1
            ? "Too close to call among " + Words.count(tied, "value")
            : "At " + point(ranked.get(0)),
        List.of(
            "Its gap is "
                + gap(ranked.get(0))
                + " at "
                + point(ranked.get(0))
                + ", against "
                + gap(worst)
                + " at "
                + point(worst)
                + "."));
  }

  private Answer best(SchemeResult at) {
    List<SchemeResult> ranked =
        ranked(sweep.results().stream().filter(r -> Objects.equals(r.value(), at.value())));
    String question = "Which scheme is best at " + point(at) + "?";
    if (ranked.isEmpty()) {
      return new Answer(question, Tone.BAD, "None: all diverged", List.of());
    }
    List<String> tied = tied(ranked).stream().map(SchemeResult::label).toList();
    return new Answer(
        question,
        Tone.NEUTRAL,
        tied.size() > 2
            ? "Too close to call among " + Words.count(tied.size(), "scheme")
            : String.join(" or ", tied),
        List.of(
            (ranked.size() == 1 ? "The others diverged. Its gap: " : "The smallest gaps: ")
                + ranked.stream()
                    .limit(3)
                    .map(r -> r.label() + " " + gap(r))
                    .collect(Collectors.joining(", "))
                + "."));
  }

  private Answer divergence() {
    List<SchemeResult> diverged = sweep.results().stream().filter(r -> r.gap() == null).toList();
    String question = "Did any run diverge?";
    if (diverged.isEmpty()) {
      return new Answer(
          question,
          Tone.GOOD,
          "No",
          List.of(
              "All "
                  + Words.count(
                      sweep.results().stream().mapToLong(SchemeResult::trials).sum(), "trial")
                  + " ran to their end without blowing up."));
    }
    return new Answer(
        question,
        Tone.BAD,
        "Yes, at " + diverged.size() + " of " + Words.count(sweep.results().size(), "point"),
        List.of(
            "It happened to "
                + Words.some(diverged.stream().map(SchemeResult::label).distinct().toList())
                + ". Such a point has no mean, and is in no slope."));
  }

  @Override
  public void write(Document document) {

    document.section("gaps", "The gaps");
    document.paragraph(
        "Each point is a mean over trials and nodes of the gap at the end of the run, on a logarithmic scale."
            + (sweep.results().stream().anyMatch(r -> r.gap() != null && r.gap().mean() == 0)
                ? " A gap of exactly 0 has no place on that scale: it is marked along the bottom, and is in no slope."
                : ""));
    SweepChart chart = new SweepChart(sweep);
    boolean scaling = SweepChart.varies(sweep, SchemeResult::totalSamples);
    List<Figure> figures = new ArrayList<>();
    if (scaling) {
      figures.add(chart.againstSamples());
    }
    if (!scaling || SweepChart.varies(sweep, SchemeResult::ratio)) {
      figures.add(chart.againstValue());
    }
    document.figures(figures);
    if (!sweep.slopes().isEmpty()) {
      document.section("slopes", "Slopes");
      document.paragraph(
          "The least-squares slope of the gap against mT, on log-log axes. Order-optimal is -0.5 or steeper. A slope describes the range that was swept, and proves nothing beyond it.");
      document.table(
          "4,2,3,2",
          List.of("Scheme", "Slope", "95% interval", "Points fitted"),
          sweep.slopes().stream()
              .map(
                  slope ->
                      Words.cells(
                          slope.label(),
                          hundredths(slope.slope()),
                          interval(slope),
                          String.valueOf(slope.points())))
              .toList());
    }
    document.section("points", "Every point");
    document.paragraph(
        "The settings that each scheme ran with, and its gap with half the width of the 95% interval.");
    Map<String, List<SchemeResult>> points =
        sweep.results().stream()
            .collect(Collectors.groupingBy(this::point, LinkedHashMap::new, Collectors.toList()));
    points.forEach(
        (point, results) -> {
          SchemeResult first = results.get(0);
          document.subsection("At " + point);
          document.remark(
              "m = "
                  + Words.count(first.nodes(), "node")
                  + ", T = "
                  + Words.count(first.samples(), "sample")
                  + " each, ρ = "
                  + Numbers.brief(first.ratio())
                  + ", "
                  + Words.count(first.trials(), "trial")
                  + ".");
          SchemeTable.write(document, results);
        });
  }

  private String point(SchemeResult result) {
    return SweptKey.of(sweep).at(String.valueOf(result.value()));
  }

  private static List<SchemeResult> ranked(Stream<SchemeResult> results) {
    return results
        .filter(r -> r.gap() != null)
        .sorted(Comparator.comparingDouble(r -> Objects.requireNonNull(r.gap()).mean()))
        .toList();
  }

  /** The best, and those next to it whose intervals overlap its own. */
  private static List<SchemeResult> tied(List<SchemeResult> ranked) {
    double reach = Objects.requireNonNull(ranked.get(0).gap()).high();
    return ranked.stream().takeWhile(r -> Objects.requireNonNull(r.gap()).low() <= reach).toList();
  }

  private static String gap(SchemeResult result) {
    return Words.estimate(Objects.requireNonNull(result.gap()));
  }

  private static String interval(Slope slope) {
    return hundredths(slope.low()) + " to " + hundredths(slope.high());
  }

  static String hundredths(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
