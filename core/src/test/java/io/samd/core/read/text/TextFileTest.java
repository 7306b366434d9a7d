package io.samd.core.read.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.samd.core.io.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "Köln,Besançon\n1,2\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String charset) {
    assertThat(TextFile.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)), "f"))
        .isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void unmarkedTextIsRecognisedWithAnyLineEnd(String charset) {
    for (String end : List.of("\n", "\r", "\r\n", "\r\r\n")) {
      assertThat(TextFile.decode(TEXT.replace("\n", end).getBytes(Charset.forName(charset)), "f"))
          .isEqualTo(TEXT);
    }
  }

  @Test
  void aStrayLegacyByteLeavesTheRestOfUtf8Intact() {
    assertThat(
            TextFile.decode(
                new byte[] {(byte) 0xc3, (byte) 0xb6, ',', (byte) 0xf6, (byte) 0x80}, "f"))
        .isEqualTo("ö,ö€");
  }

  @Test
  void xmlDeclaresItsCodePage() {
    String xml = "<?xml version='1.0' encoding='windows-1251'?><a>Омск</a>";
    assertThat(TextFile.decode(xml.getBytes(Charset.forName("windows-1251")), "f")).isEqualTo(xml);
  }

  @Test
  void gzipIsUnpackedUpToTheLimit() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(TEXT.repeat(1000).getBytes(StandardCharsets.UTF_8));
    }
    assertThat(TextFile.decode(packed.toByteArray(), "f")).isEqualTo(TEXT.repeat(1000));
    assertThatThrownBy(
            () -> TextFile.read(new ByteArrayInputStream(packed.toByteArray()), "f", 5000))
        .hasMessageContaining("larger than the limit");
  }

  /** The line "1 2", as the bzip2 and xz programs pack it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "QlpoOTFBWSZTWX30pm0AAAFYAAAQQAAwACAAIZpoM00XPF3JFOFCQffSmbQ=",
        "/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQADMSAyCgDc4IIL+OfmzwABHARvLJzBH7bzfQEAAAAABFla"
      })
  void bzip2AndXzAreUnpackedWholeOrRefused(String base64) throws IOException {
    byte[] packed = Base64.getDecoder().decode(base64);
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(packed);
    joined.write(packed);
    assertThat(TextFile.decode(joined.toByteArray(), "f")).isEqualTo("1 2\n1 2\n");
    assertThatThrownBy(() -> TextFile.decode(Arrays.copyOf(packed, packed.length - 8), "f"))
        .hasMessageStartingWith("f is a damaged");
  }

  @Test
  void whatIsNotTextIsRefusedByName(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> TextFile.read(huge))
        .hasMessageEndingWith("larger than the limit of 512 MB");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageEndingWith("is a folder, not a file");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("gone")))
        .hasMessageEndingWith("gone: no such file");
    assertThatThrownBy(() -> TextFile.decode(new byte[] {' ', '\n'}, "f")).hasMessage("f is empty");
    assertThatThrownBy(() -> TextFile.decode(new byte[] {'P', 'K', 3, 4}, "f"))
        .hasMessageContaining("workbook");
    assertThatThrownBy(() -> TextFile.decode("BZh91AY&SY".getBytes(StandardCharsets.UTF_8), "f"))
        .hasMessage("f is a damaged bzip2 file");
    assertThatThrownBy(() -> TextFile.decode(new byte[] {1, 2, 0, 0, 7}, "f"))
        .hasMessageContaining("not a text file");
    assertThatThrownBy(() -> Limits.requireMemory("this", 1e15))
        .hasMessageStartingWith("this needs about");
  }

  @Test
  void aPointerToALargeFileIsNamed() {
    assertThatThrownBy(
            () ->
                TextFile.decode(
                    "version https://git-lfs.github.com/spec/v1\nsize 9\n"
                        .getBytes(StandardCharsets.UTF_8),
                    "f"))
        .hasMessageContaining("Git LFS pointer");
  }
}
