package io.samd.core.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.data.DataProblem;
import io.samd.core.data.Loaded;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffTest {
  private static final Path CASES = Path.of("src/test/resources/data/cases");
  private static final String HEADER =
      "@relation r\n@attribute a real\n@attribute c {p,P,'?'}\n@attribute y {no,yes}\n@data\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "arff-string.arff, 30, 4",
    "arff-NA-level.arff, 30, 4",
    "arff-tabs.arff, 30, 2",
    "arff-escape.arff, 30, 3"
  })
  void theHeaderDecidesWhatAValueIs(String file, int rows, int features) {
    DataProblem problem = Loaded.from(CASES, "loss: hinge, file: " + file).problem();
    assertThat(problem.rows()).isEqualTo(rows);
    assertThat(problem.dimension()).isEqualTo(features);
  }

  @Test
  void aCommentStartsAnywhere() {
    Loaded loaded =
        Loaded.from(
            CASES, "file: arff-comment2.arff, loss: logistic, positive: yes, domain: {ball: 2}");
    assertThat(loaded.notes()).contains("'yes' (9 rows)");
    assertThat(loaded.problem().minimum()).isCloseTo(0.6433606995, within(1e-9));
  }

  @Test
  void valuesKeepTheirCaseAndOnlyABareQuestionMarkIsMissing() {
    DataProblem problem =
        Loaded.saved(folder, HEADER + "1,p,no\n2,P,yes\n3,'?',no\n4,?,yes\n", "loss: hinge")
            .problem();
    assertThat(problem.rows()).isEqualTo(3);
    assertThat(problem.model(new double[4]).weights().keySet())
        .containsExactly("a", "c=?", "c=P", "c=p");
    String textLabel = "@relation r\n@attribute a real\n@attribute y string\n@data\n1,Up\n2,up\n";
    assertThat(Loaded.saved(folder, textLabel, "loss: hinge").notes()).contains("against 'Up'");
  }

  @Test
  void aSparseRowLeavesOutZerosAndFirstValues() {
    double[] x = {0.1, 0.2, 0.4};
    // The margins are −0.4, 0.2 + 0.2 and −(0.5 + 0.4).
    assertThat(
            Loaded.saved(folder, HEADER + "{}\n{0 2, 1 P, 2 yes}\n{0 5}, {1}\n", "loss: hinge")
                .problem()
                .value(x))
        .isCloseTo((1.4 + 0.6 + 1.9) / 3, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1,p,yse      | data:6: column 3 'y' has 'yse', which its @attribute line does not declare; the nearest is 'yes'
      1,p,YES      | which its @attribute line does not declare
      1,,no        | data:6: this row has 2 values, but 3 attributes are declared
      NA,p,no      | has 'NA', which is not a number
      1,'p,no      | data:6: a quote is opened and never closed
      1,p,no,{5}   | this row has a weight
      {1 p, 0 1}   | the indices of a sparse row rise
      {0 1, 2}     | a sparse row is {index value
      """)
  void aRowThatBreaksTheHeaderIsRefused(String row, String message) {
    assertThatThrownBy(() -> Loaded.saved(folder, HEADER + row + "\n2,p,no\n", "loss: hinge"))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @attribute a b real/@data   | data:2: 'b' is not a type that samd reads
      @attribute a {x,/y}/@data   | data:2: the braces must hold a value
      @attribute a real/1         | data:3: expected @attribute
      @attribute a real           | has no @attribute lines followed by @data
      @attribute a date/@attribute y real/@data/2020-01-01,1 | which is not a plain number
      """)
  void aFaultyHeaderIsRefused(String lines, String message) {
    assertThatThrownBy(
            () -> Loaded.saved(folder, "@relation r\n" + lines.replace('/', '\n'), "loss: squares"))
        .hasMessageContaining(message);
  }
}
