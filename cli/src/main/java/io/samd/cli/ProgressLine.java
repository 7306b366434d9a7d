package io.samd.cli;

import io.samd.core.Progress;
import java.io.PrintWriter;
import java.util.function.DoubleSupplier;

/**
 * Progress and the time left, on standard error. A terminal gets one line that is rewritten; a log
 * gets a plain line now and then. Neither gets an escape code.
 */
final class ProgressLine implements Progress {
  private static final double QUIET_SECONDS = 0.5;
  private static final double TERMINAL_SECONDS = 0.2;
  private static final double LOG_SECONDS = 2;
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean terminal;
  private final DoubleSupplier clock;
  private final double created;
  private double nextLine;
  private double jobStarted;
  private long jobDoneAtStart;
  private long jobTotal = -1;
  private long lastDone;
  private boolean showing;

  /** The clock is in seconds. */
  ProgressLine(PrintWriter err, boolean terminal, DoubleSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    created = clock.getAsDouble();
    nextLine = created + QUIET_SECONDS;
  }

  @Override
  public synchronized void update(String task, long done, long total) {
    double now = clock.getAsDouble();
    if (total != jobTotal || done < lastDone) {
      jobTotal = total;
      jobStarted = now;
      jobDoneAtStart = done;
    }
    lastDone = done;
    if (now < nextLine) {
      return;
    }
    // A log of an hour's run should not have thousands of lines.
    nextLine = now + (terminal ? TERMINAL_SECONDS : Math.max(LOG_SECONDS, (now - created) / 10));
    String state = total <= 1 ? "" : ": " + (int) (100.0 * (double) done / (double) total) + "%";
    if (done > jobDoneAtStart && done < total) {
      state +=
          ", "
              + duration(
                  (now - jobStarted) * (double) (total - done) / (double) (done - jobDoneAtStart))
              + " left";
    }
    String name = Console.plain(task).replace('\n', ' ');
    if (terminal) {
      String line = name.substring(0, Math.min(name.length(), WIDTH - state.length())) + state;
      err.print("\r" + line + " ".repeat(WIDTH - line.length()));
      showing = true;
    } else {
      err.println(name + state);
    }
    err.flush();
  }

  /** Makes way for other output. */
  synchronized void clear() {
    if (showing) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
      showing = false;
    }
  }

  private static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 120) {
      return whole + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 120 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }
}
