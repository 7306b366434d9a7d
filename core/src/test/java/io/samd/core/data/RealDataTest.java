package io.samd.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.samd.core.InputException;
import io.samd.core.problem.Problem;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Other people's data sets, under each loss, domain and l1 weight, against SciPy. */
class RealDataTest {
  private static Path folder() {
    String data = System.getProperty("samd.data", "");
    assumeTrue(!data.isEmpty(), "needs the data sets: set -Dsamd.data to their folder");
    return Path.of(data, "datasets");
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/data/optima.tsv", delimiter = '\t')
  void matchesSciPy(String keys, String minimum, double smoothness, double noiseAtOptimum) {
    Path folder = folder();
    if (minimum.equals("separable")) {
      assertThatThrownBy(() -> Loaded.from(folder, keys))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("is separable", "no optimum");
      return;
    }
    Problem problem = Loaded.from(folder, keys).problem();
    assertThat(problem.minimum()).isCloseTo(Double.parseDouble(minimum), within(1e-8));
    assertThat(problem.minimumError()).isLessThan(1e-8);
    assertThat(problem.constants().smoothness())
        .isBetween(smoothness * (1 - 1e-11), smoothness * (1 + 1e-6));
    assertThat(problem.constants().noise()).isGreaterThanOrEqualTo(noiseAtOptimum);
  }

  @Test
  void countsWhatItDrops() {
    assertThat(
            Loaded.from(folder(), "file: breast-cancer-wisconsin.data, loss: hinge, ignore: 1")
                .notes())
        .contains("dropped 16 of 699 rows", "column 7 lacks 16");
    assertThat(
            Loaded.from(folder(), "file: penguins.csv, loss: squares, label: body_mass_g").notes())
        .contains("dropped 11 of 344 rows");
  }

  @Test
  void pointsOutAnIdColumnAndALabelThatIsNoClass() {
    Path folder = folder();
    assertThat(Loaded.from(folder, "file: breast-cancer-wisconsin.data, loss: logistic").notes())
        .contains("column 1 looks like an id");
    assertThatThrownBy(() -> Loaded.from(folder, "file: penguins.csv, loss: logistic"))
        .hasMessageContainingAll("'year'", "has 3 values", "label:");
  }
}
