package io.samd.core.read.text;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** The only class that names Commons Compress, so that plain text never waits for it to load. */
final class Compression {
  private Compression() {}

  static InputStream bzip2(InputStream packed) throws IOException {
    return new BZip2CompressorInputStream(packed, true);
  }

  /** An xz file says how much memory it wants, so that has a limit. */
  static InputStream xz(InputStream packed) throws IOException {
    return XZCompressorInputStream.builder()
        .setInputStream(packed)
        .setDecompressConcatenated(true)
        .setMemoryLimitKiB(
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4096))
        .get();
  }
}
