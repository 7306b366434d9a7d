package io.samd.verify.kit;

import io.samd.core.read.yaml.YamlWriter;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Verification;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What some checks found. Getting it asserts nothing; {@link #assertHolds} does. */
public final class Evidence {
  private final List<Finding> findings;
  private final long seed;
  private final String given;

  /** {@code given} shows what was checked, where the findings do not. */
  Evidence(List<Finding> findings, long seed, String given) {
    this.given = given;
    this.findings = List.copyOf(findings);
    this.seed = seed;
  }

  /** Each check's verdict, under its id and edition, as in {@code "lemma-1 (printed)"}. */
  public Map<String, Verdict> verdicts() {
    Map<String, Verdict> verdicts = new LinkedHashMap<>();
    findings.forEach(finding -> verdicts.put(finding.label(), finding.verdict()));
    return Collections.unmodifiableMap(verdicts);
  }

  /** The checks that are refuted, apart from printed claims whose fault is known. */
  public List<String> failures() {
    return failed().stream().map(Finding::label).toList();
  }

  /**
   * Passes when nothing is refuted, and something could have been.
   *
   * @throws AssertionError with both sides, the seed and the shrunk case of each failure
   */
  public void assertHolds() {
    if (!failed().isEmpty()) {
      throw new AssertionError(describe(failed()));
    }
    if (findings.stream().allMatch(finding -> finding.cases().notVacuous() == 0)) {
      throw new AssertionError(toString());
    }
  }

  /**
   * Passes when {@link #assertHolds} does and each of the study's own claims is supported, as
   * {@code samd verify --require-support} asks.
   *
   * @throws AssertionError also for a claim that is inconclusive, vacuous or not applicable, and if
   *     there are no such claims
   */
  public void assertSupported() {
    assertHolds();
    List<Finding> own =
        findings.stream().filter(finding -> finding.origin() == Origin.USER).toList();
    if (own.isEmpty()) {
      throw new AssertionError(
          "There is no claim of yours to support. Give the study claims, and check it with Checks.study.");
    }
    List<Finding> lacking = own.stream().filter(Finding::lacksSupport).toList();
    if (!lacking.isEmpty()) {
      throw new AssertionError(describe(lacking));
    }
  }

  /** Every finding with its evidence. */
  @Override
  public String toString() {
    return describe(findings);
  }

  private List<Finding> failed() {
    return findings.stream().filter(finding -> finding.fails(false)).toList();
  }

  private String describe(List<Finding> shown) {
    StringBuilder text =
        new StringBuilder(Verification.summary(findings) + " Seed: " + seed + ".\n");
    for (Finding finding : shown) {
      text.append('\n')
          .append(
              finding.label() + " is " + finding.verdict().id() + ": " + finding.statement() + "\n")
          .append(finding.reason().indent(2));
      if (finding.witness() != null) {
        text.append(YamlWriter.write(finding.witness()).indent(4));
      }
    }
    return given.isEmpty() ? text.toString() : text + "\nThe case:\n" + given.indent(2);
  }
}
