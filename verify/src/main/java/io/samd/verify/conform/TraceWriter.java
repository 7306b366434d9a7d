package io.samd.verify.conform;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.AtomicFiles;
import io.samd.core.io.Limits;
import io.samd.core.sim.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Writes a run's first trial as a trace, with every digit, for use as test vectors. */
@Internal
public final class TraceWriter {
  private static final int BYTES_A_NUMBER = 21;
  private static final int BYTES_OF_KEYS = 18;

  private TraceWriter() {}

  /** The file is gzipped if its name ends in {@code .gz}. */
  public static void write(Run run, Path file) {
    int dimension = run.problems().representative().dimension();
    double rows =
        (double) run.updates()
            * Trace.QUANTITIES.size()
            * (run.schedule().scheme().centralized() ? 1 : run.mixing().size());
    double size = rows * (BYTES_OF_KEYS + (double) BYTES_A_NUMBER * dimension);
    if (size > Limits.FILE_BYTES) {
      throw new InputException(
          "this trace would take about %s, and samd reads at most %s; lower stream.samples"
              .formatted(Limits.megabytes(size), Limits.megabytes(Limits.FILE_BYTES)));
    }
    Limits.requireMemory("writing " + file, 3 * size);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream packed =
            file.toString().endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes;
        Writer out = new OutputStreamWriter(packed, StandardCharsets.UTF_8)) {
      write(run, dimension, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFiles.writeAll(Map.of(file, bytes.toByteArray()));
  }

  private static void write(Run run, int dimension, Writer out) throws IOException {
    StringBuilder text = new StringBuilder(String.join(",", Trace.KEY_COLUMNS));
    for (int k = 0; k < dimension; k++) {
      text.append(",x").append(k);
    }
    out.append(text).append('\n');
    WatchedRun watched = new WatchedRun(run, run.algorithm(), 0, false, new StreamWatch());
    for (long s = 1; s <= run.updates(); s++) {
      WatchedRun.Seen seen = watched.next();
      Update update = seen.update();
      if (update == null) {
        throw new InputException(
            "a trace holds one gradient for each node in each update, and update "
                + s
                + " of this run does not have them");
      }
      List<double[][]> quantities =
          List.of(update.queries(), update.gradients(), update.iterates(), update.outputs());
      text.setLength(0);
      for (int quantity = 0; quantity < quantities.size(); quantity++) {
        for (int i = 0; i < update.gradients().length; i++) {
          text.append(s).append(',').append(i).append(',').append(Trace.QUANTITIES.get(quantity));
          for (double value : quantities.get(quantity)[i]) {
            text.append(',').append(NumberOutput.toString(value, true));
          }
          text.append('\n');
        }
      }
      out.append(text);
    }
  }
}
