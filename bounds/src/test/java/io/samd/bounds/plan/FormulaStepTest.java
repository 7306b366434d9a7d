package io.samd.bounds.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.bounds.Studies;
import io.samd.core.InputException;
import io.samd.core.algorithm.Schedule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaStepTest {
  private static final String STUDY =
      """
      network: {family: ring, nodes: 4}
      stream: {samples: 2000, ratio: 1}
      problem: {kind: quadratic, curvatures: [1, 0.2], optimum: [1, 1], noise: 2}
      algorithm: {name: d-samd, batch: 20, rounds: 6, step: 1/(mu_f*(s+10))}
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "algorithm.name=d-samd",
        "algorithm.name=gradient-tracking",
        "algorithm.batch=auto"
      })
  void aFormulaInSVariesAlongTheRun(String change) {
    Schedule schedule = Studies.run(STUDY, change).schedule();
    assertThat(schedule.step()).isCloseTo(1 / 2.2, within(1e-15));
    assertThat(schedule.stepAt(90)).isCloseTo(0.05, within(1e-15));
  }

  @Test
  void aFormulaInTheNumberOfUpdatesIsConstant() {
    Schedule schedule = Studies.run(STUDY, "algorithm.step=1/sqrt(S)").schedule();
    assertThat(schedule.varying()).isNull();
    assertThat(schedule.step()).isEqualTo(0.1);
  }

  @Test
  void itArrivesOnAnotherMachineUnchanged() throws IOException, ClassNotFoundException {
    Schedule sent = Studies.run(STUDY).schedule();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sent);
    }
    Schedule arrived =
        (Schedule)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(arrived)
        .isEqualTo(sent)
        .isNotEqualTo(Studies.run(STUDY, "problem.curvatures=[1, 0.3]").schedule());
    assertThat(arrived.stepAt(7)).isEqualTo(sent.stepAt(7));
  }

  @ParameterizedTest
  @CsvSource({
    "1/(s - 1), s = 1",
    "log(s), s = 1",
    "1 - s/50, s = 100",
    "0.1/(s*q), unknown symbol"
  })
  void aStepThatFailsAtEitherEndIsRefused(String formula, String cause) {
    assertThatThrownBy(() -> Studies.run(STUDY, "algorithm.step=" + formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void roundsCannotVaryAndSaySo() {
    assertThat(AlgorithmResolver.resolve(Studies.loaded(STUDY, "algorithm.rounds=s/10")).warnings())
        .anyMatch(warning -> warning.contains("taken as S"));
  }
}
