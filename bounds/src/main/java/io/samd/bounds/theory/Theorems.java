package io.samd.bounds.theory;

import io.samd.bounds.theory.UnequalDataBound.OnLinks;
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
          new SharpGap(AdSamdAnalysis.TERMS),
          MirrorBound.spread(DSamdAnalysis.TERMS),
          MirrorBound.spread(AdSamdAnalysis.TERMS),
          MirrorBound.gap(DSamdAnalysis.TERMS),
          MirrorBound.gap(AdSamdAnalysis.TERMS),
          FailingLinksBound.spread(DSamdAnalysis.TERMS),
          FailingLinksBound.spread(AdSamdAnalysis.TERMS),
          FailingLinksBound.gap(DSamdAnalysis.TERMS),
          FailingLinksBound.gap(AdSamdAnalysis.TERMS),
          UnequalDataBound.spread(DSamdAnalysis.TERMS),
          UnequalDataBound.spread(AdSamdAnalysis.TERMS),
          UnequalDataBound.gap(DSamdAnalysis.TERMS, OnLinks.ANY, 1),
          UnequalDataBound.gap(AdSamdAnalysis.TERMS, OnLinks.EXACT, 1),
          UnequalDataBound.gap(AdSamdAnalysis.TERMS, OnLinks.FAILING, 2),
          new SpectralBound(DSamdAnalysis.TERMS),
          new SpectralBound(AdSamdAnalysis.TERMS),
          new DgdBound());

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
                (one.concerns(c) && one.failure(c).isEmpty())
                    || best(c, one.edition(), one.quantity()).equals(Optional.of(one)))
        .toList();
  }

  /**
   * The one with the least bound. If none applies, it is the one with the fewest failed hypotheses,
   * and of those the last registered, whose reason is the most particular.
   */
  public static Optional<Theorem> best(RunFacts c, Edition edition, Quantity quantity) {
    Comparator<Theorem> nearest =
        Comparator.<Theorem>comparingLong(
                one -> one.hypotheses().stream().filter(it -> !it.holds(c)).count())
            .thenComparing(one -> one.at(c.withKnownAverage()), Bound.LEAST_FIRST)
            .thenComparing(ALL::indexOf, Comparator.reverseOrder());
    return of(c.schedule().scheme(), edition, quantity).stream()
        .filter(one -> one.concerns(c))
        .min(nearest);
  }

  /** The least bound at the end of the run, or why there is none. */
  public static Bound bound(RunFacts c, Edition edition, Quantity quantity) {
    return best(c, edition, quantity)
        .map(one -> one.at(c))
        .orElseGet(() -> Bound.notApplicable(none(c.schedule().scheme(), edition, quantity)));
  }

  private static String none(Scheme scheme, Edition edition, Quantity quantity) {
    if (of(scheme).isEmpty()) {
      return "no theorem covers " + scheme.label();
    }
    return edition == Edition.PRINTED
        ? "no theorem of the paper covers " + scheme.label()
        : "no theorem covers " + quantity.words() + " under " + scheme.label();
  }

  /** samd's bound on every node's gap. */
  public static Bound gap(RunFacts c) {
    return bound(c, Edition.SHARP, Quantity.GAP);
  }

  /** samd's bound on the mean gap over nodes. It must never be set against a single node. */
  public static Bound meanGap(RunFacts c) {
    return bound(c, Edition.SHARP, Quantity.MEAN_GAP);
  }

  /** {@link #gap}, but for the post-step average where the printed one's is unknown. */
  public static Bound known(RunFacts c) {
    return known(c, Quantity.GAP);
  }

  /** The same for either gap. */
  public static Bound known(RunFacts c, Quantity gap) {
    return bound(c.withKnownAverage(), Edition.SHARP, gap);
  }

  /**
   * The gap whose bound answers for the wanted one. A bound on every node's gap holds for the mean
   * too, and stands in where the mean has none of its own. The reverse never happens.
   */
  public static Quantity judged(RunFacts c, Quantity wanted) {
    return !covered(c, wanted) && covered(c, Quantity.GAP) ? Quantity.GAP : wanted;
  }

  /** Whether samd has a bound on this quantity whose hypotheses hold. It evaluates none. */
  public static boolean covered(RunFacts c, Quantity quantity) {
    return of(c.schedule().scheme(), Edition.SHARP, quantity).stream()
        .anyMatch(one -> one.concerns(c) && one.failure(c).isEmpty());
  }

  /** Says so if the bound on every node's gap is above the gap that the run starts with. */
  public static Optional<String> promisesNothing(RunFacts c) {
    return promisesNothing(c, Quantity.GAP);
  }

  /** The same for either gap. */
  public static Optional<String> promisesNothing(RunFacts c, Quantity quantity) {
    Bound gap = known(c, quantity);
    return c.facts().initialGap().stream()
        .filter(start -> gap.applies() && gap.value().doubleValue() > start)
        .mapToObj(
            start ->
                "samd's bound on %s promises no progress: the run starts at a gap of %s."
                    .formatted(quantity.words(), Numbers.brief(start)))
        .findAny();
  }
}
