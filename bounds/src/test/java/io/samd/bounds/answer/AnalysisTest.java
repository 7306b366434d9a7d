package io.samd.bounds.answer;

import static io.samd.bounds.Studies.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.bounds.Studies;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UnitCheck;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Statement;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.algorithm.Scheme;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Elasticities, the dominant term and units, each against a change in the numbers. */
class AnalysisTest {
  private static final List<Scheme> SCHEMES = List.of(Scheme.D_SAMD, Scheme.AD_SAMD);

  private static RunFacts run(Scheme scheme, String... changes) {
    return Studies.run(
        EXAMPLE
            + "algorithm: {name: "
            + scheme.id()
            + ", batch: 100, rounds: 44, step: 0.002, averaging: post-step}",
        changes);
  }

  @ParameterizedTest
  @EnumSource(names = {"D_SAMD", "AD_SAMD"})
  void elasticitiesMatchDifferences(Scheme scheme) {
    RunFacts c = run(scheme, "constants.lipschitz=0.01");
    for (Sensitivity sensitivity : BoundsResult.of(c).sensitivity()) {
      Expr gap =
          Statement.of(c).stream()
              .filter(one -> one.edition() == sensitivity.edition() && one.key().equals("gap"))
              .findAny()
              .orElseThrow()
              .formula();
      assertThat(sensitivity.elasticities()).hasSize(10);
      sensitivity
          .elasticities()
          .forEach(
              (name, elasticity) -> {
                Symbol symbol = Symbol.named(name).orElseThrow();
                DoubleUnaryOperator log =
                    change -> {
                      Values moved =
                          c.values().with(symbol, c.values().get(symbol) * Math.exp(change));
                      double updates = moved.get(Symbol.SAMPLES) / moved.get(Symbol.BATCH);
                      return moved
                          .with(Symbol.UPDATES, updates)
                          .with(Symbol.UPDATE, updates)
                          .evaluate(gap)
                          .log();
                    };
                assertThat(elasticity)
                    .as(name)
                    .isCloseTo(
                        (log.applyAsDouble(1e-6) - log.applyAsDouble(-1e-6)) / 2e-6,
                        within(1e-6 * (1 + Math.abs(elasticity))));
              });
      assertThat(sensitivity.terms().stream().mapToDouble(Sensitivity.Term::share).sum())
          .isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void theDominantTermFollowsTheRun() {
    assertThat(dominant(run(Scheme.D_SAMD))).isEqualTo("D^2/(gamma*S)");
    assertThat(dominant(run(Scheme.D_SAMD, "algorithm.step=0.4", "constants.noise=100")))
        .startsWith("gamma*(nu + ");
  }

  private static String dominant(RunFacts c) {
    return BoundsResult.of(c).sensitivity().get(1).terms().get(0).formula();
  }

  @Test
  void theUnitsCheckFlagsTheKnownFaultsAndNoSharpFormula() {
    List<UnitsResult.Entry> faulty =
        UnitsResult.of(SCHEMES).units().stream().filter(entry -> !entry.homogeneous()).toList();
    assertThat(faulty).allMatch(entry -> entry.edition() == Edition.PRINTED);
    assertThat(
            faulty.stream()
                .filter(entry -> entry.algorithm().equals("d-samd") && entry.key().equals("gap"))
                .findAny()
                .orElseThrow()
                .faults())
        .extracting(fault -> fault.substring(0, fault.indexOf(" [")))
        .containsExactly(
            "2*L*Omega^2/(alpha*S)",
            "4*M",
            "sqrt(2*(4*M^2 + 2*Delta2)/(alpha*S))",
            "sqrt(alpha/2)*(Xi*D/L)");
  }

  @ParameterizedTest
  @EnumSource(names = {"D_SAMD", "AD_SAMD"})
  void aFormulaIsHomogeneousExactlyWhenItsValueFollowsAChangeOfUnits(Scheme scheme) {
    double length = 7;
    double value = 0.3;
    Values before = run(scheme, "constants.lipschitz=0.5").values().with(Symbol.INITIAL_GAP, 2);
    Map<Symbol, Double> factors =
        Map.of(
            Symbol.RADIUS,
            length,
            Symbol.INITIAL_GAP,
            value,
            Symbol.NOISE,
            value / length,
            Symbol.LIPSCHITZ,
            value / length,
            Symbol.SMOOTHNESS,
            value / length / length,
            Symbol.STEP,
            length * length / value);
    Values after = before;
    for (Map.Entry<Symbol, Double> factor : factors.entrySet()) {
      after = after.with(factor.getKey(), before.get(factor.getKey()) * factor.getValue());
    }
    for (Statement.Listed listed : Statement.list(Theorems.of(scheme), Theorem::unitFree)) {
      Statement statement = listed.statement();
      double wanted =
          Math.pow(length, statement.unit().length().doubleValue())
              * Math.pow(value, statement.unit().value().doubleValue());
      double found =
          after
              .evaluate(statement.formula())
              .over(before.evaluate(statement.formula()))
              .doubleValue();
      assertThat(UnitCheck.faults(statement.formula(), statement.unit()).isEmpty())
          .as(statement.title())
          .isEqualTo(Math.abs(found / wanted - 1) < 1e-10);
    }
  }
}
