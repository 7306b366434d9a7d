package io.samd.bounds.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.Overhead;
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
 * @param gap the sharp bound, as {@link Theorems#known} gives it; null where it does not apply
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
    Bound gap = Theorems.known(planned);

    boolean own = Theorems.gap(planned).applies();
    Bound overhead = Overhead.of(planned);
    List<String> notes = new ArrayList<>();
    Theorems.promisesNothing(planned).ifPresent(notes::add);
    if (planned.printedAverage() && gap.applies()) {
      notes.add(
          own
              ? "The bound is that of D-SAMD's printed average. The overhead is that of averaging: post-step, whose bound is "
                  + Theorems.gap(planned.postStep())
                  + "."
              : "The bound and the overhead are those of D-SAMD's post-step average; set averaging: post-step to get them.");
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
        number(gap),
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
                    + " at every node."
                : ". No sharp bound covers it: " + gap.failure() + "."),
        Overhead.sentence(overhead, maxOverhead),
        List.copyOf(advice.sentences),
        notes);
  }

  private static @Nullable Double number(Bound bound) {
    return bound.applies() ? bound.value().doubleValue() : null;
  }
}
