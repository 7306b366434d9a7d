package io.samd.verify.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.verify.Verdict;
import io.samd.verify.claim.ScaledBound;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The audit's support for samd's bounds means something: it would refute a smaller bound. */
class BoundsCanFailTest {
  static Stream<Named<Theorem>> bounds() {
    return Theorems.all().stream()
        .filter(theorem -> theorem.edition() == Edition.SHARP)
        .map(theorem -> Named.of(theorem.id(), theorem));
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void aBoundScaledByTwoFifthsIsRefuted(Theorem theorem) {
    Target target = Targets.of(theorem, ScaledBound.of(theorem, 0.4));

    assertThat(
            new CounterexampleSearch(target.claim(), target.space(), null, target.effort(), 1, 1e-6)
                .run()
                .verdict())
        .isEqualTo(Verdict.REFUTED);
  }
}
