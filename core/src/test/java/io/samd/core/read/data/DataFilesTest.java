package io.samd.core.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.samd.core.InputException;
import io.samd.core.data.Loaded;
import io.samd.core.problem.Problem;
import io.samd.core.study.Damage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One small data set, as different programs save it. */
class DataFilesTest {
  private static final String ROWS = "1.5,2,1\n-0.5,0,0\n2,-1,1\n0.25,3,0\n";
  private static final String LIBSVM = "+1 1:1.5 2:2\n-1 1:-0.5\n+1 1:2 2:-1\n-1 1:0.25 2:3\n";
  private static final String ARFF =
      """
      % A comment
      @RELATION small
      @attribute 'first one' numeric
      @attribute b REAL
      @attribute class {'no, not',yes}

      @DATA
      1.5, 2, yes
      -0.5, 0, 'no, not'
      % Another
      2, -1, yes
      ?, 7, yes
      0.25, 3, 'no, not'
      """;

  @TempDir private Path folder;

  static Stream<Arguments> savedForms() {
    return Stream.of(
        arguments("UCI", ROWS + "\n", ""),
        arguments(
            "UCI with ids and ?",
            "11,1.5,2,4\n12,-0.5,0,2\n13,?,1,2\n14,2,-1,4\n15,0.25,3,2\n",
            "ignore: 1"),
        arguments("UCI with spaces", " 1.5   2  g\n-0.5   0  b\n 2    -1  g\n 0.25  3  b\n", ""),
        arguments(
            "UCI with spaces and then a tab",
            "1.5  2  1\t\"a b\"\n-0.5  0  0\t\"c\"\n2  -1  1\t\"d e f\"\n?  1  1\t\"g\"\n0.25  3  0\t\"h\"\n",
            "label: 3, ignore: 4"),
        arguments(
            "single quotes",
            "'a','b','y'\n1.5,2,'in'\n-0.5,0,'out'\n2,-1,'in'\n0.25,3,'out'\n1,1,'?'\n",
            "label: y, positive: in"),
        arguments(
            "Excel", "\uFEFFa,b,y,,\r\n" + ROWS.replace("\n", ",,\r\n") + ",,,,\r\n", "label: Y"),
        arguments(
            "German Excel",
            "Messung 3;;\n;;\na;b;y\n1,5;2;WAHR\n-0,5;0;FALSCH\n2;-1;WAHR\n0,25;3;FALSCH\n",
            ""),
        arguments(
            "R write.csv",
            "\"\",\"a\",\"b\",\"y\"\n\"1\",1.5,2,TRUE\n\"2\",-0.5,0,FALSE\n\"3\",2,-1,TRUE\n\"4\",0.25,3,FALSE\n\"5\",NA,3,FALSE\n",
            "positive: true"),
        arguments(
            "R write.table",
            "\"a\" \"b\" \"y\"\n\"1\" 1.5 2 1\n\"2\" -0.5 0 0\n\"3\" 2 -1 1\n\"4\" 0.25 3 0\n",
            "label: y"),
        arguments(
            "pandas",
            ",y,a,b\n0,1.0,1.5,2\n1,0.0,-0.5,0\n2,1.0,2.0,-1\n3,0.0,0.25,3\n4,1.0,,3\n",
            "label: y"),
        arguments("pandas without names", "0,1,2\n" + ROWS, "header: true"),
        arguments(
            "NumPy",
            "# a b y\n1.500e+00 2.000e+00 1.000e+00\n-5.000e-01 0.000e+00 0.000e+00\n2.000e+00 -1.000e+00 1.000e+00\n2.500e-01 3.000e+00 0.000e+00\n",
            "label: y"),
        arguments(
            "a column named #",
            "#,a,b,y\n7,1.5,2,1\n8,-0.5,0,0\n9,2,-1,1\n4,0.25,3,0\n",
            "label: y, ignore: 1"),
        arguments("own missing marks", ROWS + "-999.0,1,1\n1,.,0\n", "missing: [-999, .]"),
        arguments(
            "one class of three", "1.5\t2\tb\n-0.5\t0\ta\n2\t-1\tb\n0.25\t3\tc\n", "positive: b"),
        arguments(
            "labels spelt two ways",
            "1.5,2,Yes\n-0.5,0,no\n2,-1,yes.\n0.25,3,NO\n",
            "positive: yes"),
        arguments("Weka", ARFF, "label: class"),
        arguments("Weka with remarks", ARFF.replace("2, -1, yes", "2, -1, yes % checked"), ""),
        arguments(
            "classes 2 and 10",
            ROWS.replace(",1\n", ",10\n").replace(",0\n", ",2\n"),
            "categorical: 3"),
        arguments("two files joined", "a,b,y\n1.5,2,1\n-0.5,0,0\na,b,y\n2,-1,1\n0.25,3,0\n", ""),
        arguments(
            "a title one word short of a header", "Trial data\n" + ROWS.replace(',', ' '), ""),
        arguments("LIBSVM below its count of rows", "4\n" + LIBSVM, ""),
        arguments("LIBSVM", LIBSVM.replace("\n", " \r\n"), ""),
        arguments(
            "scikit-learn", "# zero-based\n1 0:1.5 1:2\n0 0:-0.5\n1 1:-1 0:2\n0 0:0.25 1:3\n", ""),
        arguments(
            "SVMlight",
            "2 qid:1 1:1.5 2:2 # a\n1 qid:1 1:-.5 3:9\n2 qid:2 1:2 2:-1\n1 qid:2 1:25e-2 2:3\n",
            "ignore: 3"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savedForms")
  void eachFormGivesTheSameLoss(String program, String content, String keys) {
    Problem problem =
        Loaded.saved(folder, content, "loss: hinge, domain: {ball: 1}, " + keys).problem();
    assertThat(problem.dimension()).as(program).isEqualTo(2);
    // At x = (0.2, 0.1) the margins are 0.5, 0.1, 0.3 and −0.35.
    assertThat(problem.value(new double[] {0.2, 0.1}))
        .isCloseTo((0.5 + 0.9 + 0.7 + 1.35) / 4, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,b,y/1,2,0/3,x,1/5,6,0/7,8,1 | | data:3: column 2 'b' has 'x' among numbers
      a,b,y/1,2,0/3,inf,1/5,6,0/7,8,1 | | has 'inf' among numbers
      a,b,y/1,2,0/3,1/5,6,0/7,8,1 | | data:3: this row has 2 cells, but most have 3
      a,b,y/1,2%,0/3,4%,1/5,6%,0 | | '2%', which is not a plain number
      a,b,y/1,2020-01-02,0/3,2020-01-03,1 | | which is not a plain number
      a,b,y/1,"1,234",0/3,"2,345",1 | | may be decimal or may group thousands
      a,b,y/1,2,0/3,4,1/5,6,2 | | has 3 values ('0', '1', '2'), and a classifier needs two
      a,b,y/1,2,0/3,4,0 | | has only the value '0'
      a,b,y/1,2,0/3,4,1 | positive: 7 | has no value '7' to take as positive
      a,bill,y/1,2,0/3,4,1 | label: bil | the nearest is 'bill'
      a,a,y/1,2,0/3,4,1 | ignore: a | has 2 columns named 'a'
      a,b,y/1,2,0/3,4,1 | ignore: y | is both ignored and the label
      a,b,y/1,,0/3,,1 | | column 2 'b' has no values
      a,b,y/x,2,0/z,4,1/Total,6,1 | | sums up the others
      0,1,2/5,2,0/3,4,1 | | may be column names or data
      400,402,kind/1,2,a/2,2,b/3,2,a/4,2,b/5,2,a/6,2,b/7,2,a/8,2,b/9,2,a | positive: a | may be column names or data
      a,b,y/1,5,2,5,0/3,5,4,5,1/2,1,7,5,0 | | data:1: this row has 3 cells, but those below have 5
      {"a":1,"y":0}/{"a":2,"y":1} | | is JSON, XML or HTML
      id,b,y/#11,2,0/#12,4,1 | | may be comments or data
      land,1990,2000/a,1,0/a,2,1/b,3,0/b,4,1/a,5,0/a,6,1/b,7,0/b,8,1/a,9,0 | positive: 1 | its numbers rise like years
      a,b,y/1,1e60,0/3,4,1 | | past the limit of 1e50
      1 1:2 1:3/0 1:1 | | data:1: the index 1 occurs twice
      1 1:2/0 1:1 2:/1 2:1 | | data:2: '2:' is not index:value
      1 1:2/0 99999999999:1 | | past the limit of 10,000,000 features
      1,3 1:2/2 1:1 | | data:1: the label has a comma
      1 1:2/0 1:1 | label: 2 | is a LIBSVM file
      """)
  void whatCouldBeMisreadIsRefused(String lines, @Nullable String keys, String message) {
    assertThatThrownBy(
            () ->
                Loaded.saved(
                    folder,
                    lines.replace('/', '\n'),
                    "loss: hinge, " + Objects.requireNonNullElse(keys, "")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void quotedCompressedAndNumberedFilesAreNotMisread() {
    Path cases = Path.of("src/test/resources/data/cases");
    assertThat(Loaded.from(cases, "file: single-quoted.csv, loss: hinge").problem().rows())
        .isEqualTo(12);
    assertThat(Loaded.from(cases, "file: small.svm.bz2, loss: hinge").notes())
        .contains("4 rows and 2 features");
    String numbered = "file: csv-numhdr2.csv, loss: squares, domain: {ball: 2}";
    assertThatThrownBy(() -> Loaded.from(cases, numbered))
        .hasMessageContaining("may be column names or data");
    assertThat(Loaded.from(cases, numbered + ", header: true").problem().minimum())
        .isCloseTo(0.4109647764, within(1e-9));
  }

  @Test
  void whatIsLeftOutIsSaidAloud() {
    assertThat(
            Loaded.saved(folder, "a,b,y\n" + ROWS + "NA,1,1\n#7,1,1\n1,1,\n", "loss: hinge")
                .notes())
        .contains(
            "dropped 2 of 6 rows for missing values, the first at line 6",
            "1 line below the first row",
            "4 rows and 2 features");
    assertThat(
            Loaded.saved(
                    folder,
                    ("größe,b,y\n" + ROWS).getBytes(StandardCharsets.ISO_8859_1),
                    "loss: hinge, ignore: größe")
                .notes())
        .contains("read as Windows-1252");
    assertThat(Loaded.saved(folder, LIBSVM + "1 1:nan\n", "loss: hinge").notes())
        .contains("dropped 1 of 5 rows");
  }

  @Test
  void aHeaderOfWordsIsNoRowWhereItRecurs() {
    assertThat(Loaded.saved(folder, "a,y\np,in\nq,out\na,y\np,out\nq,in\n", "loss: hinge").notes())
        .contains("4 rows and 2 features");
  }

  @Test
  void aFirstRowOfDataIsNotLostInSilence() {
    assertThat(Loaded.saved(folder, ".,.,1\n" + ROWS, "loss: hinge, missing: .").notes())
        .contains("dropped 1 of 5 rows");
    assertThat(Loaded.saved(folder, "1.5,x2,in\n1,2,in\n2,1,out\n3,3,in\n", "loss: hinge").notes())
        .contains("took line 1 as the column names");
  }

  @Test
  void textBecomesOneFeatureAValueAndOnlyNumbersAreStandardized() {
    Problem problem =
        Loaded.saved(
                folder,
                "colour,size,y\nred,10,1\nblue,30,2\nred,10,3\nblue,30,8\n",
                "loss: squares, standardize: true, intercept: true")
            .problem();
    // The features are blue, red, size as ±1, and 1. The predictions are 2 and 7.
    assertThat(problem.value(new double[] {1, 2, 3, 3})).isEqualTo((1 + 25 + 1 + 1) / 8.0);
    assertThat(problem.minimum()).isCloseTo((1 + 9 + 1 + 9) / 8.0, within(1e-10));
  }

  @Test
  void aDamagedFileIsReadOrRefusedInOneLine() {
    List<Object[]> forms = savedForms().map(Arguments::get).toList();
    List<String> domains = List.of("unbounded", "simplex", "{ball: 2}", "{box: 1}, l1: 0.1");
    int read = 0;
    int tries = 1500;
    for (int seed = 0; seed < tries; seed++) {
      Object[] form = forms.get(seed % forms.size());
      byte[] damaged = Damage.of(form[1].toString().getBytes(StandardCharsets.UTF_8), seed);
      String keys =
          "loss: "
              + List.of("logistic", "squares", "hinge").get(seed % 3)
              + ", domain: "
              + domains.get(seed % 4)
              + ", "
              + form[2];
      try {
        Problem problem = Loaded.saved(folder, damaged, keys).problem();
        assertThat(problem.minimum())
            .as("seed %d", seed)
            .isBetween(0.0, problem.value(problem.mirror().start()) * (1 + 1e-12));
        assertThat(problem.minimumError()).as("seed %d", seed).isFinite();
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).as("seed %d", seed).hasLineCount(1).doesNotContain("constants.");
      }
    }
    assertThat(read).isBetween(tries / 10, tries * 9 / 10);
  }
}
