package io.samd.cli;

import io.samd.bounds.plan.Resolved;
import io.samd.bounds.plan.Resolver;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Setup;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import io.samd.core.problem.Constants;
import io.samd.core.problem.ProblemSource;
import io.samd.core.study.Scenario;
import io.samd.core.study.SweepSpec;
import java.util.List;

/** What {@code check}, {@code bounds}, {@code plan} and {@code regime} share on the terminal. */
final class Page {
  private static final int WIDTH = 100;

  private final Console console;

  Page(Console console) {
    this.console = console;
  }

  /** The run that the command is about, with its warnings printed. */
  Configuration resolve(Scenario scenario) {
    Resolved resolved = Resolver.resolve(scenario);
    resolved.warnings().forEach(console::warn);
    if (resolved.tuned()) {
      console.note(
          "step: tuned needs a simulation, so this command uses the step that auto would.");
    }
    SweepSpec sweep = scenario.study().sweep();
    if (sweep != null) {
      console.warn(
          "the sweep is left out, and this answer is for the study as written; for one of its points use --set "
              + sweep.key()
              + "=VALUE"
              + (sweep.tie().isEmpty() ? "." : ", and set the tied keys too."));
    }
    if (scenario.problem().filter(ProblemSource::redrawn).isPresent()) {
      console.note(
          "with redraw: true each trial has its own constants; this answer is for the one draw that the seed gives.");
    }
    return resolved.configuration();
  }

  /** The run, with a word for each letter that the rest of the page uses. */
  void heading(Configuration run) {
    Setup setup = run.setup();
    Constants constants = run.constants();
    Schedule schedule = run.schedule();
    console.line(
        "Network  nodes m = "
            + Numbers.count(setup.nodes())
            + ", λ₂ = "
            + Setup.brief(setup.lambda2())
            + " (0 mixes in one round, near 1 slowly)");
    console.line(
        "Stream   samples a node T = "
            + Numbers.count(setup.stream().samples())
            + ", communication rounds a sample ρ = "
            + Numbers.brief(setup.stream().ratio()));
    console.line(
        "Problem  smoothness L = "
            + Numbers.brief(constants.smoothness())
            + ", non-smoothness M = "
            + Numbers.brief(constants.lipschitz())
            + ", noise σ = "
            + Numbers.brief(constants.noise())
            + ", radius D = "
            + Numbers.brief(constants.proxRadius()));
    if (setup.geometry() != Setup.Geometry.EUCLIDEAN) {
      console.line(
          "         modulus α = "
              + Numbers.brief(constants.modulus())
              + ", norm constant C = "
              + Numbers.brief(constants.normConstant()));
    }
    console.line(
        "Run      "
            + schedule.scheme().label()
            + ", batch b = "
            + Numbers.count(schedule.batch())
            + ", rounds r = "
            + Numbers.count(schedule.rounds())
            + ", step γ = "
            + Numbers.brief(schedule.step())
            + ", updates S = "
            + Numbers.count(run.updates()));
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
