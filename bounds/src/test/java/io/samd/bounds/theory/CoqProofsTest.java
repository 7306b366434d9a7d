package io.samd.bounds.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Needs no Coq: it compares the lists, and {@code proofs/check} compiles the proofs. */
class CoqProofsTest {
  private static List<String> names(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(name -> name.group(1)).toList();
  }

  @Test
  void theMarkedTheoremsAreThoseThatAreProvedAndDemanded() throws IOException {
    List<String> marked =
        Theorems.all().stream().filter(CoqProofs::covers).map(CoqSources::name).toList();

    assertThat(marked)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            names(Files.readString(Path.of("../proofs/Theorems.v")), "Theorem (\\w+)_holds "))
        .containsExactlyInAnyOrderElementsOf(names(CoqSources.checked(), "@(\\w+)_holds "));
  }

  @Test
  void noBoundOfThePapersIsMarkedThoughItSharesAnId() {
    assertThat(Theorems.all())
        .filteredOn(theorem -> theorem.edition() == Edition.PRINTED)
        .isNotEmpty()
        .noneMatch(CoqProofs::covers);
  }
}
