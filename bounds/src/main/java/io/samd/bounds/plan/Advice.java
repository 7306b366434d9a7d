package io.samd.bounds.plan;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Setup;
import io.samd.bounds.theory.SharpGap;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Scheme;
import io.samd.core.io.Limits;
import io.samd.core.study.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Works out what can or should change about a planned run, and says it. */
final class Advice {
  final List<String> sentences = new ArrayList<>();
  final boolean reached;
  @Nullable Double ratio;
  @Nullable Long samples;
  @Nullable Long nodes;
  @Nullable Double aloneGap;
  boolean betterAlone;

  private final Configuration planned;
  private final Setup setup;
  private final String target;

  Advice(Scenario scenario, Choices choices, Configuration planned, double maxOverhead) {
    this.planned = planned;
    setup = planned.setup();
    target = "an overhead of " + Numbers.brief(maxOverhead);
    Headroom headroom = new Headroom(setup, choices, maxOverhead);
    Bound overhead = Overhead.of(planned);
    reached = overhead.applies() && overhead.value().doubleValue() <= maxOverhead;
    if (!choices.fixedKeys().isEmpty()) {
      compareWithFreeChoice(choices.fixedKeys());
    }
    if (overhead.applies()) {
      if (!reached) {
        sentences.add(
            "No setting reaches "
                + target
                + " on this network and stream"
                + (choices.fixedKeys().isEmpty() ? "." : ", with what the study fixes."));
      }
      links(headroom);
      data(headroom);
      network(headroom, new Growth(scenario, setup));
      compareWithAlone();
    }
  }

  private void compareWithFreeChoice(List<String> fixed) {
    Configuration free = Planner.plan(setup, Choices.free(null));
    Bound best = SharpGap.postStep(free);
    Bound now = SharpGap.postStep(planned);
    if (best.applies() && (!now.applies() || now.value().over(best.value()).doubleValue() > 1.01)) {
      Bound overhead = Overhead.of(free);
      sentences.add(
          "The study fixes "
              + String.join(", ", fixed)
              + ". Left on auto, the plan is "
              + free.describe()
              + ", for a bound of "
              + best
              + (overhead.applies() ? " and an overhead of " + overhead : "")
              + ".");
    }
  }

  private void links(Headroom headroom) {
    OptionalDouble least = headroom.leastRatio();
    ratio = least.isPresent() ? least.getAsDouble() : null;
    sentences.add(
        ratio == null
            ? "Links: no ρ was found that reaches " + target + "."
            : "Links: "
                + target
                + " needs ρ ≥ "
                + Numbers.brief(ratio)
                + "; the study has "
                + Numbers.brief(setup.stream().ratio())
                + ".");
  }

  private void data(Headroom headroom) {
    OptionalDouble least = headroom.leastSamples();
    samples = least.isPresent() ? (long) least.getAsDouble() : null;
    sentences.add(
        samples == null
            ? "Data: no T was found that reaches " + target + "."
            : "Data: "
                + target
                + " needs T ≥ "
                + Numbers.count(samples)
                + "; the study has "
                + Numbers.count(setup.stream().samples())
                + ".");
  }

  private void network(Headroom headroom, Growth growth) {
    OptionalDouble most = headroom.mostSize(growth);
    if (most.isEmpty()) {
      sentences.add("Network: no size was found that reaches " + target + ".");
      return;
    }
    long size = (long) most.getAsDouble();
    long found = growth.nodes(size);
    nodes = found;
    sentences.add(
        "Network: "
            + target
            + " allows "
            + (growth.nodes(size + 1) > Limits.NODES ? "every size tried, " : "")
            + "up to "
            + Numbers.count(found)
            + (found == 1 ? " node" : " nodes")
            + growth.assumption(size).map(clause -> " (" + clause + ")").orElse("")
            + "; the study has "
            + Numbers.count(setup.nodes())
            + ".");
  }

  private void compareWithAlone() {
    double own = (double) setup.stream().samples();
    Real alone =
        Overhead.oneMachine(setup, Scheme.D_SAMD, own)
            .min(Overhead.oneMachine(setup, Scheme.AD_SAMD, own));
    aloneGap = alone.doubleValue();
    betterAlone = setup.nodes() > 1 && alone.compareTo(SharpGap.postStep(planned).value()) < 0;
    if (betterAlone) {
      sentences.add(
          "The nodes would do better alone: on its own samples, with no links, each has a bound of "
              + alone.brief()
              + ".");
    }
  }
}
