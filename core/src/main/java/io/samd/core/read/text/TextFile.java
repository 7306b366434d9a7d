package io.samd.core.read.text;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. The result has no byte-order mark, ends its lines with
 * {@code \n} and is not blank. Gzip, bzip2 and xz are unpacked.
 */
@Internal
public final class TextFile {
  private static final Pattern FENCE = Pattern.compile("\\s*+```.*+([\\s\\S]*)```\\s*+\\z");

  private TextFile() {}

  /** The text inside a Markdown code fence, as it is copied from a web page, or else all of it. */
  public static String withoutFence(String text) {
    Matcher fenced = FENCE.matcher(text);
    return fenced.lookingAt() ? fenced.group(1) : text;
  }

  public static String read(Path file) {
    return read(file, Limits.FILE_BYTES, note -> {});
  }

  /** {@code notes} hears if the encoding had to be guessed. */
  public static String read(Path file, int maxBytes, Consumer<String> notes) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + " is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireSize(name, Files.size(file), maxBytes);
      return read(in, name, maxBytes, notes);
    } catch (NoSuchFileException e) {
      throw new InputException(name + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new InputException("cannot read " + name + ": permission denied", e);
    } catch (IOException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  /** Reads a stream, such as standard input, to its end. */
  public static String read(InputStream in, String name, int maxBytes) {
    return read(in, name, maxBytes, note -> {});
  }

  public static String read(InputStream in, String name, int maxBytes, Consumer<String> notes) {
    try {
      return decode(bytes(in, name, maxBytes), name, maxBytes, notes);
    } catch (IOException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  public static String decode(byte[] bytes, String name) {
    return decode(bytes, name, Limits.FILE_BYTES, note -> {});
  }

  private static String decode(byte[] stored, String name, int maxBytes, Consumer<String> notes) {
    byte[] bytes = unpacked(stored, name, maxBytes);
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InputException(
          name + " is a workbook or a zip archive, not text; save it as CSV, or unpack it");
    }
    if (startsWith(bytes, 0x28, 0xb5, 0x2f, 0xfd) || startsWith(bytes, '7', 'z', 0xbc, 0xaf)) {
      throw new InputException(
          name
              + " is compressed with zstd or 7-Zip; decompress it first (samd unpacks gzip, bzip2 and xz)");
    }
    if (bytes.length > 262
        && new String(bytes, 257, 5, StandardCharsets.ISO_8859_1).equals("ustar")
        && bytes[99] == 0) {
      throw new InputException(name + " is a tar archive; unpack it, and give the file inside");
    }
    String text = characters(bytes, name, notes).replace("\uFEFF", "");
    if (text.indexOf('\0') >= 0) {
      throw new InputException(name + " is not a text file: it has NUL bytes");
    }
    // Python's csv module ends rows with CR CR LF on Windows, and DOS ends files with Ctrl-Z.
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    if (text.endsWith("\u001a")) {
      text = text.substring(0, text.length() - 1);
    }
    if (text.startsWith("version https://git-lfs.")) {
      throw new InputException(
          name + " is a Git LFS pointer, not the file itself; run git lfs pull");
    }
    if (text.isBlank()) {
      throw new InputException(name + " is empty");
    }
    return text;
  }

  private static byte[] bytes(InputStream in, String name, int maxBytes) throws IOException {
    // A stream does not say how long it is, so stop where either limit would be passed.
    int most = (int) Math.min(maxBytes, Runtime.getRuntime().maxMemory() / 4);
    byte[] bytes = in.readNBytes(most + 1);
    requireSize(name, bytes.length, maxBytes);
    return bytes;
  }

  private static void requireSize(String name, long size, int maxBytes) {
    if (size > maxBytes) {
      throw new InputException(name + " is larger than the limit of " + Limits.megabytes(maxBytes));
    }
    Limits.requireMemory("reading " + name, 4.0 * size);
  }

  private static byte[] unpacked(byte[] stored, String name, int maxBytes) {
    boolean gzip = startsWith(stored, 0x1f, 0x8b);
    boolean xz = startsWith(stored, 0xfd, '7', 'z', 'X', 'Z');
    boolean bzip2 =
        startsWith(stored, 'B', 'Z', 'h')
            && stored.length > 9
            && stored[4] == '1'
            && stored[5] == 'A';
    if (!gzip && !xz && !bzip2) {
      return stored;
    }
    InputStream packed = new ByteArrayInputStream(stored);
    try (InputStream in =
        gzip
            ? new GZIPInputStream(packed)
            : xz ? Compression.xz(packed) : Compression.bzip2(packed)) {
      return bytes(in, name, maxBytes);
    } catch (IOException e) {
      throw new InputException(
          name + " is a damaged " + (gzip ? "gzip" : xz ? "xz" : "bzip2") + " file", e);
    }
  }

  private static String characters(byte[] bytes, String name, Consumer<String> notes) {
    Charset marked = unicodeForm(bytes);
    if (marked == null) {
      if (isUtf8(bytes)) {
        return new String(bytes, StandardCharsets.UTF_8);
      }
      marked = declared(bytes);
    }
    if (marked == null) {
      notes.accept(
          name
              + " is not UTF-8, and was read as Windows-1252; if its text looks wrong, save it as UTF-8");
      return western(bytes);
    }
    try {
      return marked.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(
          name + " starts as " + marked + " text but is damaged or cut short", e);
    }
  }

  private static @Nullable Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    int sample = Math.min(bytes.length, 512);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // With no mark, UTF-16 shows as a zero in every other byte of its digits and punctuation.
    if (startsWith(bytes, 0xff, 0xfe) || zeros[1] > sample / 8 + 8 * zeros[0]) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || zeros[0] > sample / 8 + 8 * zeros[1]) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** The legacy encoding that an XML declaration names. */
  private static @Nullable Charset declared(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Matcher found =
        Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf)([A-Za-z][\\w.-]*)")
            .matcher(head);
    return found.find() && Charset.isSupported(found.group(1))
        ? Charset.forName(found.group(1))
        : null;
  }

  /**
   * UTF-8 where it is valid and Windows-1252 elsewhere, as in a file edited on two systems. Each
   * stray byte keeps a character of its own, so in another code page names may look wrong but stay
   * distinct.
   */
  private static String western(byte[] bytes) {
    String legacy = new String(bytes, Charset.forName("windows-1252"));
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      char stray = legacy.charAt(in.position());
      char latin = (char) (in.get() & 0xff);
      out.put(stray == '\uFFFD' ? latin : stray);
    }
    return out.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
