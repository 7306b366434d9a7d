package io.samd.verify.decide;

import io.samd.core.Internal;
import io.samd.verify.Finding;
import io.samd.verify.Verdict;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts of a claim's cases, counted. */
@Internal
public final class Tally {
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private long trials;
  private int skipped;
  private boolean approximate;

  public static Tally of(Outcome outcome) {
    Tally tally = new Tally();
    tally.add(outcome);
    return tally;
  }

  public void add(Outcome outcome) {
    counts.merge(outcome.verdict(), 1, Integer::sum);
    trials += outcome.trials();
    skipped += Outcome.isSkip(outcome.reason()) ? 1 : 0;
    approximate |= outcome.verdict() == Verdict.SUPPORTED && outcome.approximate();
  }

  public int count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0);
  }

  /** How many of the cases that did not apply were declined by the user's program. */
  public int skipped() {
    return skipped;
  }

  public long trials() {
    return trials;
  }

  public boolean approximate() {
    return approximate;
  }

  public Finding.Cases cases() {
    int notVacuous =
        count(Verdict.SUPPORTED) + count(Verdict.INCONCLUSIVE) + count(Verdict.REFUTED);
    return new Finding.Cases(
        notVacuous + count(Verdict.VACUOUS) + count(Verdict.NOT_APPLICABLE),
        notVacuous,
        count(Verdict.SUPPORTED));
  }

  /**
   * The verdict when no refutation was confirmed. Cases that could not have failed support nothing.
   */
  public Verdict withoutRefutation() {
    if (count(Verdict.SUPPORTED) > 0 && count(Verdict.REFUTED) == 0) {
      return Verdict.SUPPORTED;
    }
    if (cases().notVacuous() > 0) {
      return Verdict.INCONCLUSIVE;
    }
    return count(Verdict.VACUOUS) > 0 ? Verdict.VACUOUS : Verdict.NOT_APPLICABLE;
  }

  /** As in "80 supported, 12 vacuous". */
  @Override
  public String toString() {
    return Stream.of(
            Verdict.REFUTED,
            Verdict.SUPPORTED,
            Verdict.INCONCLUSIVE,
            Verdict.VACUOUS,
            Verdict.NOT_APPLICABLE)
        .filter(verdict -> count(verdict) > 0)
        .map(verdict -> count(verdict) + " " + verdict.id())
        .collect(Collectors.joining(", "));
  }
}
