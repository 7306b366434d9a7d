package io.samd.verify.audit;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.samd.core.Internal;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an audit found.
 *
 * @param falseAlarm δ, the chance that the whole audit refutes any true claim
 * @param surprises a sentence for each verdict that is not the documented one, and for each claim
 *     of the user's that is refuted or could not have failed
 * @param only null if every claim was audited
 * @param program the user's command, if it ran in place of the built-in algorithm
 */
@Internal
public record AuditResult(
    long seed,
    int effort,
    double falseAlarm,
    List<Finding> findings,
    List<String> surprises,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Only only,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String program) {
  /** The claims were picked by the starts of their ids, out of this many. */
  @Internal
  public record Only(List<String> prefixes, int of) {}

  private static final int LONGEST_NAME = 60;

  /** What an audit of only some claims covered; empty for a whole one. */
  public Optional<String> coverage() {
    return Optional.ofNullable(only)
        .map(
            part ->
                "This audit covered only %s of the %s claims: those whose ids start with %s."
                    .formatted(findings.size(), part.of(), String.join(" or ", part.prefixes())));
  }

  /** Whether this finding is one of the surprises. */
  public boolean surprising(Finding finding) {
    return surprises.stream().anyMatch(surprise -> surprise.startsWith(finding.label() + " is "));
  }

  /** Each witness as a study in YAML, by its file's name. */
  public Map<String, String> witnesses() {
    Map<String, String> files = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.witness() != null) {
        files.put(witnessName(finding), YamlWriter.write(finding.witness()));
      }
    }
    return files;
  }

  /** A file name that is safe on any system, and that no other claim has. */
  public static String witnessName(Finding finding) {
    String claim = finding.claim();
    String plain = claim.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    plain = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    boolean altered = finding.origin() == Origin.USER && !plain.equals(claim);
    return finding.origin().id()
        + "-"
        + plain
        + (altered ? "-" + Integer.toHexString(claim.hashCode()) : "")
        + ".yaml";
  }
}
