package io.samd.verify.audit;

import static io.samd.verify.Fixtures.find;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.Progress;
import io.samd.verify.Finding;
import io.samd.verify.Fixtures;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Verification;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs every jqwik property of the paper and of the sharp edition, as the command does. */
class AuditTest {
  private static AuditResult result;

  @BeforeAll
  static void audit() {
    result = new Audit(2026, 1, Verification.FALSE_ALARM, 2, Progress.SILENT).ofPaper(List.of());
  }

  @Test
  void itRefutesWhatIsFalseAndSupportsTheRest() {
    assertThat(result.findings().stream().filter(finding -> finding.verdict() != Verdict.SUPPORTED))
        .allMatch(finding -> finding.verdict() == Verdict.REFUTED)
        .map(Finding::label)
        .containsExactly(
            "prox-lipschitz/p-norm (printed)",
            "prox-lipschitz/entropy (printed)",
            "theorem-1 (printed)",
            "theorem-2 (printed)");
    assertThat(result.surprises()).isEmpty();
    assertThat(result.coverage()).isEmpty();
  }

  @Test
  void everySupportedClaimMetCasesThatCouldHaveBrokenIt() {
    assertThat(result.findings())
        .filteredOn(finding -> finding.verdict() == Verdict.SUPPORTED)
        .hasSize(47)
        .allSatisfy(finding -> assertThat(finding.cases().notVacuous()).isGreaterThanOrEqualTo(30));
  }

  @Test
  void theClimbFindsHowTightEachBoundIs() {
    assertThat(find(result.findings(), "lemma-3/second-moment (sharp)").ratio())
        .isCloseTo(1, within(0.1));
    assertThat(find(result.findings(), "lemma-4/second-moment (sharp)").ratio())
        .isCloseTo(1, within(0.1));
    assertThat(find(result.findings(), "theorem-1 (sharp)").ratio()).isBetween(0.9, 1.01);
    assertThat(find(result.findings(), "lemma-3/second-moment (printed)").ratio()).isLessThan(0.02);
  }

  @Test
  void eachOfSamdsBoundsOnAGapIsMoreThanHalfAttained() {
    assertThat(result.findings())
        .filteredOn(finding -> finding.origin() == Origin.SHARP)
        .filteredOn(finding -> !finding.claim().endsWith("-moment"))
        .hasSize(12)
        .allSatisfy(finding -> assertThat(finding.ratio()).as(finding.label()).isGreaterThan(0.5));
  }

  @Test
  void eachWitnessIsSmallAndReplays() {
    assertThat(result.witnesses()).hasSize(4);
    for (Finding finding : result.findings()) {
      if (finding.witness() != null) {
        String file = result.witnesses().get(AuditResult.witnessName(finding));
        Finding replayed = find(Fixtures.verify(Fixtures.study(file)), finding.label());

        assertThat(file).hasSizeLessThan(1000);
        assertThat(replayed.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(replayed.erratum()).isEqualTo(finding.erratum());
      }
    }
  }

  @Test
  void aClaimAloneOnOneThreadGetsTheSameFinding() {
    AuditResult alone =
        new Audit(2026, 1, Verification.FALSE_ALARM, 1, Progress.SILENT)
            .ofPaper(List.of("lemma-1", "prox-lipschitz/entropy"));

    assertThat(alone.findings()).hasSize(3).isSubsetOf(result.findings());
  }

  @Test
  void aVerdictThatIsNotTheDocumentedOneIsASurprise() {
    assertThat(Audit.surprise(find(result.findings(), "theorem-1 (sharp)"), Verdict.REFUTED))
        .contains("theorem-1 (sharp) is supported, but is documented as refuted.");
    assertThat(Audit.surprise(find(result.findings(), "theorem-1 (printed)"), Verdict.SUPPORTED))
        .isPresent();
  }

  @Test
  void theManualDocumentsEachVerdict() {
    for (Finding finding : result.findings()) {
      String id = finding.claim().replaceFirst("/(max-norm|a?d-samd).*", "");
      assertThat(Fixtures.row("audit.adoc", "`" + id + "`, " + finding.origin().id()))
          .as(finding.label())
          .last()
          .asString()
          .contains(finding.verdict().id());
    }
  }
}
