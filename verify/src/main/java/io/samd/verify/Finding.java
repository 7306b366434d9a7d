package io.samd.verify;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one claim, with its evidence. Over many cases, the two sides are those of the case
 * with the largest ratio.
 *
 * @param claim its id, such as {@code lemma-2/mean-noise}, or the name that a user gave it
 * @param ratio observed over bound; null when nothing was observed
 * @param statement the claim in one line of plain text
 * @param reason why the verdict is what it is, in whole sentences
 * @param observed the left side, less the allowance for rounding
 * @param bound the right side, as a decimal string since it can pass 10³⁰⁸
 * @param standardError that of {@code observed}, where trials are random; 0 for an exact
 *     expectation
 * @param limit for a supported claim, "rigorous" or "normal-approximate"
 * @param trials how many the verdict used, over all cases
 * @param floor for a bound on the gap, the gap of the hardest known problem with the same constants
 * @param floorProblem that problem: "quadratic", "linear" or "huber"
 * @param ranges in an audit, the lowest and highest value of each quantity over the cases searched
 * @param erratum the id of the known fault that explains a refuted printed claim
 * @param witness a study on which {@code verify} refutes the claim again
 */
@Internal
@JsonIgnoreProperties(ignoreUnknown = true)
public record Finding(
    String claim,
    @JsonProperty("edition") Origin origin,
    Verdict verdict,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double ratio,
    String statement,
    String reason,
    @Nullable Double observed,
    @Nullable String bound,
    @Nullable Double standardError,
    @Nullable String limit,
    long trials,
    Cases cases,
    @Nullable Double floor,
    @Nullable String floorProblem,
    @Nullable Map<String, List<Double>> ranges,
    @Nullable String erratum,
    @Nullable JsonNode witness) {
  /**
   * How many cases were tried, how many of them could have failed, and how many of those were
   * supported.
   */
  @Internal
  public record Cases(int tried, int notVacuous, int supported) {}

  /** Whether this fails a verification. A known erratum does so only when that is strict. */
  public boolean fails(boolean strict) {
    // The paper says itself that the entropy prox is not Lipschitz, so that needs no erratum.
    boolean known =
        erratum != null || (origin == Origin.PRINTED && claim.equals("prox-lipschitz/entropy"));
    return verdict == Verdict.REFUTED && (strict || !known);
  }

  /** Whether this is a claim of the user's that is anything but supported. */
  public boolean lacksSupport() {
    return origin == Origin.USER && verdict != Verdict.SUPPORTED;
  }

  /** What {@link #floor} means, so that nobody takes it for a floor under their own run. */
  public Optional<String> floorSentence() {
    // The first release knew only quadratics.
    String problem = floorProblem == null ? "quadratic" : floorProblem.replace("huber", "Huber");
    return Optional.ofNullable(floor)
        .map(
            gap ->
                "No bound for every problem with these constants could be below "
                    + Numbers.brief(gap)
                    + ", since a "
                    + problem
                    + " problem reaches that gap. Your own problem may do far better.");
  }

  /** The {@link #ranges} in a sentence. */
  public @Nullable String searched() {
    if (ranges == null || ranges.isEmpty()) {
      return null;
    }
    return ranges.entrySet().stream()
        .map(
            range ->
                range.getKey()
                    + " "
                    + range.getValue().stream()
                        .map(end -> Numbers.digits(end, 6))
                        .distinct()
                        .collect(Collectors.joining(" to ")))
        .collect(Collectors.joining("; ", "Searched: ", "."));
  }

  /** The id with its edition, which together are unique in a run. */
  public String label() {
    return claim + " (" + origin.id() + ")";
  }
}
