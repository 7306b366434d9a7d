package io.samd.bounds.theory;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Scheme;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The registry of theorems. A scheme that has none here has no bound. */
@Internal
public final class Theorems {
  private static final List<Theorem> ALL =
      List.of(
          new Lemma3(),
          new Theorem1(),
          new Lemma4(),
          new Theorem2(),
          new SharpSpread(DSamdAnalysis.TERMS),
          new SharpSpread(AdSamdAnalysis.TERMS),
          new SharpGap(DSamdAnalysis.TERMS),
          new SharpGap(AdSamdAnalysis.TERMS));

  private Theorems() {}

  public static List<Theorem> all() {
    return ALL;
  }

  public static List<Theorem> of(Scheme scheme) {
    return ALL.stream().filter(one -> one.scheme() == scheme).toList();
  }

  public static List<Theorem> of(Scheme scheme, Edition edition, Quantity quantity) {
    return of(scheme).stream()
        .filter(one -> one.edition() == edition && one.quantity() == quantity)
        .toList();
  }

  /** The schemes that have a theorem. */
  public static List<Scheme> schemes() {
    return ALL.stream().map(Theorem::scheme).distinct().toList();
  }

  /** The schemes for which samd has a bound on this quantity. */
  public static List<Scheme> schemes(Quantity quantity) {
    return schemes().stream().filter(one -> !of(one, Edition.SHARP, quantity).isEmpty()).toList();
  }

  /** The paper's theorem on this scheme's gap. */
  public static Optional<PrintedTheorem> paper(Scheme scheme) {
    return of(scheme).stream()
        .filter(PrintedTheorem.class::isInstance)
        .map(PrintedTheorem.class::cast)
        .findAny();
  }

  /** Those that apply to the run and, for a quantity that has none, the {@link #best}. */
  public static List<Theorem> about(RunFacts c) {
    return of(c.schedule().scheme()).stream()
        .filter(
            one ->
                one.failure(c).isEmpty()
                    || best(c, one.edition(), one.quantity()).equals(Optional.of(one)))
        .toList();
  }

  /** The one with the least bound or, if none applies, with the fewest failed hypotheses. */
  public static Optional<Theorem> best(RunFacts c, Edition edition, Quantity quantity) {
    Comparator<Theorem> nearest =
        Comparator.comparingLong(
            one -> one.hypotheses().stream().filter(it -> !it.holds(c)).count());
    return of(c.schedule().scheme(), edition, quantity).stream()
        .min(nearest.thenComparing(one -> one.at(c.withKnownAverage()), Bound.LEAST_FIRST));
  }

  /** The least bound at the end of the run, or why there is none. */
  public static Bound bound(RunFacts c, Edition edition, Quantity quantity) {
    return best(c, edition, quantity)
        .map(one -> one.at(c))
        .orElseGet(() -> Bound.notApplicable("no theorem covers " + c.schedule().scheme().label()));
  }

  /** samd's bound on every node's gap. */
  public static Bound gap(RunFacts c) {
    return bound(c, Edition.SHARP, Quantity.GAP);
  }

  /** The same, but for the post-step average where the printed one's is unknown. */
  public static Bound known(RunFacts c) {
    return gap(c.withKnownAverage());
  }

  /** Says so if the bound is above the gap that the run starts with. */
  public static Optional<String> promisesNothing(RunFacts c) {
    Bound gap = known(c);
    return c.facts().initialGap().stream()
        .filter(start -> gap.applies() && gap.value().doubleValue() > start)
        .mapToObj(Numbers::brief)
        .map("samd's bound promises no progress: the run starts at a gap of %s."::formatted)
        .findAny();
  }
}
