package io.samd.cli;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.ResolvedAlgorithm;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.problem.Constants;
import io.samd.core.problem.ProblemSource;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.SweepSpec;
import io.samd.verify.experiment.Schedules;
import java.util.List;
import java.util.stream.Stream;

/** What {@code check}, {@code bounds}, {@code plan} and {@code regime} share on the terminal. */
final class TheoryText {
  private static final int WIDTH = 100;

  private final Console console;

  TheoryText(Console console) {
    this.console = console;
  }

  /** The run that {@code simulate} would make, found by a search only if the study asks for one. */
  RunFacts resolve(LoadedStudy loaded) {
    ResolvedAlgorithm resolved =
        Schedules.searches(loaded.study().algorithm())
            ? searched(loaded)
            : AlgorithmResolver.resolve(loaded);
    if (resolved.tuned()) {
      if (loaded.problem().isPresent() && loaded.network().spec().lambda2() == null) {
        resolved = searched(loaded);
      } else {
        console.note("this study cannot be simulated, so its step is not tuned.");
      }
    }
    caveats(loaded, resolved);
    return resolved.runFacts();
  }

  private ResolvedAlgorithm searched(LoadedStudy loaded) {
    return Schedules.of(loaded, console.simulator(), console.progress());
  }

  /** Prints the warnings, and what the answer leaves out. */
  void caveats(LoadedStudy loaded, ResolvedAlgorithm resolved) {
    resolved.warnings().forEach(console::warn);
    SweepSpec sweep = loaded.study().sweep();
    if (sweep != null) {
      console.warn(
          "the sweep is left out, and this answer is for the study as written; for one of its points use --set "
              + sweep.key()
              + "=VALUE"
              + (sweep.tie().isEmpty() ? "." : ", and set the tied keys too."));
    }
    if (loaded.problem().filter(ProblemSource::redrawn).isPresent()) {
      console.note(
          "with redraw: true each trial has its own constants; this answer is for the one draw that the seed gives.");
    }
  }

  /** The run, with a word for each letter that the rest of the page uses. */
  void heading(RunFacts run) {
    StudyFacts facts = run.facts();
    Constants constants = run.constants();
    Schedule schedule = run.schedule();
    line(
        "Network  nodes m = %s, %sλ₂ = %s (0 mixes in one round, near 1 slowly)",
        facts.nodes(),
        facts.network().exactLinks()
            ? ""
            : "link failures p = " + Numbers.brief(facts.network().linkFailure()) + ", effective ",
        StudyFacts.brief(facts.lambda2()));
    line(
        "Stream   samples a node T = %s, communication rounds a sample ρ = %s",
        facts.stream().samples(), facts.stream().ratio());
    line(
        "Problem  smoothness L = %s, non-smoothness M = %s, noise σ = %s, radius D = %s",
        constants.smoothness(), constants.lipschitz(), constants.noise(), constants.proxRadius());
    if (facts.geometry() != StudyFacts.Geometry.EUCLIDEAN) {
      line(
          "         modulus α = %s, norm constant C = %s",
          constants.modulus(), constants.normConstant());
    }
    if (!facts.sameData()) {
      line(
          "         the nodes' data differ, %s",
          Double.isFinite(facts.heterogeneity())
              ? "by ζ = " + Numbers.brief(facts.heterogeneity())
              : "and no ζ bounds by how much");
    }
    String protocol =
        schedule.consensus() == Protocol.PLAIN ? "" : " (" + schedule.consensus().id() + ")";
    line(
        "Run      %s, batch b = %s, %sstep γ = %s, updates S = %s",
        schedule.scheme().label(),
        schedule.batch(),
        schedule.scheme().networked()
            ? "rounds r = " + Numbers.count(schedule.rounds()) + protocol + ", "
            : "",
        run.stepInWords(),
        run.updates());
  }

  private void line(String template, Object... values) {
    console.line(template.formatted(Stream.of(values).map(TheoryText::readable).toArray()));
  }

  private static Object readable(Object value) {
    if (value instanceof Long count) {
      return Numbers.count(count);
    }
    return value instanceof Double number ? Numbers.brief(number) : value;
  }

  /** A blank line, and then each sentence from a new line. */
  void paragraph(String... sentences) {
    console.line("");
    for (String sentence : sentences) {
      wrap("", "", sentence);
    }
  }

  /** Nothing at all for no items. */
  void list(String title, List<String> items) {
    if (!items.isEmpty()) {
      console.line("\n" + title);
      items.forEach(item -> wrap("  - ", "    ", item));
    }
  }

  /** Never breaks a line beside the sign of a relation such as "b = 120". */
  void wrap(String firstIndent, String indent, String text) {
    StringBuilder line = new StringBuilder(firstIndent);
    String space = "";
    for (String word : text.split("(?<![=≥≤]) (?![=≥≤])", -1)) {
      if (!space.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        console.line(line.toString());
        line = new StringBuilder(indent);
        space = "";
      }
      line.append(space).append(word);
      space = " ";
    }
    console.line(line.toString());
  }
}
