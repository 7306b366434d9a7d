package io.samd.bounds.answer;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.CoqProofs;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Statement;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Schedule;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Both editions' formulas with their values at s = S.
 *
 * @param settings the rest of the schedule; null in a release that had only these
 * @param printed each value by its key, as a decimal string; one whose hypotheses fail is left out
 * @param sharp the same for the sharp edition
 * @param notes what was assumed, a sentence each
 */
@Internal
public record BoundsResult(
    String algorithm,
    long batch,
    long rounds,
    double step,
    long updates,
    @Nullable OtherSettings settings,
    Map<String, String> printed,
    Map<String, String> sharp,
    List<Formula> formulas,
    List<Sensitivity> sensitivity,
    List<String> notes) {

  /**
   * A formula with its value, or with the hypothesis that fails.
   *
   * @param claim the id of the result that it belongs to
   * @param latex the whole line, as in {@code \Xi_s = …}
   * @param where the definitions of the names in it, in LaTeX
   * @param value as a decimal string
   * @param brief the value as people read it
   * @param machineChecked whether its theorem is proved in Coq; null in a release before any was
   */
  @Internal
  public record Formula(
      Edition edition,
      String key,
      String claim,
      String title,
      String latex,
      List<String> where,
      @Nullable String value,
      @Nullable String brief,
      @Nullable String notApplicable,
      List<Erratum> errata,
      @Nullable Boolean machineChecked) {}

  public static BoundsResult of(RunFacts c) {
    Map<String, String> printed = new LinkedHashMap<>();
    Map<String, String> sharp = new LinkedHashMap<>();
    List<Formula> formulas = new ArrayList<>();
    // One for each edition: of every node's gap or, where that has no bound, of the mean's.
    Map<Edition, Sensitivity> sensitivity = new EnumMap<>(Edition.class);
    for (Statement.Listed listed : Statement.about(c)) {
      Statement statement = listed.statement();
      Quantity quantity = listed.theorem().quantity();
      Bound bound = statement.value().apply(c);
      formulas.add(formula(listed, bound));
      if (bound.applies()) {
        (statement.edition() == Edition.PRINTED ? printed : sharp)
            .put(listed.key(), bound.value().toString());
        if (quantity != Quantity.SPREAD
            && listed.key().equals(quantity.key())
            && !bound.value().isZero()) {
          sensitivity.computeIfAbsent(
              statement.edition(),
              edition -> Sensitivity.of(edition, quantity, statement.formula(), c.values()));
        }
      }
    }
    Schedule schedule = c.schedule();
    return new BoundsResult(
        schedule.scheme().id(),
        schedule.batch(),
        schedule.rounds(),
        schedule.step(),
        c.updates(),
        OtherSettings.of(schedule),
        printed,
        sharp,
        formulas,
        List.copyOf(sensitivity.values()),
        notes(c));
  }

  private static Formula formula(Statement.Listed listed, Bound bound) {
    Statement statement = listed.statement();
    Expr.Named formula = statement.formula();
    String relation =
        formula.latex().contains("\\mathbb{E}") || formula.latex().contains("\\|")
            ? " \\le "
            : " = ";
    return new Formula(
        statement.edition(),
        listed.key(),
        statement.claim(),
        statement.title(),
        formula.latex() + relation + Notation.LATEX.print(formula.body()),
        statement.parts().stream().map(Notation.LATEX::define).toList(),
        bound.applies() ? bound.value().toString() : null,
        bound.applies() ? bound.value().brief() : null,
        bound.applies() ? null : bound.failure(),
        statement.errata(),
        CoqProofs.covers(listed.theorem()));
  }

  private static List<String> notes(RunFacts c) {
    List<String> notes = new ArrayList<>();
    if (Theorems.about(c).isEmpty()) {
      return List.of("There is no bound: " + Theorems.gap(c).failure() + ".");
    }
    Theorems.about(c).forEach(theorem -> theorem.remark(c).ifPresent(notes::add));
    if (Theorems.known(c).applies() && !Theorems.gap(c).applies()) {
      notes.add(
          "samd's bound on the gap is that of the post-step average: the printed average needs ψ(x(1)) − ψ*, which a study without a problem does not give.");
    }
    Theorems.promisesNothing(c).ifPresent(notes::add);
    Theorems.promisesNothing(c, Quantity.MEAN_GAP).ifPresent(notes::add);
    if (Theorems.covered(c, Quantity.MEAN_GAP)) {
      notes.add("The bound on the mean over nodes does not bound any one node's gap.");
    }
    if (!c.facts().network().exactLinks()) {
      notes.add(
          "Links fail, so λ₂ in the formulas is the effective one, "
              + StudyFacts.brief(c.facts().lambda2())
              + ".");
    }
    if (c.facts().geometry() == StudyFacts.Geometry.ASSUMED_LIPSCHITZ) {
      notes.add(
          "The paper's bounds take the prox mapping to be 1-Lipschitz, which α and C alone do not show.");
    }
    notes.add(Edition.PROVENANCE);
    return notes;
  }
}
