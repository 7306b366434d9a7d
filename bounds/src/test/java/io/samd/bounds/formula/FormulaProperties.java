package io.samd.bounds.formula;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

class FormulaProperties {
  private static final List<Symbol> SYMBOLS = List.of(Symbol.NODES, Symbol.LIPSCHITZ, Symbol.NOISE);

  private static Arbitrary<Expr> trees(Arbitrary<Expr> leaves, int depth) {
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<Expr> below = trees(leaves, depth - 1);
    Arbitrary<Operator> operators =
        Arbitraries.oneOf(
            Arbitraries.of(Operator.class),
            Arbitraries.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE));
    return Arbitraries.frequencyOf(
            Tuple.of(1, leaves),
            Tuple.of(
                4,
                Combinators.combine(operators, below, below)
                    .as(
                        (operator, x, y) ->
                            operator.arity == 1
                                ? Expr.apply(operator, x)
                                : Expr.apply(operator, x, y))))
        .withoutEdgeCases();
  }

  private static Arbitrary<Expr> leaves(List<Symbol> symbols, String... numbers) {
    return Arbitraries.oneOf(
        Arbitraries.of(symbols).map(Expr::of),
        Arbitraries.of(numbers).map(text -> Expr.number(new BigDecimal(text))));
  }

  @Provide
  Arbitrary<Expr> anyFormulas() {
    return trees(
        leaves(
            List.of(Symbol.values()),
            "0",
            "1",
            "2",
            "0.1",
            "1e-7",
            "12345678901234567890.5",
            "3e400"),
        5);
  }

  @Provide
  Arbitrary<Expr> wideFormulas() {
    return trees(leaves(SYMBOLS, "0", "1", "2", "3", "0.5", "0.003", "900", "7e-400", "3e400"), 3);
  }

  @Provide
  Arbitrary<Expr> plainFormulas() {
    return trees(leaves(SYMBOLS, "1", "2", "3", "0.5"), 3);
  }

  @Provide
  Arbitrary<Values> points() {
    // Random digits keep the symbols off the kinks of floor, min and abs.
    return Arbitraries.longs()
        .map(
            seed -> {
              Random random = new Random(seed);
              Values values = Values.NONE;
              for (Symbol symbol : SYMBOLS) {
                values = values.with(symbol, Math.exp(random.nextGaussian()));
              }
              return values;
            });
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "m", "σ", "1", "0", "2.5", "1e", "9", "e99999", "(", ")", "+", "-", "*", "/", "^", "^",
            ",", ".", "_", " ", "²", "√", "sqrt(", "min(", "geo(", "floor(", "exp(", "log(");
    return Arbitraries.oneOf(
        pieces.list().ofMaxSize(8).map(list -> String.join("", list)),
        Arbitraries.strings().all().ofMaxLength(20));
  }

  @Property(seed = "1", tries = 1000)
  void printThenParseIsTheIdentity(@ForAll("anyFormulas") Expr formula) {
    assertThat(Parser.parse(Notation.TEXT.print(formula))).isEqualTo(formula);
  }

  @Property(seed = "2", tries = 300, maxDiscardRatio = 1)
  void evaluationMatchesApfloat(
      @ForAll("wideFormulas") Expr formula, @ForAll("points") Values point) {
    Optional<Apfloat> exact = Precise.wellConditioned(formula, point);
    Assume.that(exact.isPresent());
    assertClose(formula, point.evaluate(formula), exact.get(), exact.get());
  }

  @Property(seed = "3", tries = 300, maxDiscardRatio = 1)
  void simplifyingKeepsTheValue(
      @ForAll("wideFormulas") Expr formula,
      @ForAll("points") Values point,
      @ForAll @IntRange(max = 3) int kept) {
    Optional<Apfloat> exact = Precise.wellConditioned(formula, point);
    Assume.that(exact.isPresent());
    Expr simple = Simplifier.simplify(formula, point, Set.copyOf(SYMBOLS.subList(0, kept)));
    assertThat(simple.symbols()).isSubsetOf(SYMBOLS.subList(0, kept));
    assertClose(
        formula,
        point.evaluate(Parser.parse(Notation.TEXT.print(simple))),
        exact.get(),
        exact.get());
  }

  @Property(seed = "4", tries = 300, maxDiscardRatio = 2)
  void derivativesMatchDifferences(
      @ForAll("plainFormulas") Expr formula, @ForAll("points") Values point) {
    Assume.that(formula.symbols().contains(Symbol.NODES));
    Optional<Apfloat> exact = Precise.wellConditioned(formula, point);
    Assume.that(exact.isPresent());
    Apfloat width = Precise.of(1e-14);
    Function<Apfloat, Apfloat> moved =
        by ->
            new Precise(
                    symbol ->
                        Precise.of(point.get(symbol))
                            .add(symbol == Symbol.NODES ? by : Apfloat.ZERO),
                    () -> 0)
                .value(formula);
    Apfloat slope =
        moved.apply(width).subtract(moved.apply(width.negate())).divide(width.add(width));
    assertClose(
        formula,
        point.evaluate(Derivative.of(formula, Symbol.NODES, point)),
        slope,
        ApfloatMath.abs(slope).add(ApfloatMath.abs(exact.get())).add(Precise.of(1e-6)));
  }

  @Property(seed = "5", tries = 30)
  void aPowerNearOneKeepsItsDigits(
      @ForAll @IntRange(min = 1, max = 400) int zeros,
      @ForAll @IntRange(min = 1, max = 100_000) int power) {
    Apfloat exact =
        ApfloatMath.pow(Apfloat.ONE.add(new Apfloat("3e-" + zeros, 450)).precision(450), power)
            .subtract(Apfloat.ONE);
    Expr formula = Parser.parse("(1 + 3e-" + zeros + ")^" + power + " - 1");
    assertClose(formula, Values.NONE.evaluate(formula), exact, exact);
  }

  @Property(seed = "6", tries = 5000)
  void randomTextGivesAValueOrAnInputError(
      @ForAll("texts") String text, @ForAll("points") Values point) {
    try {
      assertThat(UserFormula.parse(text, "here").evaluate(point).toString())
          .matches("-?[0-9.]+(e-?[0-9]+)?");
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("here: ").doesNotContain("\n");
    }
  }

  private static void assertClose(Expr formula, Real found, Apfloat wanted, Apfloat scale) {
    assertThat(found.isFinite() && Precise.close(Precise.of(found), wanted, scale, 1e-8))
        .as("%s gave %s, not %s", Notation.TEXT.print(formula), found, wanted)
        .isTrue();
  }
}
