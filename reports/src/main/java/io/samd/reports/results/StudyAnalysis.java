package io.samd.reports.results;

import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.plan.PlanResult;
import io.samd.core.Internal;
import io.samd.core.network.NetworkSummary;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.advice.ExpectedPlan;
import io.samd.verify.experiment.SimulationResult;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One configuration, judged every way.
 *
 * @param settings the scheme and its settings in words; null in results that predate the field
 * @param searched whether {@code minimize: gap} chose any of those settings
 * @param symbols the run's value of each symbol, by its ASCII name
 * @param best the run with the least bound if the study fixed nothing; null if the links have time
 *     for none
 * @param comparison the study's algorithm and then its {@code compare} list, if it has one
 * @param expected what a search by real error found; null where nothing can be simulated, and in
 *     results that predate the search
 * @param noSearch why a study that was simulated has no search
 * @param ideals the same run without its unequal data and its failing links
 */
@Internal
public record StudyAnalysis(
    String scheme,
    @Nullable String settings,
    @Nullable Boolean searched,
    Map<String, Double> symbols,
    NetworkSummary network,
    @Nullable NetworkDrawing drawing,
    CheckResult check,
    @Nullable Best best,
    PlanResult plan,
    BoundsResult bounds,
    ConvergenceCurves course,
    List<OverheadMap> maps,
    @Nullable SimulationResult comparison,
    List<Finding> findings,
    @Nullable ExpectedPlan expected,
    @Nullable String noSearch,
    List<IdealRun> ideals) {
  /** A run's conditions and overhead, and its sharp bound on the gap where that applies. */
  @Internal
  public record Best(CheckResult check, @Nullable Double gap) {}

  public StudyAnalysis {
    // Results that predate the field lack it.
    ideals = Objects.requireNonNullElse(ideals, List.of());
    if (!Stream.of(Symbol.SAMPLES, Symbol.RATIO)
        .allMatch(symbol -> symbols.get(symbol.ascii()) != null)) {
      throw new IllegalArgumentException("the symbols lack T or ρ");
    }
  }

  public double value(Symbol symbol) {
    return Objects.requireNonNull(symbols.get(symbol.ascii()));
  }

  /** The ids of the assumptions that the study was found to break. */
  public List<String> brokenAssumptions() {
    return findings.stream()
        .filter(finding -> finding.verdict() == Verdict.REFUTED && finding.origin() != Origin.USER)
        .map(Finding::claim)
        .filter(id -> id.startsWith("assumption/"))
        .toList();
  }
}
