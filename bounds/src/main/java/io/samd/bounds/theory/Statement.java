package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Unit;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One formula of an edition, with all that is shown beside it.
 *
 * @param key its name in the JSON of {@code bounds}, and in {@code --formula}
 * @param claim the id of the result that it belongs to
 * @param unit the unit that it must have
 */
@Internal
public record Statement(
    Edition edition,
    String key,
    String claim,
    String title,
    Expr.Named formula,
    Unit unit,
    List<Erratum> errata,
    Function<RunFacts, Bound> value) {

  /** The formulas that speak of this run. */
  public static List<Statement> of(RunFacts c) {
    return of(
        c.schedule().scheme(),
        c.facts().bounded(),
        SharpGap.averagesFirstIterate(c) && c.facts().initialGap().isPresent());
  }

  /** An algorithm's formulas, the printed ones first. */
  public static List<Statement> of(Scheme scheme, boolean bounded, boolean printedAverage) {
    boolean second = scheme.accelerated();
    PrintedTheorem theorem = PrintedTheorem.of(scheme);
    String lemma = second ? "4" : "3";
    String claim = second ? "theorem-2" : "theorem-1";
    String name = second ? "Theorem 2" : "Theorem 1";
    List<Erratum> variance =
        second
            ? List.of(Erratum.VARIANCE_TERM, Erratum.DROPPED_FACTOR)
            : List.of(Erratum.VARIANCE_TERM);
    List<Erratum> proof =
        second ? variance : List.of(Erratum.AVERAGING, Erratum.BIAS_TERM, Erratum.VARIANCE_TERM);
    List<Erratum> statement =
        second
            ? List.of(Erratum.VARIANCE_TERM, Erratum.DROPPED_FACTOR, Erratum.HALVED_TERM)
            : Stream.concat(Stream.of(Erratum.RADIUS, Erratum.NOISE_TERM), proof.stream()).toList();
    boolean first = printedAverage && !second;
    return List.of(
        plain(
            "batchNoise",
            "lemma-1",
            "Lemma 1: noise in one batch",
            Lemma1.VARIANCE,
            Unit.SQUARED_GRADIENT,
            List.of()),
        plain(
            "meanNoise",
            "lemma-2",
            "Lemma 2: noise in the network's mean",
            Lemma2.MEAN_NOISE,
            Unit.SQUARED_GRADIENT,
            List.of()),
        plain(
            "gradientError",
            "lemma-2",
            "Lemma 2: consensus error in the gradients",
            Lemma2.GRADIENT_ERROR,
            Unit.NONE,
            List.of()),
        plain(
            "noiseError",
            "lemma-2",
            "Lemma 2: consensus error in the noise",
            Lemma2.NOISE_ERROR,
            Unit.SQUARED_GRADIENT,
            List.of()),
        new Statement(
            Edition.PRINTED,
            "spread",
            "lemma-" + lemma,
            "Lemma " + lemma + ": spread of the iterates",
            second ? Lemma4.SPREAD : Lemma3.SPREAD,
            Unit.LENGTH,
            List.of(),
            c -> second ? Lemma4.spread(c, c.updates()) : Lemma3.spread(c, c.updates())),
        plain("xi", claim, name + ": bias Ξ", theorem.xi, Unit.GRADIENT, List.of()),
        plain(
            "delta2",
            claim,
            name + ": variance Δ²",
            theorem.delta2,
            Unit.SQUARED_GRADIENT,
            variance),
        new Statement(
            Edition.PRINTED,
            "gap",
            claim,
            name + ": gap as stated",
            theorem.gap,
            Unit.VALUE,
            statement,
            theorem::statement),
        new Statement(
            Edition.PRINTED,
            "step",
            claim,
            name + ": its step γ*",
            theorem.step,
            Unit.STEP,
            variance,
            theorem::bestStep),
        new Statement(
            Edition.PRINTED,
            "proofGap",
            claim,
            name + ": its proof's gap at any γ",
            theorem.gapAtAnyStep,
            Unit.VALUE,
            proof,
            theorem::atAnyStep),
        new Statement(
            Edition.SHARP,
            "spread",
            "lemma-" + lemma,
            "Spread of the iterates",
            SharpSpread.of(scheme).formula(bounded),
            Unit.LENGTH,
            List.of(),
            c -> SharpSpread.spread(c, c.updates())),
        new Statement(
            Edition.SHARP,
            "gap",
            claim,
            second ? "Gap" : first ? "Gap of the printed average" : "Gap of the post-step average",
            first ? SharpGap.printedAverage(bounded) : SharpGap.formula(scheme, bounded),
            Unit.VALUE,
            List.of(),
            first ? SharpGap::gap : SharpGap::postStep));
  }

  private static Statement plain(
      String key, String claim, String title, Expr.Named formula, Unit unit, List<Erratum> errata) {
    return new Statement(
        Edition.PRINTED,
        key,
        claim,
        title,
        formula,
        unit,
        errata,
        c -> Bound.of(c.values().evaluate(formula)));
  }

  /** Whether it speaks of the end of the run, so that the s in its parts means S. */
  public boolean atEnd() {
    return formula.symbols().contains(Symbol.UPDATES);
  }

  /** Whether it is an equation for γ, with γ on both sides. */
  public boolean implicit() {
    return unit.equals(Unit.STEP) && formula.symbols().contains(Symbol.STEP);
  }

  /** The named parts that the formula uses, the outermost first. */
  public List<Expr.Named> parts() {
    List<Expr.Named> parts = new ArrayList<>(formula.body().definitions());
    Collections.reverse(parts);
    return parts;
  }
}
