package io.samd.bounds.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Overhead;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Schedule;
import io.samd.core.study.LoadedStudy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best run that a study allows, and how far the study can be pushed.
 *
 * @param gap samd's bound on every node's gap, as {@link Theorems#known} gives it; null where it
 *     does not apply
 * @param meanGap the same for the mean over nodes, where the plan rests on it
 * @param bound which of the two the overhead and the limits are those of
 * @param reached whether the overhead is within {@code maxOverhead}
 * @param minimumRatio the slowest links that reach it; null, like the next two, where none was
 *     found
 * @param aloneGap the sharp bound for a node that ignores the others
 * @param fixed the keys of {@code algorithm} that the study fixes
 * @param verdict the plan, in a sentence
 * @param advice what can or should change, a sentence each
 */
@Internal
public record PlanResult(
    String algorithm,
    long batch,
    long rounds,
    double step,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double gap,
    @Nullable Double meanGap,
    @Nullable Quantity bound,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double overhead,
    double maxOverhead,
    boolean reached,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double minimumRatio,
    @Nullable Long minimumSamples,
    @Nullable Long maximumNodes,
    @Nullable Double aloneGap,
    boolean betterAlone,
    List<String> fixed,
    List<WeightChoice> weights,
    String verdict,
    String overheadVerdict,
    List<String> advice,
    List<String> notes) {

  public static final double DEFAULT_MAX_OVERHEAD = 2;

  public static PlanResult of(LoadedStudy loaded, double maxOverhead) {
    Overhead.requireTarget(maxOverhead);
    return of(loaded, AlgorithmResolver.resolve(loaded).runFacts(), maxOverhead);
  }

  /** For a study that has been resolved already. */
  public static PlanResult of(LoadedStudy loaded, RunFacts planned, double maxOverhead) {
    Choices choices = Choices.of(loaded.study().algorithm());
    PlanAdvice advice = new PlanAdvice(loaded, choices, planned, maxOverhead);
    Schedule schedule = planned.schedule();
    Quantity judged = Theorems.judged(planned, choices.quantity());
    // Where no bound covers every node, one on the mean is still worth telling.
    Quantity shown =
        Theorems.covered(planned, judged) || !Theorems.covered(planned, Quantity.MEAN_GAP)
            ? judged
            : Quantity.MEAN_GAP;
    Bound gap = Theorems.known(planned, shown);
    boolean own = Theorems.bound(planned, Edition.SHARP, shown).applies();
    Bound overhead = choices.overhead(planned);
    List<String> notes = new ArrayList<>();
    Theorems.promisesNothing(planned, shown).ifPresent(notes::add);
    if (planned.printedAverage() && gap.applies()) {
      notes.add(
          own
              ? "The bound and the overhead are those of the printed average, which has x(1) in it. With averaging: post-step the bound is "
                  + Theorems.known(planned.postStep(), shown)
                  + "."
              : "The bound and the overhead are those of the post-step average; set averaging: post-step to get them.");
    }
    if (shown != judged) {
      notes.add(
          "For the overhead and the limits of the bound on the mean, set minimize: mean-bound.");
    }
    if (loaded.network().spec().lambda2() != null) {
      notes.add(
          "With only λ₂ given, the weights cannot be compared, and an odd r cannot be checked for stability.");
    }
    return new PlanResult(
        schedule.scheme().id(),
        schedule.batch(),
        schedule.rounds(),
        schedule.step(),
        number(Theorems.known(planned)),
        shown == Quantity.MEAN_GAP ? number(gap) : null,
        judged,
        number(overhead),
        maxOverhead,
        advice.reached,
        advice.ratio,
        advice.samples,
        advice.nodes,
        advice.aloneGap,
        advice.betterAlone,
        choices.fixedKeys(),
        WeightChoice.all(loaded, choices, planned),
        "Run "
            + planned.describe()
            + (gap.applies()
                ? (own ? "" : ", averaging post-step")
                    + ": the expected gap is then at most "
                    + gap
                    + (shown == Quantity.GAP
                        ? " at every node."
                        : " in the mean over nodes. One node's may be larger.")
                : ". No bound covers it: " + gap.failure() + "."),
        Overhead.sentence(planned, choices.quantity(), maxOverhead),
        List.copyOf(advice.sentences),
        notes);
  }

  private static @Nullable Double number(Bound bound) {
    return bound.applies() ? bound.value().doubleValue() : null;
  }
}
