package io.samd.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.problem.NodeData;
import io.samd.core.problem.SliceSampler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseSamplerTest {
  private static final int NODES = 40;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1   | loss: logistic, l2: 0.1
      4   | loss: logistic, l1: 0.1, split: sorted
      300 | loss: logistic, l2: 0.1
      11  | loss: squares, l1: 0.2, l2: 0.3, split: sorted
      3   | loss: hinge
      """)
  void itDrawsWhatEachNodesOwnOracleDoes(int batch, String keys) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    Files.writeString(
        folder.resolve("data"),
        IntStream.range(0, 500)
            .mapToObj(k -> "%s,%s,%s,%s".formatted(random.nextGaussian(), k % 3, 0.5, k % 2))
            .collect(Collectors.joining("\n")));
    NodeData data =
        Loaded.on("{family: ring, nodes: 40}", 1, folder, "file: data, " + keys)
            .problem()
            .nodeData();
    double[][] at = new double[NODES][];
    // The far points have predictions beyond the reach of the sigmoid's series.
    Arrays.setAll(at, i -> random.doubles(6, -1 - i * i, 1 + i * i).toArray());
    double[][] into = new double[NODES][6];
    Arrays.stream(into).forEach(row -> Arrays.fill(row, 7));

    ((SliceSampler) data.sampler(NODES, batch, new SplittableRandom(9))).sample(at, into, 2);

    SplittableRandom same = new SplittableRandom(9);
    double[] g = new double[3];
    for (int i = 0; i < NODES; i++) {
      data.oracle(i).sample(Arrays.copyOfRange(at[i], 2, 5), batch, same, g);
      assertThat(into[i]).containsExactly(new double[] {7, 7, g[0], g[1], g[2], 7}, within(1e-11));
    }
  }
}
