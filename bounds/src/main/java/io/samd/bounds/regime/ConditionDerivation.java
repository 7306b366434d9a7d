package io.samd.bounds.regime;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.PrintedTheorem;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Variant;
import io.samd.core.algorithm.Protocol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Derives the conditions from a gap bound: choose the step, then ask that no term exceed the noise
 * term.
 *
 * @param terms the bound at its best step, once the nodes agree well enough
 * @param rate the noise term, which is also one machine's rate
 * @param agreement the limits on λ₂^r under which the other terms are below the rate
 * @param limits the conditions, by their ids
 */
record ConditionDerivation(
    List<Monomial> terms, Monomial rate, List<Monomial> agreement, Map<String, Monomial> limits) {
  private static final String STEP = "gamma";
  private static final Monomial UPDATES = Monomial.of("T").over(Monomial.of("b"));

  static ConditionDerivation of(Theorem theorem) {
    if (!(theorem instanceof PrintedTheorem printed)) {
      return of(theorem.formula(new Variant(false, false)), Set.of());
    }
    // The corollaries' proofs read the 4M in Δ² as 4M², and count L and D among the constants.
    Expr slip = Parser.parse("4*M");
    return of(
        printed.proofFormula().rewrite(node -> node.equals(slip) ? Parser.parse("4*M^2") : node),
        Set.of("L", "D"));
  }

  /**
   * For a bound with tr(A) in it. No eigenvalue of A but the 1 is above λ₂^r, and Chebyshev
   * consensus brings them down as if ln(1/λ₂) were its own square root.
   */
  static ConditionDerivation of(Theorem theorem, Protocol consensus) {
    Expr gap =
        theorem
            .formula(new Variant(false, false))
            .substitute(Symbol.TRACE, Parser.parse("1 + m*lambda2^r"));
    Monomial speed = Monomial.of(Monomial.MIXING);
    return of(gap, Set.of(), consensus == Protocol.PLAIN ? speed : speed.pow(BigFraction.ONE_HALF));
  }

  static ConditionDerivation of(Expr gap, Set<String> constants) {
    return of(gap, constants, Monomial.of(Monomial.MIXING));
  }

  /** The speed is the rate at which one round shrinks the nodes' disagreement. */
  private static ConditionDerivation of(Expr gap, Set<String> constants, Monomial speed) {
    Set<Monomial> all = Orders.of(gap);
    Set<Monomial> agreed =
        Orders.largest(Orders.collect(all.stream().filter(term -> !term.has(Monomial.MU))));
    Monomial distance = only(agreed.stream().filter(term -> term.power(STEP).signum() < 0));
    Monomial noise = only(agreed.stream().filter(term -> term.has("sigma")));
    Monomial step = noise.over(distance).solve(STEP);
    UnaryOperator<Monomial> tidy =
        term ->
            constants.stream()
                .reduce(
                    term,
                    (rest, constant) -> rest.substitute(constant, Monomial.ONE),
                    Monomial::times);

    // The falling term meets each rising one at its own step, and is itself cut off at γ = 1/L.
    Set<Monomial> terms =
        Orders.largest(
            Orders.collect(
                agreed.stream()
                    .map(
                        term ->
                            term.equals(distance)
                                ? term.substitute(STEP, Monomial.ONE.over(Monomial.of("L")))
                                : term.has(STEP)
                                    ? term.substitute(STEP, term.over(distance).solve(STEP))
                                    : term)
                    .map(tidy)));
    List<Monomial> inSamples = terms.stream().map(term -> term.substitute("S", UPDATES)).toList();
    Monomial rate = tidy.apply(noise.substitute(STEP, step)).substitute("S", UPDATES);
    List<Monomial> agreement =
        all.stream()
            .filter(term -> term.has(Monomial.MU) && !term.has("M"))
            .map(
                term ->
                    tidy.apply(term.substitute(STEP, step))
                        .substitute("S", UPDATES)
                        .over(rate)
                        .solve(Monomial.MU))
            .distinct()
            .toList();

    // Those limits are powers of m and T, so λ₂^r reaches them after a logarithm's worth of rounds.
    boolean nodesAlone =
        agreement.stream().allMatch(limit -> limit.powers().keySet().equals(Set.of("m")));
    Monomial rounds = Monomial.of(nodesAlone ? Monomial.LOG_NODES : Monomial.LOG).over(speed);
    Monomial mostBatch =
        only(inSamples.stream().filter(term -> !term.has("M") && !term.equals(rate)))
            .over(rate)
            .solve("b");
    Map<String, Monomial> limits = new LinkedHashMap<>();
    limits.put("batch-min", rounds.over(Monomial.of("rho")));
    limits.put("batch-max", mostBatch);
    limits.put("ratio", rounds.over(mostBatch));
    limits.put("samples", mostBatch.solve("T"));
    limits.put(
        "nonsmooth", only(inSamples.stream().filter(term -> term.has("M"))).over(rate).solve("M"));
    return new ConditionDerivation(inSamples, rate, agreement, limits);
  }

  /** The rounds after which the nodes agree well enough. */
  Monomial rounds() {
    return leastBatch().times(Monomial.of("rho"));
  }

  /** How a monomial grows in the family, with b as small as those rounds allow. */
  Order order(Monomial monomial, Scaling scaling) {
    return scaling.order(monomial.substitute("b", leastBatch()));
  }

  private Monomial leastBatch() {
    return Objects.requireNonNull(limits.get("batch-min"));
  }

  private static Monomial only(Stream<Monomial> terms) {
    List<Monomial> all = terms.toList();
    if (all.size() != 1) {
      throw new IllegalArgumentException("expected one such term in the bound, not " + all);
    }
    return all.get(0);
  }
}
