package io.samd.core.io;

import io.samd.core.InputException;
import io.samd.core.Internal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Replaces files so that a reader sees the old content or the new, never a part. */
@Internal
public final class AtomicFiles {
  private AtomicFiles() {}

  public static void write(Path file, String text) {
    writeAll(Map.of(file, text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Replaces none of the files until all are written. Makes the folders that are missing. */
  public static void writeAll(Map<Path, byte[]> contents) {
    Map<Path, Path> staged = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, byte[]> entry : contents.entrySet()) {
        current = entry.getKey();
        requireWritable(current);
        Path scratch = target(current).resolveSibling(".samd-" + UUID.randomUUID() + ".tmp");
        Path folder = Objects.requireNonNull(scratch.getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        staged.put(current, scratch);
        Files.write(scratch, entry.getValue());
      }
      for (Map.Entry<Path, Path> entry : staged.entrySet()) {
        current = entry.getKey();
        Files.move(entry.getValue(), target(current), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + current + ": " + reason(e), e);
    } finally {
      staged.values().forEach(scratch -> scratch.toFile().delete());
    }
  }

  /** Refuses a file that could not be written, so that a long run need not find out at its end. */
  public static void requireWritable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      String kind = Files.isDirectory(file) ? "a folder" : "not a regular file";
      throw new InputException("cannot write " + file + ": it is " + kind);
    }
    Path folder = file.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder != null && !Files.isDirectory(folder)) {
      throw new InputException("cannot write " + file + ": " + folder + " is a file, not a folder");
    }
    if (folder != null && !Files.isWritable(folder)) {
      throw new InputException("cannot write " + file + ": permission denied");
    }
  }

  /** A link stays a link, and the file behind it is replaced. */
  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    return e instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : String.valueOf(e.getMessage());
  }
}
