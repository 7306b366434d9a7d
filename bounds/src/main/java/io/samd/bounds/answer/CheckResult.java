package io.samd.bounds.answer;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Schedule;
import io.samd.core.study.ConstantsSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import io.samd.core.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a run meets the order-optimal conditions.
 *
 * @param met whether it passes the gate: the conditions of {@code edition}, and {@code maxOverhead}
 *     if that is given
 * @param overhead null where the sharp bound does not apply
 * @param verdict the answer, in a sentence
 * @param overheadVerdict how far the guarantee is from one machine's, in a sentence
 * @param printedObstacle why the paper's theorem does not cover this run. Its conditions are only a
 *     guide, and are judged all the same
 * @param sharpObstacle why the sharp conditions promise nothing here, whatever their values
 * @param printedRemedy one change that meets all the printed conditions at once; null if they are
 *     met, or none was found
 * @param sharpRemedy the same for the sharp conditions
 * @param notes what was assumed, a sentence each
 */
@Internal
public record CheckResult(
    boolean met,
    Edition edition,
    boolean printedMet,
    boolean sharpMet,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double overhead,
    @Nullable Double maxOverhead,
    String algorithm,
    long batch,
    long rounds,
    double step,
    List<Condition> conditions,
    String verdict,
    String overheadVerdict,
    @Nullable String printedObstacle,
    @Nullable String sharpObstacle,
    @Nullable String printedRemedy,
    @Nullable String sharpRemedy,
    List<String> notes) {

  public static CheckResult of(
      LoadedStudy loaded, RunFacts c, Edition edition, @Nullable Double maxOverhead) {
    if (maxOverhead != null) {
      Overhead.requireTarget(maxOverhead);
    }
    ConstantsSpec.Corollary hidden = loaded.study().constants().corollary();
    Schedule schedule = c.schedule();
    List<Requirement> requirements =
        Stream.of(Edition.values())
            .flatMap(one -> Theorems.best(c, one, Quantity.GAP).stream())
            .flatMap(theorem -> theorem.conditions(hidden).stream())
            .toList();
    List<Condition> conditions =
        requirements.stream().map(requirement -> Condition.of(requirement, c)).toList();
    Optional<String> obstacle = obstacle(c, Edition.SHARP);
    String uncovered = obstacle(c, Edition.PRINTED).orElse(null);
    boolean printed = allMet(conditions, Edition.PRINTED);
    boolean sharp = allMet(conditions, Edition.SHARP) && obstacle.isEmpty();
    Bound overhead = Overhead.of(c);
    Double number = overhead.applies() ? overhead.value().doubleValue() : null;
    return new CheckResult(
        (edition == Edition.PRINTED ? printed : sharp) && within(number, maxOverhead),
        edition,
        printed,
        sharp,
        number,
        maxOverhead,
        schedule.scheme().id(),
        schedule.batch(),
        schedule.rounds(),
        schedule.step(),
        conditions,
        verdict(printed, sharp)
            + (printed && uncovered != null
                ? " But the paper's theorem does not cover this run: " + uncovered + "."
                : ""),
        Overhead.sentence(overhead, maxOverhead),
        uncovered,
        obstacle.orElse(null),
        printed ? null : JointRemedy.of(requirements, Edition.PRINTED, c).orElse(null),
        sharp || obstacle.isPresent()
            ? null
            : JointRemedy.of(requirements, Edition.SHARP, c).orElse(null),
        notes(c, loaded.study(), uncovered, obstacle, printed && sharp));
  }

  private static Optional<String> obstacle(RunFacts c, Edition edition) {
    Bound gap = Theorems.bound(c.postStep(), edition, Quantity.GAP);
    return gap.applies() ? Optional.empty() : Optional.of(gap.failure());
  }

  /** An edition with no conditions for this scheme promises nothing, so it is not met. */
  private static boolean allMet(List<Condition> conditions, Edition edition) {
    List<Condition> own = conditions.stream().filter(one -> one.edition() == edition).toList();
    return !own.isEmpty() && own.stream().allMatch(Condition::met);
  }

  private static boolean within(@Nullable Double overhead, @Nullable Double limit) {
    return limit == null || (overhead != null && overhead <= limit);
  }

  /** Whether the overhead passes its part of the gate. One that is unknown does not. */
  public boolean overheadWithinLimit() {
    return within(overhead, maxOverhead);
  }

  private static String verdict(boolean printed, boolean sharp) {
    if (printed == sharp) {
      return printed
          ? "This run meets the order-optimal conditions, both the paper's and the sharp ones."
          : "This run meets neither the paper's order-optimal conditions nor the sharp ones, so order-optimality is not guaranteed.";
    }
    return "The editions disagree: this run meets "
        + (printed
            ? "the paper's order-optimal conditions, but not the sharp ones."
            : "the sharp order-optimal conditions, but not the paper's.");
  }

  private static List<String> notes(
      RunFacts c,
      Study study,
      @Nullable String uncovered,
      Optional<String> obstacle,
      boolean allMet) {
    List<String> notes = new ArrayList<>();
    ConstantsSpec.Corollary hidden = study.constants().corollary();
    if (!allMet && study.algorithm().batch() instanceof Setting.Auto) {
      notes.add(
          "The batch is on auto, which seeks the least sharp bound and not these conditions. They are sufficient, not necessary, so a run can fail them and have a small overhead.");
    }
    notes.add(
        "The paper's conditions hide constants, taken here as "
            + (hidden.equals(ConstantsSpec.Corollary.UNIT)
                ? "1"
                : "the study sets them and otherwise 1")
            + ", with natural logarithms. Meeting them is a guide, not a guarantee (erratum hidden-constant).");
    long most = c.facts().stream().mostRounds(c.schedule().batch());
    if (c.schedule().rounds() < most && c.facts().lambda2() > 0) {
      notes.add(
          "The paper's conditions assume r = bρ, which is "
              + Numbers.count(most)
              + " here, but this run uses only "
              + Numbers.count(c.schedule().rounds())
              + ".");
    }
    if (uncovered != null) {
      notes.add("The theorem behind the paper's conditions does not apply: " + uncovered + ".");
    }
    notes.add(
        obstacle
            .map(
                reason ->
                    "The sharp conditions count as not met, since their bound does not apply: "
                        + reason
                        + ".")
            .orElse(
                "The sharp conditions assume a well-chosen step; the overhead takes this run's own."));
    if (c.schedule().scheme().definition().averages()) {
      notes.add("The sharp conditions and the overhead take D-SAMD with post-step averaging.");
    }
    notes.add(Edition.PROVENANCE);
    return notes;
  }
}
