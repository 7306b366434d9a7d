package io.samd.reports.page;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.theory.Erratum;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Text;
import io.samd.reports.markup.Tone;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.audit.AuditResult;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each claim's verdict, tightness and witness. */
@Internal
public final class FindingsSection {
  private static final int WITNESS_LINES = 40;

  private FindingsSection() {}

  public static void write(Document document, List<Finding> findings) {
    document.section("claims", "Claims");
    if (findings.stream().allMatch(finding -> finding.verdict() == Verdict.NOT_APPLICABLE)) {
      document.paragraph("No claim could be tested.");
      findings.stream()
          .collect(
              Collectors.groupingBy(
                  Finding::reason,
                  LinkedHashMap::new,
                  Collectors.mapping(Finding::claim, Collectors.toCollection(LinkedHashSet::new))))
          .forEach(
              (reason, claims) ->
                  document.paragraph(
                      badge(Verdict.NOT_APPLICABLE)
                          .then(reason)
                          .over(Text.aside(String.join(", ", claims)))));
      return;
    }
    document.paragraph(
        "A claim's tightness is the observed value divided by its bound, or the largest such ratio over many cases: near 1 the bound is tight, and near 0 it is loose. In the evidence, ± is one standard error.");
    group(
        document,
        "The run itself",
        findings,
        finding -> finding.origin() == Origin.DEFINITION && !assumption(finding));
    group(document, "Your own claims", findings, finding -> finding.origin() == Origin.USER);

    group(
        document,
        "samd's bounds",
        findings,
        finding -> finding.origin() == Origin.SHARP && !assumption(finding));
    group(
        document,
        "The paper's claims",
        findings,
        finding -> finding.origin() == Origin.PRINTED && !assumption(finding));
    group(document, "The assumptions", findings, FindingsSection::assumption);
    for (Finding finding : findings) {
      if (finding.witness() != null) {
        witness(document, finding, finding.witness());
      }
    }
    document.subsection("What the verdicts mean");
    document.table(
        "1,5",
        List.of("Verdict", "Meaning"),
        Stream.of(Verdict.values())
            .map(verdict -> List.of(badge(verdict), Text.of(meaning(verdict))))
            .toList());
  }

  private static boolean assumption(Finding finding) {
    return finding.origin() != Origin.USER && finding.claim().startsWith("assumption/");
  }

  private static void group(
      Document document, String heading, List<Finding> findings, Predicate<Finding> member) {
    List<List<Text>> rows =
        findings.stream()
            .filter(member)
            .sorted(Comparator.comparing(finding -> finding.verdict() != Verdict.REFUTED))
            .map(FindingsSection::row)
            .toList();
    if (!rows.isEmpty()) {
      document.subsection(heading);
      document.table("27,14,11,48", List.of("Claim", "Verdict", "Tightness", "Evidence"), rows);
    }
  }

  private static List<Text> row(Finding finding) {
    Text evidence = Text.of(finding.reason());
    for (String aside :
        Stream.concat(Stream.ofNullable(finding.searched()), finding.floorSentence().stream())
            .toList()) {
      evidence = evidence.over(Text.aside(aside));
    }
    for (Erratum erratum : Erratum.values()) {
      if (erratum.id().equals(finding.erratum())) {
        evidence = evidence.over(Text.aside("Erratum " + erratum.id() + ": " + erratum.fault()));
      }
    }
    if (finding.verdict() == Verdict.REFUTED) {
      evidence =
          evidence.over(
              Text.aside(
                  finding.witness() == null
                      ? "The counterexample is this study, which samd verify replays."
                      : "The counterexample is below."));
    }
    Text statement =
        finding.origin() == Origin.USER
            ? Text.of(finding.statement())
            : Text.scripted(finding.statement());
    return List.of(
        Text.of(finding.claim()).over(Text.aside(statement)),
        badge(finding.verdict()),
        Text.of(tightness(finding)),
        evidence);
  }

  private static String tightness(Finding finding) {
    if (finding.ratio() == null || finding.verdict() == Verdict.NOT_APPLICABLE) {
      return "–";
    }
    boolean underflow =
        finding.ratio() == 0 && finding.observed() != null && finding.observed() > 0;
    return underflow ? "< 1e-300" : Numbers.digits(finding.ratio(), 3);
  }

  private static void witness(Document document, Finding finding, JsonNode witness) {
    document.subsection("A counterexample to " + Words.claim(finding));
    List<String> lines = YamlWriter.write(witness).lines().toList();
    if (lines.size() > WITNESS_LINES) {
      document.remark("These are its first " + WITNESS_LINES + " lines.");
    }
    document.paragraph(
        Text.of("The audit saved this study in the report's folder, to replay with")
            .then(Text.code("samd verify witnesses/" + AuditResult.witnessName(finding))));
    document.listing(lines.stream().limit(WITNESS_LINES).collect(Collectors.joining("\n")));
  }

  private static Text badge(Verdict verdict) {
    Tone tone =
        switch (verdict) {
          case SUPPORTED -> Tone.GOOD;
          case REFUTED -> Tone.BAD;
          case INCONCLUSIVE, VACUOUS -> Tone.CAUTION;
          case NOT_APPLICABLE -> Tone.NEUTRAL;
        };
    return Text.badge(tone, verdict.id().replace('-', ' '));
  }

  private static String meaning(Verdict verdict) {
    return switch (verdict) {
      case SUPPORTED ->
          "What was observed is below the bound, with confidence. That is evidence, not a proof.";
      case REFUTED ->
          "What was observed exceeds the bound by more than chance or rounding can explain.";
      case INCONCLUSIVE ->
          "The trials ran out before the test could decide. If the true value equals the bound, no number of trials can.";
      case VACUOUS -> "The bound is so large that nothing could exceed it, so it says nothing.";
      case NOT_APPLICABLE ->
          "One of the claim's hypotheses does not hold, so it makes no promise here.";
    };
  }
}
