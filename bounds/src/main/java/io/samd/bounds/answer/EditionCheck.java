package io.samd.bounds.answer;

import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Hypothesis;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.study.ConstantsSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One edition's conditions for order-optimality, judged for one run. */
final class EditionCheck {
  private final RunFacts run;
  private final Edition edition;
  private final Quantity quantity;
  private final @Nullable Theorem theorem;
  private final ConstantsSpec.Corollary hidden;
  private final List<Condition> conditions = new ArrayList<>();

  EditionCheck(RunFacts run, Edition edition, Quantity quantity, ConstantsSpec.Corollary hidden) {
    this.run = run;
    this.edition = edition;
    this.quantity = quantity;
    this.hidden = hidden;
    theorem = Theorems.best(run, edition, quantity).orElse(null);
    if (theorem == null) {
      return;
    }
    for (Requirement requirement : theorem.conditions(run, hidden)) {
      if (run.values().known().containsAll(requirement.limit().symbols())) {
        conditions.add(Condition.of(requirement, run));
      }
    }
    if (edition == Edition.SHARP && !conditions.isEmpty() && coveredAtAShortStep(theorem)) {
      conditions.add(BestStep.condition(theorem, run));
    }
  }

  /** Where no step makes the bound apply, there is no best step to compare with. */
  private boolean coveredAtAShortStep(Theorem judged) {
    return judged.hypotheses().stream()
        .allMatch(one -> one.equals(Hypothesis.SHARP_STEP) || one.holds(run));
  }

  List<Condition> conditions() {
    return conditions;
  }

  /** Why the theorem behind the conditions does not cover the run. */
  Optional<String> obstacle() {
    return theorem == null
        ? Optional.of(Theorems.bound(run, edition, quantity).failure())
        : theorem.failure(run);
  }

  /**
   * Why the conditions promise nothing, whatever their values. The paper's are only a guide, and
   * still count on an unbounded domain or with another mirror map.
   */
  Optional<String> veto() {
    if (theorem != null && conditions.isEmpty()) {
      return Optional.of("its theorem gives no conditions for order-optimality");
    }
    return theorem != null && edition == Edition.PRINTED
        ? Hypothesis.firstFailure(Hypothesis.PAPER_SETTING, run)
        : obstacle();
  }

  boolean met() {
    return veto().isEmpty() && conditions.stream().allMatch(Condition::met);
  }

  /** One change that meets all the conditions at once, if they fail and one was found. */
  Optional<String> remedy() {
    if (theorem == null || met() || conditions.isEmpty()) {
      return Optional.empty();
    }
    boolean mendable =
        edition == Edition.SHARP ? theorem.obstacle(run).isEmpty() : veto().isEmpty();
    return mendable ? JointRemedy.of(theorem, hidden, run) : Optional.empty();
  }
}
