package io.samd.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void oneFileThatCannotBeWrittenLeavesTheOthersAsTheyWere() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "old");
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    contents.put(kept, new byte[] {1});
    contents.put(Files.createDirectory(folder.resolve("taken")), new byte[] {2});
    assertThatThrownBy(() -> AtomicFiles.writeAll(contents))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("taken: it is a folder");
    assertThat(kept).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("kept", "taken");
  }

  @Test
  void aLinkIsWrittenThroughAndMissingFoldersAreMade() throws IOException {
    Path real = folder.resolve("a/b/real");
    AtomicFiles.write(real, "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    AtomicFiles.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
  }
}
