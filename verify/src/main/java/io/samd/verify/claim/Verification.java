package io.samd.verify.claim;

import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.study.ClaimSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.Finding;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Tally;
import io.samd.verify.decide.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Do the assumptions, lemmas and theorems hold on one study, and the user's own claims? */
@Internal
public final class Verification {
  /** δ: the chance that a whole run refutes any true claim. */
  public static final double FALSE_ALARM = 1e-6;

  private Verification() {}

  public static List<Finding> of(
      LoadedStudy loaded, Schedule schedule, int threads, Progress progress) {
    return of(loaded, schedule, null, FALSE_ALARM, threads, progress);
  }

  /**
   * The findings depend on the study and its seed, and not on the threads.
   *
   * @param own a user's algorithm, to run in place of the study's; no theorem is applied to it
   */
  public static List<Finding> of(
      LoadedStudy loaded,
      Schedule schedule,
      @Nullable Algorithm own,
      double falseAlarm,
      int threads,
      Progress progress) {
    try (Workers workers = new Workers(threads)) {
      ClaimContext context =
          new ClaimContext(
              loaded, schedule, new ClaimContext.Manner(workers, progress, own, false));
      List<Claim> claims = new ArrayList<>(Claims.of(context));
      for (ClaimSpec spec : loaded.study().claims()) {
        UserClaim claim = UserClaim.of(spec);
        claim.requireDefined(context.runFacts().values());
        claims.add(claim.claim());
      }
      return check(context, claims, falseAlarm);
    }
  }

  /** Decides the claims in order, with δ split evenly over them. */
  public static List<Finding> check(ClaimContext context, List<Claim> claims, double falseAlarm) {
    Progress progress = context.manner().progress();
    Budget budget =
        Budget.upTo(context.loaded().study().trials(), falseAlarm).splitOver(claims.size());
    List<Finding> findings = new ArrayList<>();

    for (Claim claim : claims) {
      progress.update("verifying", findings.size(), claims.size());
      Outcome outcome =
          brokenHypothesis(claim, findings)
              .map(id -> Outcome.notApplicable(id + " is refuted"))
              .orElseGet(() -> claim.on(context, budget));
      findings.add(
          claim.finding(
              outcome,
              Tally.of(outcome),
              claim.floor(context, outcome),
              null,
              ErratumAttribution.of(claim, context, outcome, budget),
              null));
    }
    progress.update("verifying", claims.size(), claims.size());
    return findings;
  }

  /**
   * A result that rests on a refuted assumption says nothing. Lemma 1 counts as one, since it is
   * what vouches for C.
   */
  private static Optional<String> brokenHypothesis(Claim claim, List<Finding> earlier) {
    if (claim.users()
        || claim.about() == Claim.About.STABILITY
        || !(claim.about().needsRun() || claim.id().startsWith("lemma-"))) {
      return Optional.empty();
    }
    List<String> ofNoise = List.of(Claims.UNBIASED.id(), Claims.VARIANCE.id(), Claims.LEMMA_1.id());
    return earlier.stream()
        .filter(finding -> finding.verdict() == Verdict.REFUTED)
        .map(Finding::claim)
        .filter(
            id ->
                ofNoise.contains(id)
                    || (claim.about().needsWeights() && id.startsWith("assumption/mixing/"))
                    || (claim.about().needsRun() && id.startsWith("assumption/")))
        .findFirst();
  }

  /** The total in words, and how many claims were really tested. */
  public static String summary(List<Finding> findings) {
    Tally tally = new Tally();
    findings.forEach(finding -> tally.add(new Outcome(finding.verdict(), null, 0, false, "")));
    int checked = tally.cases().notVacuous();
    return findings.size()
        + (findings.size() == 1 ? " claim: " : " claims: ")
        + tally
        + ". "
        + (checked == 0
            ? "Nothing was really tested: each claim does not apply, or its bound is too large to break."
            : checked == findings.size()
                ? "Each was really tested."
                : "Only "
                    + checked
                    + (checked == 1 ? " was" : " were")
                    + " really tested: the rest do not apply, or their bounds are too large to break.");
  }
}
