package io.samd.core.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers in the user's units: scores on held-out rows, models, and advice on scaling. */
class HeldOutTest {
  @TempDir private Path folder;

  private Loaded withTest(String training, String test, String keys) throws IOException {
    Files.writeString(folder.resolve("held"), test.replace('/', '\n'));
    return Loaded.saved(folder, training.replace('/', '\n'), "test: held, " + keys);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  @Test
  void accuracyCountsTheRowsOfASecondFileWhoseColumnsHaveMoved() throws IOException {
    HeldOut test =
        withTest(
                "a,y/1,yes/2,yes/3,yes/-1,no",
                "y,extra,a/yes,0,5/NO,0,-2/no,0,-3/no,0,1/no,0,-1",
                "loss: logistic, l2: 1")
            .problem()
            .heldOut()
            .orElseThrow();
    assertThat(test.measure()).isEqualTo(HeldOut.Measure.ACCURACY);
    assertThat(test.best()).isEqualTo(0.8);
    assertThat(test.score(new double[] {-1})).isEqualTo(0.2);
    assertThat(test.baseline()).as("always yes").isEqualTo(0.2);
    assertThat(test.score(new double[] {Double.POSITIVE_INFINITY})).isNaN();
  }

  @Test
  void aSecondFileIsScaledByTheTrainingRows() throws IOException {
    // The training rows lie on y = 2a + 1, which misses the others by 3 and 4.
    HeldOut test =
        withTest(
                "a,y/10,21/20,41/30,61",
                "a,y/100,204/200,397",
                "loss: squares, standardize: true, intercept: true")
            .problem()
            .heldOut()
            .orElseThrow();
    assertThat(test.measure()).isEqualTo(HeldOut.Measure.RMSE);
    assertThat(test.best()).isCloseTo(Math.sqrt(12.5), within(1e-6));
    assertThat(test.baseline()).isCloseTo(Math.hypot(163, 356) / Math.sqrt(2), within(1e-9));
  }

  @Test
  void whatOnlyTheSecondFileHasIsSaidAloud() throws IOException {
    assertThat(withTest("c,y/red,1/blue,2/red,1", "c,y/green,1/red,1", "loss: squares").notes())
        .contains("no training row has, such as 'green' at line 2");
    Loaded wider = withTest("2 1:1/4 1:2", "2 1:1 5:9/7 1:3", "loss: squares");
    assertThat(wider.notes()).contains("the others add nothing to a prediction");
    assertThat(wider.problem().heldOut().orElseThrow().best())
        .isCloseTo(Math.sqrt(0.5), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,y/1,maybe/2,no   | has 'maybe', but the training rows have only 'no', 'yes'
      b,y/1,yes/2,no     | has no column 'a'
      1,2,yes/2,2,no/3,2,yes | has 3 columns
      1 1:2/0 1:1        | is a LIBSVM file
      a,y/?,yes/?,no/1,? | has no complete row
      """)
  void aSecondFileThatDoesNotFitIsRefused(String test, String message) {
    assertThatThrownBy(() -> withTest("a,y/1,yes/2,no/3,yes", test, "loss: hinge"))
        .hasMessageContainingAll("held", message);
  }

  @Test
  void noNodeTrainsOnAHeldOutRow() {
    // Each row has a feature of its own, which fits it exactly if it is trained on.
    String rows = lines(20, k -> "3 " + (k + 1) + ":1");
    DataProblem problem = Loaded.saved(folder, rows, "loss: squares, test: 0.25").problem();
    HeldOut test = problem.heldOut().orElseThrow();
    assertThat(test.rows()).isEqualTo(5);
    assertThat(problem.rows()).isEqualTo(15);
    assertThat(problem.minimum()).isCloseTo(0, within(1e-9));
    assertThat(test.best()).isCloseTo(3, within(1e-9));
    assertThat(Loaded.saved(folder, rows, "loss: squares").problem().heldOut()).isEmpty();
  }

  @Test
  void aNodeKeepsItsLastRow() {
    String table = "node,a,y\n0,1,5\n" + lines(9, k -> "1,1,1");
    DataProblem problem =
        Loaded.saved(folder, table, "loss: squares, node: node, test: 0.99").problem();
    assertThat(problem.rows()).isEqualTo(2);
    assertThat(problem.minimizer()[0]).isCloseTo(3, within(1e-6));
  }

  @Test
  void aModelIsInTheFilesOwnScale() {
    // price = 3·size + 50 for red, and 10 less for blue.
    DataProblem problem =
        Loaded.saved(
                folder,
                "size,colour,price\n100,red,350\n200,red,650\n150,blue,490\n400,blue,1240\n",
                "loss: squares, standardize: true, intercept: true")
            .problem();
    LinearModel model = problem.model(problem.minimizer());
    assertThat(model.label()).isEqualTo("price");
    assertThat(model.weights().keySet()).containsExactly("size", "colour=blue", "colour=red");
    assertThat(model.weights().get("size")).isCloseTo(3, within(1e-6));
    assertThat(model.intercept() + model.weights().get("colour=red")).isCloseTo(50, within(1e-4));
    assertThat(model.intercept() + model.weights().get("colour=blue")).isCloseTo(40, within(1e-4));
  }

  @Test
  void standardizingIsSuggestedOnlyWhereItHelps() {
    IntFunction<String> table =
        size -> "big,small,y\n" + lines(40, k -> size * Math.sin(k) + "," + Math.cos(k) + "," + k);
    assertThat(Loaded.saved(folder, table.apply(1000), "loss: squares").problem().scalingAdvice())
        .get()
        .asString()
        .contains("'big' has values near 7", "standardize: true and intercept: true");
    assertThat(Loaded.saved(folder, table.apply(2), "loss: squares").problem().scalingAdvice())
        .isEmpty();
    assertThat(
            Loaded.saved(folder, table.apply(1000), "loss: squares, standardize: true")
                .problem()
                .scalingAdvice())
        .isEmpty();
  }
}
