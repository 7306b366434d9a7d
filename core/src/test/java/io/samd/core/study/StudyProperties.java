package io.samd.core.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.InputException;
import io.samd.core.io.Limits;
import io.samd.core.read.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class StudyProperties {
  @Property(tries = 900, seed = "1")
  void aDamagedStudyIsReadOrRefusedInALineOrTwo(
      @ForAll long seed, @ForAll @IntRange(max = 2) int sample) throws IOException {
    byte[] clean =
        sample == 0
            ? StudyTest.CLEAN.getBytes(StandardCharsets.UTF_8)
            : Files.readAllBytes(
                Path.of("src/test/resources/study/version-1." + (sample == 1 ? "yaml" : "json")));
    Study study;
    try {
      study =
          StudyTest.study(
              TextFile.read(
                  new ByteArrayInputStream(Damage.of(clean, seed)),
                  "s.yaml",
                  Limits.STUDY_BYTES,
                  note -> {}));
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("s.yaml").hasLineCount(1);
      return;
    }
    assertThat(StudyTest.study(study.toYaml())).isEqualTo(study);
  }

  @Property(tries = 300, seed = "2")
  void anyTitleSurvivesBeingSaved(@ForAll @StringLength(max = 12) String text) {
    String title = "a" + text;
    Study study =
        StudyTest.study(StudyTest.study(StudyTest.CLEAN).tree().put("title", title).toString());
    assertThat(StudyTest.study(study.toYaml()).title()).isEqualTo(title);
  }
}
