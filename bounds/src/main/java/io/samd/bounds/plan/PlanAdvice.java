package io.samd.bounds.plan;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.SharpGap;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Scheme;
import io.samd.core.io.Limits;
import io.samd.core.study.LoadedStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Works out what can or should change about a planned run, and says it. */
final class PlanAdvice {
  final List<String> sentences = new ArrayList<>();
  final boolean reached;
  @Nullable Double ratio;
  @Nullable Long samples;
  @Nullable Long nodes;
  @Nullable Double aloneGap;
  boolean betterAlone;

  private final RunFacts planned;
  private final StudyFacts facts;
  private final Choices choices;
  private final Headroom headroom;
  private final String target;

  PlanAdvice(LoadedStudy loaded, Choices choices, RunFacts planned, double maxOverhead) {
    this.planned = planned;
    this.choices = choices;
    facts = planned.facts();
    target = "an overhead of " + Numbers.brief(maxOverhead);
    headroom = new Headroom(facts, choices, maxOverhead);
    reached = headroom.within(planned);
    boolean comparable = Overhead.of(planned).applies();
    if (comparable && !reached) {
      explainMiss();
    }
    if (!choices.fixedKeys().isEmpty()) {
      compareWithFreeChoice(maxOverhead);
    }
    if (comparable) {
      links();
      data();
      network(new NetworkSizes(loaded, facts));
      compareWithAlone();
    }
  }

  private void explainMiss() {
    sentences.add(
        headroom
            .reaching(facts)
            .map(
                other ->
                    other.describe()
                        + " has an overhead of "
                        + Overhead.of(other)
                        + ", but a larger bound, "
                        + SharpGap.known(other)
                        + ": each algorithm is measured against its own bound for one machine.")
            .orElse(
                "No setting reaches "
                    + target
                    + " on this network and stream"
                    + (choices.fixedKeys().isEmpty() ? "." : ", with what the study fixes.")));
  }

  private void compareWithFreeChoice(double maxOverhead) {
    RunFacts free = Planner.plan(facts, choices.released());
    Bound best = SharpGap.known(free);
    Bound now = SharpGap.known(planned);
    if (!best.applies()) {
      return;
    }
    boolean better = !now.applies() || now.value().over(best.value()).doubleValue() > 1.01;
    // A fixed b or r sets a floor under ρ that says little of what the links could be.
    if (better || !choices.freeBatch() || !choices.freeRounds()) {
      Bound overhead = Overhead.of(free);
      OptionalDouble least =
          overhead.applies()
              ? new Headroom(facts, choices.released(), maxOverhead).leastRatio()
              : OptionalDouble.empty();
      sentences.add(
          "The study fixes "
              + String.join(", ", choices.fixedKeys())
              + ". Left on auto, the plan is "
              + free.describe()
              + ", for a bound of "
              + best
              + (overhead.applies() ? " and an overhead of " + overhead : "")
              + (least.isPresent()
                  ? "; " + target + " then needs ρ ≥ " + Numbers.brief(least.getAsDouble())
                  : "")
              + ".");
    }
  }

  private void links() {
    OptionalDouble least = headroom.leastRatio();
    ratio = least.isPresent() ? least.getAsDouble() : null;
    sentences.add(
        ratio == null
            ? "Links: no ρ was found that reaches " + target + "."
            : "Links: "
                + target
                + " needs ρ ≥ "
                + Numbers.brief(ratio)
                + algorithm(headroom.atRatio(ratio))
                + "; the study has "
                + Numbers.brief(facts.stream().ratio())
                + "."
                + (facts.nodes() == 1
                    ? " One node has no links; ρ matters only because each batch still waits for one round."
                    : ""));
  }

  private void data() {
    OptionalDouble least = headroom.leastSamples();
    samples = least.isPresent() ? (long) least.getAsDouble() : null;
    sentences.add(
        samples == null
            ? "Data: no T was found that reaches " + target + "."
            : "Data: "
                + target
                + " needs T ≥ "
                + Numbers.count(samples)
                + algorithm(headroom.atSamples(least.getAsDouble()))
                + "; the study has "
                + Numbers.count(facts.stream().samples())
                + ".");
  }

  private void network(NetworkSizes growth) {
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
            + growth.member(size).map(this::algorithm).orElse("")
            + growth.assumption(size).map(clause -> " (" + clause + ")").orElse("")
            + "; the study has "
            + Numbers.count(facts.nodes())
            + ".");
  }

  /** Names the algorithm that reaches the target there, if it is not the one that auto takes. */
  private String algorithm(StudyFacts edge) {
    return Planner.attempt(edge, choices).filter(headroom::within).isPresent()
        ? ""
        : headroom
            .reaching(edge)
            .map(run -> " with name: " + run.schedule().scheme().id())
            .orElse("");
  }

  private void compareWithAlone() {
    double own = (double) facts.stream().samples();
    Real alone =
        Overhead.oneMachine(facts, Scheme.D_SAMD, own)
            .min(Overhead.oneMachine(facts, Scheme.AD_SAMD, own));
    aloneGap = alone.doubleValue();
    betterAlone = facts.nodes() > 1 && alone.compareTo(SharpGap.known(planned).value()) < 0;
    if (betterAlone) {
      sentences.add(
          "The nodes would do better alone: on its own samples, with no links, each has a bound of "
              + alone.brief()
              + ".");
    }
  }
}
