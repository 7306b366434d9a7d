package io.samd.core.data;

import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A data problem read the way a study reads it, with what was said aloud on the way. */
public record Loaded(DataProblem problem, String notes) {
  public static Loaded from(Path folder, String keys) {
    return on("{nodes: 2, lambda2: 0}", 1, folder, keys);
  }

  public static Loaded on(String network, long seed, Path folder, String keys) {
    LoadedStudy loaded =
        LoadedStudy.of(
            Study.parse(
                "network: %s\nstream: {samples: 10, ratio: 1}\nproblem: {kind: data, %s}\nseed: %s"
                    .formatted(network, keys, seed),
                folder));
    return new Loaded(
        (DataProblem) loaded.problem().orElseThrow().representative(),
        String.join("\n", loaded.notes()));
  }

  public static Loaded saved(Path folder, byte[] content, String keys) {
    try {
      Files.write(folder.resolve("data"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return from(folder, "file: data, " + keys);
  }

  public static Loaded saved(Path folder, String content, String keys) {
    return saved(folder, content.getBytes(StandardCharsets.UTF_8), keys);
  }
}
