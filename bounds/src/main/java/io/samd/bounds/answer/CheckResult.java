package io.samd.bounds.answer;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.PrintedTheorem;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Schedule;
import io.samd.core.study.ConstantsSpec;
import io.samd.core.study.LoadedStudy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a run meets the order-optimal conditions.
 *
 * @param met whether it passes the gate: the conditions of {@code edition}, and {@code maxOverhead}
 *     if that is given
 * @param bound the gap whose bound samd's conditions and the overhead are those of
 * @param corollary the name of the paper's conditions; null if it has none for the scheme
 * @param overhead null where samd's bound does not apply
 * @param settings the rest of the schedule; null in a release that had only these
 * @param verdict the answer, in a sentence
 * @param overheadVerdict how far the guarantee is from one machine's, in a sentence
 * @param printedObstacle why the paper's theorem does not cover this run. On exact links, with the
 *     same data, a constant step and plain consensus, its conditions are judged all the same
 * @param printedVeto why the paper's conditions count as not met, whatever their values
 * @param sharpObstacle the same for samd's conditions
 * @param printedRemedy one change that meets all the paper's conditions at once; null if they are
 *     met, or none was found
 * @param sharpRemedy the same for samd's conditions
 * @param notes what was assumed, a sentence each
 */
@Internal
public record CheckResult(
    boolean met,
    Edition edition,
    Quantity bound,
    @Nullable String corollary,
    boolean printedMet,
    boolean sharpMet,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double overhead,
    @Nullable Double maxOverhead,
    String algorithm,
    long batch,
    long rounds,
    double step,
    @Nullable OtherSettings settings,
    List<Condition> conditions,
    String verdict,
    String overheadVerdict,
    @Nullable String printedObstacle,
    @Nullable String printedVeto,
    @Nullable String sharpObstacle,
    @Nullable String printedRemedy,
    @Nullable String sharpRemedy,
    List<String> notes) {

  /** A result that was saved without {@code bound} is about every node. */
  public CheckResult {
    bound = Objects.requireNonNullElse(bound, Quantity.GAP);
  }

  /** Judges the bound that the study's {@code minimize} names. */
  public static CheckResult of(
      LoadedStudy loaded, RunFacts c, Edition edition, @Nullable Double maxOverhead) {
    return of(
        loaded, c, edition, maxOverhead, Quantity.soughtBy(loaded.study().algorithm().minimize()));
  }

  public static CheckResult of(
      LoadedStudy loaded,
      RunFacts c,
      Edition edition,
      @Nullable Double maxOverhead,
      Quantity wanted) {
    if (maxOverhead != null) {
      Overhead.requireTarget(maxOverhead);
    }
    ConstantsSpec.Corollary hidden = loaded.study().constants().corollary();
    Schedule schedule = c.schedule();
    Quantity judged = Theorems.judged(c, wanted);
    EditionCheck printed = new EditionCheck(c, Edition.PRINTED, Quantity.GAP, hidden);
    EditionCheck sharp = new EditionCheck(c, Edition.SHARP, judged, hidden);
    CheckWording words = new CheckWording(loaded.study(), c, printed, sharp, wanted);
    Bound overhead = Overhead.of(c, wanted);
    Double number = overhead.applies() ? overhead.value().doubleValue() : null;
    return new CheckResult(
        (edition == Edition.PRINTED ? printed : sharp).met() && within(number, maxOverhead),
        edition,
        judged,
        Theorems.paper(schedule.scheme()).map(PrintedTheorem::corollary).orElse(null),
        printed.met(),
        sharp.met(),
        number,
        maxOverhead,
        schedule.scheme().id(),
        schedule.batch(),
        schedule.rounds(),
        schedule.step(),
        OtherSettings.of(schedule),
        Stream.concat(printed.conditions().stream(), sharp.conditions().stream()).toList(),
        words.verdict(),
        Overhead.sentence(c, wanted, maxOverhead),
        printed.obstacle().orElse(null),
        printed.veto().orElse(null),
        sharp.veto().orElse(null),
        printed.remedy().orElse(null),
        sharp.remedy().orElse(null),
        words.notes());
  }

  private static boolean within(@Nullable Double overhead, @Nullable Double limit) {
    return limit == null || (overhead != null && overhead <= limit);
  }

  /** Whether the overhead passes its part of the gate. One that is unknown does not. */
  public boolean overheadWithinLimit() {
    return within(overhead, maxOverhead);
  }

  /** Why this edition's conditions count as not met, whatever their values. */
  public Optional<String> veto(Edition whose) {
    return Optional.ofNullable(whose == Edition.PRINTED ? printedVeto : sharpObstacle);
  }

  /** As in "the paper's conditions (Corollary 1)", or "samd's conditions on every node's gap". */
  public String conditionsName(Edition whose) {
    return whose == Edition.SHARP
        ? "samd's conditions on " + bound.words()
        : "the paper's conditions" + (corollary == null ? "" : " (" + corollary + ")");
  }
}
