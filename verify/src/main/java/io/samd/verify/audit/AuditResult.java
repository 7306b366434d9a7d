package io.samd.verify.audit;

import io.samd.core.Internal;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What an audit found.
 *
 * @param falseAlarm δ, the chance that the whole audit refutes any true claim
 * @param surprises a sentence for each verdict that is not the documented one, and for each claim
 *     of the user's that is refuted or could not have failed
 */
@Internal
public record AuditResult(
    long seed, int effort, double falseAlarm, List<Finding> findings, List<String> surprises) {
  static final String LONG_RUNS =
      "Printed Theorem 2 is false at its own step in runs of thousands of updates, by under 1%. That is too little for this search to find, and examples/witnesses/theorem-2.yaml shows it.";

  private static final int LONGEST_NAME = 60;

  /** What is known against a claim that the search supports. */
  public List<String> caveats() {
    return findings.stream().anyMatch(finding -> finding.reason().contains(LONG_RUNS))
        ? List.of(LONG_RUNS)
        : List.of();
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
