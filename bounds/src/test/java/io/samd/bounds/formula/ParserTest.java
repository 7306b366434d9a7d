package io.samd.bounds.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  private static final Values VALUES =
      Values.NONE
          .with(Symbol.NODES, 3)
          .with(Symbol.LIPSCHITZ, 5)
          .with(Symbol.UPDATE, 7)
          .with(Symbol.UPDATES, 11)
          .with(Symbol.LAMBDA2, 0.5)
          .with(Symbol.NOISE, 2)
          .with(Symbol.RATIO, 0.29);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-m^2 | -9",
        "2^3^2 | 512",
        "2^-1 | 0.5",
        "2**m | 8",
        "8/4/2 | 1",
        "8-4-2 | 2",
        "1+2*3 | 7",
        "M - m | 2",
        "S - s | 4",
        "σ²·λ₂ − 1 | 1",
        "sigma^2*lambda2 - 1 | 1",
        "√16 | 4",
        "log(exp(2)) | 2",
        "log2(8) + log10(100) | 5",
        "min(M, 4, m) | 3",
        "geo(2, m) | 7",
        "geo(1, m) | 3",
        "floor(100*rho) | 29",
        "ceil(100*ρ) | 29",
        "floor(-0.5) | -1",
        "1_000 + .5 + 1e1 | 1010.5",
        "(-2)^3 | -8"
      })
  void readsAsMathematicsDoes(String text, double value) {
    assertThat(VALUES.evaluate(Parser.parse(text)).doubleValue()).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m + * T | 5 | expected a number", "2m | 2 | expected an operator",
            "(m + T | 7 | the formula ends", "1 + sigm | 5 | unknown symbol",
        "sin(m) | 1 | unknown function", "m*sqrt(1, 2) | 3 | takes one argument",
            "λ₂ $ 1 | 4 | expected an operator", "1e999999999 | 3 | 8 digits"
      })
  void anErrorPointsAtItsColumn(String text, int column, String problem) {
    assertThatThrownBy(() -> Parser.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("column " + column + ": ")
        .hasMessageContaining(problem);
  }

  @Test
  void takesAFormulaAtEachLimitAndRefusesOnePastIt() {
    assertLimit(depth -> "(".repeat(depth) + "m" + ")".repeat(depth), 64);
    assertLimit(depth -> "-".repeat(depth) + "m", 64);
    assertLimit(depth -> "1^".repeat(depth) + "m", 64);
    assertLimit(count -> "m" + "+m".repeat(count), 500);
    assertLimit(length -> "m" + " ".repeat(length - 1), 4000);
  }

  private static void assertLimit(IntFunction<String> formula, int limit) {
    assertThat(VALUES.evaluate(Parser.parse(formula.apply(limit))).isFinite()).isTrue();
    assertThatThrownBy(() -> Parser.parse(formula.apply(limit + 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(" " + limit + " ");
    assertThatThrownBy(() -> Parser.parse(formula.apply(1_000_000)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void readsChainsOfComparisons() {
    assertThat(Parser.parseCondition("0 < m <= 3 and M > 5"))
        .extracting(comparison -> comparison.holds(VALUES))
        .containsExactly(true, true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(1 + 1e-300)^1000 - 1 | 1e-297", "(1 + 1e-5000)^7 - 1 | 7e-5000",
            "geo(1 + 1e-300, 50) | 50", "10^461*2.64 | 2.64e461",
        "sqrt(1e-900)*1e451 | 10", "log(1e1000) | 2302.585092994", "3e400 - 1e400 | 2e400",
            "0*1e400 | 0"
      })
  void evaluatesFarOutsideADouble(String text, BigDecimal value) {
    assertThat(new BigDecimal(VALUES.evaluate(Parser.parse(text)).toString()))
        .isCloseTo(value, within(value.scaleByPowerOfTen(-10)));
  }
}
