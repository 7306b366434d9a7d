package io.samd.verify.kit;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Progress;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.core.sim.Run;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.Finding;
import io.samd.verify.Verdict;
import io.samd.verify.audit.CounterexampleSearch;
import io.samd.verify.audit.Effort;
import io.samd.verify.audit.StudySpace;
import io.samd.verify.claim.AlgorithmClaims;
import io.samd.verify.claim.Claim;
import io.samd.verify.claim.ClaimContext;
import io.samd.verify.claim.Claims;
import io.samd.verify.claim.Verification;
import io.samd.verify.conform.CaseSpace;
import io.samd.verify.conform.Conformance;
import io.samd.verify.conform.Conformer;
import io.samd.verify.conform.Conformer.Check;
import io.samd.verify.conform.RunComparison;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kit's checks of an implementation: first against the reference, then against the theory.
 *
 * @param tolerance 0 for double precision
 */
record ImplementationChecks(Algorithm implementation, long seed, int effort, double tolerance) {
  private static final Effort MOMENTS = Effort.sampling(6, 2000);
  private static final Effort BOUNDS = Effort.sampling(25, 100);

  /**
   * The rest is left for the comparisons, whose only random part is the watch for reused samples.
   */
  private static final double FALSE_ALARM = 0.99 * Verification.FALSE_ALARM;

  private static final Outcome LOW_PRECISION =
      Outcome.notApplicable(
          "it allows only for the rounding of double precision, and a wider tolerance is set");

  List<Finding> onGeneratedCases(CaseSpace cases) {
    List<Finding> findings = new ArrayList<>();
    for (Check check : Check.values()) {
      findings.add(
          finding(check, conformer(check).onGeneratedCases(cases, seed, effort, Progress.SILENT)));
    }
    List<Claim> claims =
        Theorems.paper(cases.scheme()).isEmpty() || !cases.mirrors().contains("euclidean")
            ? List.of()
            : ofTheory(cases.scheme());
    for (Claim claim : claims) {
      findings.add(
          lowPrecision()
              ? claim.finding(LOW_PRECISION)
              : search(claim, cases.scheme(), FALSE_ALARM / claims.size()));
    }
    return findings;
  }

  List<Finding> on(LoadedStudy loaded, Schedule schedule) {
    List<Finding> findings = new ArrayList<>();
    for (Check check : Check.values()) {
      findings.add(on(loaded, schedule, check));
    }
    List<Claim> claims = ofTheory(schedule.scheme());
    if (lowPrecision()) {
      claims.forEach(claim -> findings.add(claim.finding(LOW_PRECISION)));
    } else {
      ClaimContext.Manner manner =
          new ClaimContext.Manner(Workers.CALLER, Progress.SILENT, implementation, false);
      findings.addAll(
          Verification.check(new ClaimContext(loaded, schedule, manner), claims, FALSE_ALARM));
    }
    return findings;
  }

  private Finding on(LoadedStudy loaded, Schedule schedule, Check check) {
    if (loaded.problem().isEmpty() || loaded.network().mixing().isEmpty()) {
      return finding(check, Outcome.notApplicable("the study has no problem or no W to run"));
    }
    Run run = loaded.run(schedule);
    if (check == Check.STEPS && !run.problems().representative().nodeData().identical()) {
      return finding(check, Outcome.notApplicable("the nodes' data differ"));
    }
    return finding(check, conformer(check).on(run));
  }

  private boolean lowPrecision() {
    return tolerance > RunComparison.TOLERANCE;
  }

  private Conformer conformer(Check check) {
    return new Conformer(
        implementation, tolerance == 0 ? RunComparison.TOLERANCE : tolerance, check);
  }

  private static Finding finding(Check check, Conformance result) {
    if (result.cases() == 0) {
      return finding(
          check,
          Outcome.notApplicable(
              check == Check.FEASIBLE
                  ? "the domain X is unbounded"
                  : "the reference overflows at once"));
    }
    String reason =
        result.conforms()
            ? "It held "
                + (result.groups().size() == 1 ? "in " : "in " + result.cases() + " cases, with ")
                + result.covered()
                + "."
            : result.explanation()
                + (result.witness() == null
                    ? ""
                    : "\n" + YamlWriter.write(result.witness()).indent(2).stripTrailing());
    for (String note : result.notes()) {
      reason += "\nNote: " + note + ".";
    }
    return finding(
        check,
        new Outcome(
            result.conforms() ? Verdict.SUPPORTED : Verdict.REFUTED,
            null,
            result.cases(),
            false,
            reason));
  }

  private static Finding finding(Check check, Outcome outcome) {
    return switch (check) {
      case FEASIBLE ->
          PartChecks.finding(
              "algorithm/feasible",
              "every iterate, query and output lies in X, up to rounding",
              outcome);
      case STEPS ->
          PartChecks.finding(
              "algorithm/steps",
              "where all nodes get the same gradients, the whole run is the reference's, up to rounding",
              outcome);
      case WHOLE_RUN ->
          PartChecks.finding(
              "algorithm/consensus",
              "where the nodes' gradients differ, the whole run is the reference's, up to rounding",
              outcome);
      case SAMPLES ->
          PartChecks.finding(
              "algorithm/samples",
              "each node draws one batch in each update, and no sample is used twice",
              outcome);
    };
  }

  private static List<Claim> ofTheory(Scheme scheme) {
    return Stream.concat(AlgorithmClaims.ALL.stream(), Claims.keptBy(scheme).stream()).toList();
  }

  private Finding search(Claim claim, Scheme scheme, double falseAlarm) {
    StudySpace space = new StudySpace().schemes(List.of(scheme));
    boolean exact = AlgorithmClaims.ALL.contains(claim);
    if (exact) {
      whereNoiseDecides(space);
    } else {
      space.alwaysNoisy().range(Symbol.UPDATES, 1, 32);
    }
    return new CounterexampleSearch(
            claim,
            space,
            implementation,
            (exact ? MOMENTS : BOUNDS).times(effort),
            seed,
            falseAlarm)
        .run();
  }

  /** Short linear runs whose gap is nearly all noise, where a wrong variance stands out. */
  private static void whereNoiseDecides(StudySpace space) {
    space
        .domains(List.of("unbounded"))
        .range(Symbol.NODES, 2, 5)
        .range(Symbol.UPDATES, 2, 5)
        .range(Symbol.BATCH, 1, 4)
        .range(Symbol.ROUNDS, 1, 3)
        .range(Symbol.SMOOTHNESS, 1, 1)
        .range(Symbol.STEP, 0.2, 0.5)
        .range(Symbol.LIPSCHITZ, 0, 0)
        .range(Symbol.NOISE, 1, 10)
        .range(Symbol.RADIUS, 0.01, 0.05);
  }
}
