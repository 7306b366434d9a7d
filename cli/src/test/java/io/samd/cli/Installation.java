package io.samd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.samd.core.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The packaged archive, unpacked in a folder whose name has a space. */
record Installation(Path home) {
  record Outcome(int exit, String out, String err) {}

  static Installation unpack(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(scratch.resolve("my tools"));
    String name = "samd-" + Release.VERSION;
    Path archive = Path.of("target", name + ".tar.gz").toAbsolutePath();
    Outcome tar = new Installation(folder).shell("tar -xzf '" + archive + "'");
    assertThat(tar.exit()).as(tar.err()).isZero();
    assertThat(folder.toFile().list()).containsExactly(name);
    Path home = folder.resolve(name);
    // The manual's commands start with ./samd.
    Files.createSymbolicLink(home.resolve("samd"), Path.of("bin/samd"));
    return new Installation(home);
  }

  Outcome shell(String command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(home.getParent(), "out", ".txt");
    Path err = Files.createTempFile(home.getParent(), "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", command)
            .directory(home.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("XDG_CACHE_HOME", home.resolveSibling("cache").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
  }
}
