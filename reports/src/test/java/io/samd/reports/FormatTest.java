package io.samd.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.InputException;
import io.samd.core.io.Json;
import io.samd.reports.results.ResultsFile;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
  @ParameterizedTest
  @ValueSource(strings = {"study", "sweep", "audit"})
  void everyFieldOfFormatOneIsStillReadAndWritten(String name) throws IOException {
    assertHolds(
        Json.MAPPER.readTree(ResultsFile.text(Saved.report(name).results())),
        Json.MAPPER.readTree(Saved.text(name)),
        "");
  }

  private static void assertHolds(JsonNode now, JsonNode frozen, String where) {
    frozen
        .properties()
        .forEach(
            field ->
                assertHolds(
                    now.path(field.getKey()), field.getValue(), where + "/" + field.getKey()));
    for (int i = 0; frozen.isArray() && i < frozen.size(); i++) {
      assertHolds(now.path(i), frozen.get(i), where + "/" + i);
    }
    if (frozen.isValueNode()) {
      assertThat(now).as(where).isEqualTo(frozen);
    }
  }

  @Test
  void aFieldThatALaterVersionAddsIsIgnored() {
    assertThat(Saved.edited("study", "/study/later", "[1]").answers())
        .isEqualTo(Saved.report("study").answers());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/formatVersion | 2 | use a newer samd",
        "/formatVersion | null | no formatVersion",
        "/study | null | holds no study",
        "/study/check | null | study.check is missing",
        "/study/check/batch | \"many\" | study.check.batch",
        "/study/course/gap/points | [] | study.course.gap",
        "/study/drawing/links | [[0, 99]] | study.drawing",
        "/study/maps/0/batches | [1] | study.maps[0]",
        "/study/maps/0/rows/0/ratio | 0 | study.maps[0]",
        "/study/symbols | {} | study is missing or has a wrong value"
      })
  void damagedResultsAreRefusedWithThePlace(String pointer, String value, String message) {
    assertThatThrownBy(() -> Saved.edited("study", pointer, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileCutShortIsRefused() {
    assertThatThrownBy(() -> Report.parse(Saved.text("sweep").substring(0, 500), "cut.json"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cut.json", "not JSON");
  }
}
