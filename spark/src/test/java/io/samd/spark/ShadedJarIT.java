package io.samd.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar renames the libraries that read files, so it must hold all that they need. */
class ShadedJarIT {
  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz"})
  void theJarAloneReadsAStudyAndACompressedFile(String compression, @TempDir Path folder)
      throws IOException, InterruptedException {
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(
                compression, Files.newOutputStream(folder.resolve("links")))) {
      out.write("Source,Target\na,b\nb,c\n".getBytes(StandardCharsets.UTF_8));
    }
    Path study = Files.writeString(folder.resolve("study.yaml"), "network: {file: links}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process samd =
        new ProcessBuilder(
                java,
                "-cp",
                "target/samd-spark.jar",
                "io.samd.cli.Samd",
                "network",
                study.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(samd.getInputStream()).asString(StandardCharsets.UTF_8).containsPattern("edges +2");
    assertThat(samd.waitFor()).isZero();
  }
}
