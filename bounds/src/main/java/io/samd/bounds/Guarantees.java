package io.samd.bounds;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.bounds.plan.Choices;
import io.samd.bounds.plan.Headroom;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.algorithm.Schedule;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Goal;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What the theory says of one study: whether it is order-optimal, its bounds, and the best way to
 * run it. Nothing is simulated. Bad input is an {@link io.samd.core.InputException}.
 */
public final class Guarantees {
  private final LoadedStudy loaded;
  private final RunFacts runFacts;

  private Guarantees(LoadedStudy loaded) {
    this.loaded = loaded;
    AlgorithmSpec algorithm = loaded.study().algorithm();
    if (algorithm.minimize() == Goal.GAP && !Choices.of(algorithm).complete()) {
      throw new InputException(
          loaded.study().where("algorithm")
              + ": minimize: gap chooses by simulation, and Guarantees simulates nothing; paste the algorithm block that samd plan prints, or use minimize: bound");
    }
    this.runFacts = AlgorithmResolver.resolve(loaded).runFacts();
  }

  /**
   * Reads the files that the study names, and plans whatever it leaves on {@code auto}. It refuses
   * a study that leaves a choice to {@code minimize: gap}, since that takes a simulation.
   */
  public static Guarantees of(Study study) {
    return new Guarantees(LoadedStudy.of(study));
  }

  /**
   * The run that the other answers are about: what the study fixes, and the best choice of the
   * rest.
   */
  public Schedule schedule() {
    return runFacts.schedule();
  }

  /** Whether the run meets this edition's conditions, which are sufficient and not necessary. */
  public boolean orderOptimal(Edition edition) {
    return unmetConditions(edition).isEmpty();
  }

  /** Each condition that fails, with what would meet it, as a line for people to read. */
  public List<String> unmetConditions(Edition edition) {
    CheckResult check = CheckResult.of(loaded, runFacts, edition, null);
    return Stream.concat(
            check.veto(edition).stream(),
            check.conditions().stream()
                .filter(condition -> condition.edition() == edition && !condition.met())
                .map(
                    condition ->
                        condition.id() + ": " + condition.comparison() + "; " + condition.remedy()))
        .toList();
  }

  /**
   * samd's bound on the gap, divided by that of one machine with all the data. It is the bound on
   * every node's gap, or on their mean if the study has {@code minimize: mean-bound}. Empty where
   * that bound does not apply.
   */
  public OptionalDouble overhead() {
    return number(Overhead.of(runFacts, Quantity.soughtBy(loaded.study().algorithm().minimize())));
  }

  /**
   * This edition's bound on any node's expected gap after this very run. Empty where a hypothesis
   * fails, and infinite past 10³⁰⁸. The printed Theorem 1 has known counterexamples.
   */
  public OptionalDouble gapBound(Edition edition) {
    return number(Theorems.bound(runFacts, edition, Quantity.GAP));
  }

  /**
   * The same for the root mean square of the largest distance between two nodes' final iterates.
   */
  public OptionalDouble spreadBound(Edition edition) {
    return number(Theorems.bound(runFacts, edition, Quantity.SPREAD));
  }

  /**
   * samd's bound on the mean over nodes of the expected gap, which may be below one node's. Empty
   * where a hypothesis fails, as on a bounded domain.
   */
  public OptionalDouble meanGapBound() {
    return number(Theorems.meanGap(runFacts));
  }

  /**
   * The least ρ at which the study can be planned within this overhead; empty if none was found.
   */
  public OptionalDouble minimumRatio(double maxOverhead) {
    return new Headroom(runFacts.facts(), Choices.of(loaded.study().algorithm()), maxOverhead)
        .leastRatio();
  }

  private static OptionalDouble number(Bound bound) {
    return bound.applies()
        ? OptionalDouble.of(bound.value().doubleValue())
        : OptionalDouble.empty();
  }
}
