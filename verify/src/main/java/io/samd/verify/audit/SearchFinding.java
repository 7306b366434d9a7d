package io.samd.verify.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.theory.Erratum;
import io.samd.core.Numbers;
import io.samd.core.Release;
import io.samd.core.io.Json;
import io.samd.verify.Finding;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.ClaimContext;
import io.samd.verify.claim.ErratumAttribution;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Tally;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The finding that a search ends with. */
final class SearchFinding {
  private final Claim claim;
  private final Tally tally;
  private final String searched;
  private final @Nullable Map<String, List<Double>> ranges;

  /** The words count the cases that are in the tally now, which are the generated ones. */
  SearchFinding(Claim claim, Tally tally, int climbed, @Nullable Map<String, List<Double>> ranges) {
    this.ranges = ranges;
    this.claim = claim;
    this.tally = tally;
    int tried = tally.cases().tried();
    searched =
        Numbers.count(tried)
            + (tried == 1 ? " generated case (" : " generated cases (")
            + tally
            + (tally.skipped() == 0
                ? ""
                : "; the program skipped " + Numbers.count(tally.skipped()))
            + ")"
            + (climbed == 0 ? "" : " and " + Numbers.count(climbed) + " steps of climbing");
  }

  /** With {@code doubt}, some case seemed to exceed the bound, so the claim is not supported. */
  Finding unrefuted(GeneratedCase tightest, boolean doubt) {
    String reason;
    if (doubt) {
      reason =
          "A case seemed to exceed the bound, but fresh trials did not confirm it, after "
              + searched
              + ". The tightest case";
    } else if (tally.cases().notVacuous() == 0) {
      reason =
          "Nothing was checked: the claim could not have failed in any of "
              + searched
              + ". One of them";
    } else {
      reason = "No counterexample was found in " + searched + ". The tightest case";
    }
    return finding(
        tightest,
        doubt ? Verdict.INCONCLUSIVE : tally.withoutRefutation(),
        reason + evidence(tightest),
        null,
        null);
  }

  /** Nothing refuted the claim, but part of what it claims was never tried. */
  Finding incomplete(GeneratedCase tightest, String gap) {
    String reason = gap + " Elsewhere no counterexample was found, in " + searched + ".";
    return finding(tightest, Verdict.INCONCLUSIVE, reason, null, null);
  }

  Finding refuted(GeneratedCase worst, GeneratedCase witness, Budget budget) {
    boolean milder = worst.outcome().ratio() > witness.outcome().ratio();
    return refutation(
        milder ? worst : witness,
        witness,
        "Refuted in a search of "
            + searched
            + ". The shrunk witness"
            + evidence(witness)
            + (milder ? " The worst case found gave " + worst.outcome().sides() + "." : ""),
        budget);
  }

  Finding replayed(GeneratedCase known, Budget budget) {
    return refutation(
        known,
        known,
        "A search of "
            + searched
            + " found no counterexample, so the known one was run again on fresh seeds. It"
            + evidence(known),
        budget);
  }

  private Finding refutation(
      GeneratedCase shown, GeneratedCase witness, String reason, Budget budget) {
    ObjectNode study =
        Json.MAPPER
            .createObjectNode()
            .put("formatVersion", Release.FORMAT_VERSION)
            .put("title", "Witness against " + claim.id() + " (" + claim.origin().id() + ")");
    study.setAll(witness.tree());
    if (witness.outcome().trials() > 1) {
      study.put("trials", witness.outcome().trials());
    }
    Erratum erratum =
        ErratumAttribution.of(
            claim, Objects.requireNonNull(witness.context()), witness.outcome(), budget);
    return finding(shown, Verdict.REFUTED, reason, erratum, study);
  }

  private String evidence(GeneratedCase shown) {
    return (claim.about().needsRun() && shown.context() != null
            ? " has " + shown.describe() + ". "
            : ": ")
        + shown.outcome().reason();
  }

  private Finding finding(
      GeneratedCase shown,
      Verdict verdict,
      String reason,
      @Nullable Erratum erratum,
      @Nullable JsonNode witness) {
    Outcome seen = shown.outcome();
    ClaimContext context = shown.context();
    return claim.finding(
        new Outcome(verdict, seen.sides(), seen.trials(), seen.approximate(), reason),
        tally,
        context == null ? null : claim.floor(context, seen),
        ranges,
        erratum,
        witness);
  }
}
