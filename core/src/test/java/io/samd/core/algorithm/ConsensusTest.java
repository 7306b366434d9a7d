package io.samd.core.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.geometry.Vectors;
import io.samd.core.network.Family;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsensusTest {
  private static MixingMatrix mixing(Family family, int nodes) {
    return Network.of(NetworkSpec.builder().family(family).nodes(nodes).build(), 1)
        .mixing()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "SPARSE_ROUNDS, 1, 1",
    "SPARSE_ROUNDS, 5, 3",
    "SPARSE_ROUNDS, 2, 4",
    "SPARSE_ROUNDS, 1, 5",
    "SPARSE_ROUNDS, 4, 10",
    "SPARSE_ROUNDS, 3, 21",
    "DENSE_POWER, 1, 2",
    "DENSE_POWER, 13, 5",
    "MEAN, 2000, 3"
  })
  void everyMethodEqualsRoundsOfPlainMultiplication(
      PlainRounds.Method method, int rounds, int dimension) {
    MixingMatrix w = mixing(Family.PATH, 7);
    Random random = new Random(4);
    double[][] values =
        Stream.generate(() -> random.doubles(dimension).toArray())
            .limit(7)
            .toArray(double[][]::new);
    double[][] expected = values;
    for (int q = 0; q < rounds; q++) {
      double[][] next = new double[7][dimension];
      for (int i = 0; i < 7; i++) {
        for (int j = 0; j < 7; j++) {
          Vectors.addScaled(next[i], w.get(i, j), expected[j]);
        }
      }
      expected = next;
    }
    new PlainRounds(new Links(w, 0), rounds, method).mixer(dimension, random).accept(values);
    for (int i = 0; i < 7; i++) {
      assertThat(values[i]).containsExactly(expected[i], within(1e-12));
    }
  }

  @Test
  void picksTheCheapestMethod() {
    assertThat(PlainRounds.cheapest(mixing(Family.COMPLETE, 50), 1, 1e6))
        .isEqualTo(PlainRounds.Method.MEAN);
    assertThat(PlainRounds.cheapest(mixing(Family.RING, 8), 500, 1e6))
        .isEqualTo(PlainRounds.Method.MEAN);
    assertThat(PlainRounds.cheapest(mixing(Family.RING, 60), 500, 1e6))
        .isEqualTo(PlainRounds.Method.DENSE_POWER);
    assertThat(PlainRounds.cheapest(mixing(Family.RING, 600), 3, 1e6))
        .isEqualTo(PlainRounds.Method.SPARSE_ROUNDS);
  }

  @Test
  void roundsFitABatchInExactDecimals() {
    DataStream stream = DataStream.of(1000, 0.29);
    assertThat(stream.mostRounds(100)).isEqualTo(29);
    assertThat(stream.leastBatch(29)).isEqualTo(100);
    assertThatThrownBy(() -> stream.requireFeasible(100, 30)).hasMessageContaining("r > bρ");
    assertThatThrownBy(() -> stream.requireFeasible(1001, 1)).hasMessageContaining("b > T");
  }
}
