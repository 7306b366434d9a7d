package io.samd.verify.decide;

import io.samd.core.Internal;
import io.samd.verify.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one case of one claim.
 *
 * @param sides null when nothing was observed
 * @param approximate whether support rests on a normal approximation
 */
@Internal
public record Outcome(
    Verdict verdict, @Nullable Sides sides, long trials, boolean approximate, String reason) {
  private static final String SKIPPED = "The program skipped this run: ";

  /** For a run that the user's program declined. */
  public static Outcome skipped(String why) {
    return new Outcome(Verdict.NOT_APPLICABLE, null, 0, false, SKIPPED + why);
  }

  /** Whether an outcome's or a finding's reason is that of a declined run. */
  public static boolean isSkip(String reason) {
    return reason.startsWith(SKIPPED);
  }

  /** The hypothesis that fails is given as a clause. */
  public static Outcome notApplicable(String hypothesis) {
    return new Outcome(
        Verdict.NOT_APPLICABLE, null, 0, false, "It does not apply: " + hypothesis + ".");
  }

  /**
   * For a case with no randomness. {@code what} starts the sentence, and is followed by the two
   * sides.
   */
  public static Outcome exact(Sides sides, String what) {
    return new Outcome(
        sides.ratio() > 1 ? Verdict.REFUTED : Verdict.SUPPORTED,
        sides,
        1,
        false,
        what + " " + sides + ".");
  }

  /** The same for an expectation that was summed, and so took no trial. */
  public static Outcome computed(Sides sides, String what) {
    Outcome exact = exact(sides, what);
    return new Outcome(exact.verdict, sides, 0, false, exact.reason);
  }

  public Outcome adding(String sentence) {
    return new Outcome(verdict, sides, trials, approximate, reason + " " + sentence);
  }

  public boolean refuted() {
    return verdict == Verdict.REFUTED;
  }

  /** Whether this case could have failed. */
  public boolean informative() {
    return verdict != Verdict.NOT_APPLICABLE && verdict != Verdict.VACUOUS;
  }

  public double ratio() {
    return sides == null ? 0 : sides.ratio();
  }
}
