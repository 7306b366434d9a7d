package io.samd.bounds.plan;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Protocol;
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
    // The limits below plan the study anew, which takes a bound to plan by.
    boolean comparable = choices.plannable() && choices.overhead(planned).applies();
    if (comparable && !reached) {
      explainMiss();
    }
    if (!choices.fixedKeys().isEmpty()) {
      compareWithFreeChoice(maxOverhead);
    }
    compareWithChebyshev();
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
                    "%s has an overhead of %s, but a larger bound, %s: each algorithm is measured against its own bound for one machine."
                        .formatted(other.describe(), choices.overhead(other), choices.bound(other)))
            .orElse(
                "No setting reaches %s on this network and stream%s."
                    .formatted(
                        target,
                        choices.fixedKeys().isEmpty() ? "" : ", with what the study fixes")));
  }

  private void compareWithFreeChoice(double maxOverhead) {
    // A scheme that needs no links can run where none with a bound can.
    RunFacts free = Planner.attempt(facts, choices.released()).orElse(null);
    if (free == null) {
      return;
    }
    Bound best = choices.bound(free);
    Bound now = choices.bound(planned);
    if (!best.applies()) {
      return;
    }
    boolean better = clearlyBelow(best, now);
    // A fixed b or r sets a floor under ρ that says little of what the links could be.
    if (better || !choices.freeBatch() || !choices.freeRounds()) {
      Bound overhead = choices.overhead(free);
      OptionalDouble least =
          overhead.applies()
              ? new Headroom(facts, choices.released(), maxOverhead).leastRatio()
              : OptionalDouble.empty();
      sentences.add(
          "The study fixes %s. Left on auto, the plan is %s, for a bound of %s%s%s."
              .formatted(
                  String.join(", ", choices.fixedKeys()),
                  free.describe(),
                  best,
                  overhead.applies() ? " and an overhead of " + overhead : "",
                  least.isPresent()
                      ? "; " + target + " then needs ρ ≥ " + Numbers.brief(least.getAsDouble())
                      : ""));
    }
  }

  private void compareWithChebyshev() {
    if (choices.quantity() != Quantity.MEAN_GAP || choices.consensus() == Protocol.CHEBYSHEV) {
      return;
    }
    Planner.attempt(facts, choices.with(Protocol.CHEBYSHEV))
        .filter(faster -> clearlyBelow(choices.bound(faster), choices.bound(planned)))
        .ifPresent(
            faster ->
                sentences.add(
                    "With consensus: chebyshev the plan is %s, for a bound of %s."
                        .formatted(faster.describe(), choices.bound(faster))));
  }

  private static boolean clearlyBelow(Bound other, Bound now) {
    return other.applies()
        && (!now.applies() || now.value().over(other.value()).doubleValue() > 1.01);
  }

  private void links() {
    OptionalDouble least = headroom.leastRatio();
    ratio = least.isPresent() ? least.getAsDouble() : null;
    if (ratio == null) {
      sentences.add("Links: no ρ was found that reaches " + target + ".");
      return;
    }
    String needs = "ρ ≥ " + Numbers.brief(ratio) + algorithm(headroom.atRatio(ratio));
    String alone =
        " One node has no links; ρ matters only because each batch still waits for one round.";
    sentences.add(
        limit("Links", "needs " + needs, Numbers.brief(facts.stream().ratio()))
            + (facts.nodes() == 1 ? alone : ""));
  }

  private void data() {
    OptionalDouble least = headroom.leastSamples();
    samples = least.isPresent() ? (long) least.getAsDouble() : null;
    if (samples == null) {
      sentences.add("Data: no T was found that reaches " + target + ".");
      return;
    }
    String needs = "T ≥ " + Numbers.count(samples) + algorithm(headroom.atSamples(samples));
    sentences.add(limit("Data", "needs " + needs, Numbers.count(facts.stream().samples())));
  }

  private String limit(String subject, String asks, String has) {
    return "%s: %s %s; the study has %s.".formatted(subject, target, asks, has);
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
    String allows =
        "allows "
            + (growth.nodes(size + 1) > Limits.NODES ? "every size tried, " : "")
            + "up to "
            + Numbers.count(found)
            + (found == 1 ? " node" : " nodes")
            + growth.member(size).map(this::algorithm).orElse("")
            + growth.assumption(size).map(clause -> " (" + clause + ")").orElse("");
    sentences.add(limit("Network", allows, Numbers.count(facts.nodes())));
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
    if (!facts.sameData()) {
      // Alone, a node finds its own optimum, and no bound says how good that is for the others.
      return;
    }
    double own = (double) facts.stream().samples();
    Real alone =
        Theorems.schemes(Quantity.GAP).stream()
            .map(scheme -> Theorems.of(scheme, Edition.SHARP, Quantity.GAP).get(0))
            .map(theorem -> Overhead.oneMachine(facts, theorem, own))
            .reduce(Real::min)
            .orElseThrow();
    aloneGap = alone.doubleValue();
    betterAlone = facts.nodes() > 1 && alone.compareTo(choices.bound(planned).value()) < 0;
    if (betterAlone) {
      sentences.add(
          "The nodes would do better alone: on its own samples, with no links, each has a bound of "
              + alone.brief()
              + ".");
    }
  }
}
