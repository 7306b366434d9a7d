package io.samd.core.read.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
  private static List<Double> column(DelimitedText table, int column) {
    return table.rows().stream().map(row -> table.number(row, column)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y\na,1.5,2\nb,1234.5,-3\nc,7,0\n",
        "id;x;y\na;1,5;2\nb;1234,5;-3\nc;7;0",
        "id;x;y\na;1,5;2\nb;1.234,5;\u22123\nc;7;0",
        "id;x;y\na;1,5;2\nb;1\u00a0234,5;-3\nc;7;0",
        "id,x,y\na,1.5,2\nb,\"1,234.5\",-3\nc,7,0\n",
        "id x y\na 1,5 2\nb  1234,5 -3\n c\t7 0 # last\n",
        "id\tx\ty\na a\t1.5\t2\nb\t1234.5\t-3\nc\t7\t0\n",
        "'id','x','y'\n'O''Neil, J','1.5',2\n's Gravenhage,1234.5,-3\n'c',7,'0'\n",
        "sep=|\nid|x|y\na|1.5|2\nb|1.2345e3|-3\nc|7|0\n",
        "Survey of 2024,,\n,,\nid,x,y\na,1.5,2\n\nb,1234.5,-3\nc,7,0\n,,\n",
        "My small survey\n\nid x y\na 1.5 2\nb 1234.5 -3\nc 7 0\n",
        "Exported:,2024\nid,x,y\n,(m),(m)\na,1.5,2\nb,1234.5,-3\nc,7,0\n",
        ",id , x, y,\n,\"a,\n\"\"1\"\"\", 1.5, 2,\n,b, 1234.5, -3,\n,c, 7, 0,\n",
        "# made by hand\nid,x,y\na,1.5,2\n% gap\nb,1234.5,-3\nc,７,0\n"
      })
  void everyDialectGivesTheSameTable(String text) {
    DelimitedText table = DelimitedText.parse(text, "t.csv");
    assertThat(table.header()).contains(List.of("id", "x", "y"));
    assertThat(column(table, 1)).containsExactly(1.5, 1234.5, 7.0);
    assertThat(column(table, 2)).containsExactly(2.0, -3.0, 0.0);
  }

  @Test
  void aFirstRowWithAMissingValueIsData() {
    DelimitedText table = DelimitedText.parse("a,NA\nb,2\nc,3\n", "t.csv");
    assertThat(table.header()).isEmpty();
    assertThat(table.rows()).hasSize(3);
  }

  @Test
  void aTitleIsPassedOverAloud() {
    assertThat(DelimitedText.parse("Results\n1,2\n3,4\n", "t.csv").notes())
        .containsExactly("t.csv: passed over line 1 ('Results') as a title or heading");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x\\ty\\n1\\t1,234\\n2\\t5|t.csv:2: column 2 has '1,234', whose mark may be decimal",
        "x;y\\n1,5;1.234\\n2;5|t.csv:2: column 2 has '1.234', whose mark may be decimal",
        "x,y\\n1,ca. 2\\n2,5\\n3,6|t.csv:2: column 2 has 'ca. 2', which is not a number",
        "x,y\\n1,2\\n\\n2,NaN\\n3,6|t.csv:4: column 2 has 'NaN', which is not a number",
        "x,y\\n1,2\\n2,1e999|t.csv:3: column 2 has '1e999', which is too large",
        "x,y\\n1,2\\n2,3d\\n3,4\\n4,5\\n5,6|t.csv:3: column 2 has '3d'",
        "x,y\\n\"1,2\\n2,3|t.csv:2: a quote is opened and never closed",
        "' # nothing'|t.csv is empty"
      })
  void doubtIsAnErrorThatNamesTheLine(String text, String message) {
    assertThatThrownBy(() -> column(DelimitedText.parse(text.translateEscapes(), "t.csv"), 1))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }
}
