package io.samd.core.io;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;

/** Every limit on input. Each is checked before the memory that it guards is allocated. */
@Internal
public final class Limits {
  public static final int NODES = 2_000_000;
  public static final int EDGES = 20_000_000;

  /** Bytes of a topology or data file, after decompression. */
  public static final int FILE_BYTES = 512 << 20;

  public static final int STUDY_BYTES = 16 << 20;

  /** Levels of brackets or elements in a study or a topology. */
  public static final int NESTING = 100;

  public static final int YAML_ALIASES = 100;

  /** Nodes of a network whose W is held, decomposed or written as a full matrix. */
  public static final int DENSE_NODES = 4096;

  public static final int FASTEST_NODES = 1000;
  public static final int FASTEST_EDGES = 5000;

  private Limits() {}

  /** Refuses a count past its limit, as in "the network has 5 nodes; the limit is 4". */
  public static void require(String owner, long count, String things, long limit) {
    if (count > limit) {
      throw new InputException(
          "%s has %s %s; the limit is %s"
              .formatted(owner, Numbers.count(count), things, Numbers.count(limit)));
    }
  }

  /** Refuses work that would take more than four fifths of the heap. */
  public static void requireMemory(String work, double bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > 0.8 * heap) {
      throw new InputException(
          "%s needs about %s of memory and Java may use %s; make it smaller, or raise -Xmx in JAVA_OPTS"
              .formatted(work, megabytes(bytes), megabytes((double) heap)));
    }
  }

  public static String megabytes(double bytes) {
    return Numbers.count((long) Math.ceil(bytes / (1 << 20))) + " MB";
  }
}
