package io.samd.reports.study;

import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.Words;
import io.samd.reports.results.ConvergenceCurves;
import io.samd.reports.results.NodeGaps;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.advice.TriedRun;
import io.samd.verify.advice.Units;
import io.samd.verify.experiment.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What error the run will have, in the user's units, against one machine and a node alone. */
final class ErrorAnswer {
  private static final String QUESTION = "What error will I get?";

  /** A gap within this many times one machine's is as good as the links can be asked for. */
  private static final double NEAR = 2;

  private final Outlook outlook;
  private final Contender own;
  private final ConvergenceCurves course;

  private ErrorAnswer(Outlook outlook) {
    this.outlook = outlook;
    this.own = outlook.own();
    this.course = outlook.course();
  }

  static Answer of(Outlook outlook) {
    return new ErrorAnswer(outlook).answer();
  }

  private Answer answer() {
    if (course.trials() == 0) {
      return Answer.of(
          QUESTION,
          Tone.NEUTRAL,
          "Unknown: nothing was simulated",
          "Finding the real error takes both a problem and a network with its links. The bounds below need neither.");
    }
    Estimate gap = own.gap();
    List<String> details = new ArrayList<>();
    if (gap == null) {
      details.add(
          Words.diverged(course.diverged(), course.trials()) + ", so there is no mean error.");
      others(
              run ->
                  Optional.ofNullable(run.gap())
                      .map(theirs -> "a gap of " + Numbers.digits(theirs.mean(), 3)))
          .ifPresent(details::add);
      return new Answer(QUESTION, Tone.BAD, "No answer: the run diverges", details);
    }
    Optional<String> score = outlook.score(own);
    if (score.isPresent()) {
      ExpectedPlan.HeldOut heldOut = outlook.heldOut().orElseThrow();
      details.add(
          "That is on held-out rows, where the best possible fit to the training rows scores "
              + Units.value(heldOut.metric(), heldOut.best())
              + "."
              + others(
                      run ->
                          Optional.ofNullable(run.score())
                              .map(theirs -> Units.value(heldOut.metric(), theirs.mean())))
                  .map(sentence -> " " + sentence)
                  .orElse(""));
      details.add(
          "The gap is "
              + Words.estimate(gap)
              + ", as a mean over the nodes."
              + worstNode()
              + outlook
                  .oneMachine()
                  .map(Contender::gap)
                  .map(
                      ideal ->
                          " One machine's is "
                              + Numbers.digits(ideal.mean(), 3)
                              + Words.against(ideal.mean(), gap.mean())
                              + ".")
                  .orElse(""));
    } else {
      others(
              run ->
                  Optional.ofNullable(run.gap())
                      .map(
                          theirs ->
                              Numbers.digits(theirs.mean(), 3)
                                  + Words.against(theirs.mean(), gap.mean())))
          .ifPresent(details::add);
      details.add(basis() + worstNode());
    }
    outlook.arrival(own).ifPresent(arrival -> details.add("The run " + arrival + "."));
    blur(course).ifPresent(details::add);
    double error = Objects.requireNonNullElse(course.gapError(), 0.0);
    boolean lost = blur(course).isPresent() && error > gap.mean();
    TriedRun tried = own.tried();
    String time =
        tried == null || tried.whole() == null
            ? ""
            : " after " + Units.duration(tried.whole().seconds());
    String headline =
        score.orElse(
            lost
                ? "a gap of at most " + Numbers.digits(gap.high() + error, 3)
                : "a gap of " + Words.estimate(gap));
    return new Answer(
        QUESTION, lost ? Tone.NEUTRAL : tone(gap), Words.capitalised(headline) + time, details);
  }

  /** Says so if the gap's own error is more than 1% of it. */
  static Optional<String> blur(ConvergenceCurves course) {
    Double error = course.gapError();
    Estimate gap = course.finalGap();
    return error == null || gap == null || error <= Math.max(0.01 * gap.mean(), Double.MIN_NORMAL)
        ? Optional.empty()
        : Optional.of(
            "The gap is known only to within "
                + Numbers.digits(error, 2)
                + ", through rounding and the error of the least possible loss.");
  }

  private Tone tone(Estimate gap) {
    if (outlook.alone().filter(alone -> alone.beats(own)).isPresent()) {
      return Tone.BAD;
    }
    return outlook
        .oneMachine()
        .map(Contender::gap)
        .map(ideal -> gap.mean() <= NEAR * ideal.mean() ? Tone.GOOD : Tone.CAUTION)
        .orElse(Tone.NEUTRAL);
  }

  private Optional<String> others(Function<Contender, Optional<String>> result) {
    Optional<String> machine = outlook.oneMachine().flatMap(result);
    Optional<String> alone = outlook.alone().flatMap(result);
    return machine
        .map(
            gets ->
                "One machine with all the data gets "
                    + gets
                    + alone.map(its -> ", and a node alone " + its).orElse("")
                    + ".")
        .or(() -> alone.map(gets -> "A node alone gets " + gets + "."));
  }

  private String basis() {
    return course.gap().last().exact() != null
        ? "The gap is the exact expectation, as a mean over the nodes."
        : "The gap is a mean over the nodes and " + Words.count(course.trials(), "trial") + ".";
  }

  private String worstNode() {
    NodeGaps nodes = course.nodes();
    if (nodes == null) {
      return "";
    }
    return nodes.standsOut()
        ? " The worst node, "
            + nodes.worstLabel()
            + ", has "
            + Numbers.digits(nodes.worst().mean(), 3)
            + "."
        : " No node is clearly worse: the largest is "
            + Numbers.digits(nodes.worst().mean(), 3)
            + ".";
  }
}
