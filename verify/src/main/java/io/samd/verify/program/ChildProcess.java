package io.samd.verify.program;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One process, to which lines are written and from which they are read, within limits. */
final class ChildProcess {
  private static final int MOST_QUOTED = 200;
  private static final Duration TIME_TO_DIE = Duration.ofSeconds(1);

  // In nanoseconds: how often to look for processes that it has started.
  private static final long FIRST_LOOK = 2_000_000;
  private static final long LONGEST_BETWEEN_LOOKS = 250_000_000;

  private enum Ending {
    WHOLE_LINE,
    TOO_LONG,
    CLOSED
  }

  private final String name;
  private final Process process;
  private final Duration timeout;

  /** A pipe cannot be read with a time limit, so another thread blocks on it. */
  private final ExecutorService pipes =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "samd-program");
            thread.setDaemon(true);
            return thread;
          });

  /** Noted while the process lives, since its orphans cannot be traced to it afterwards. */
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int filled;
  private byte[] lastLine = {};
  private boolean answered;
  private volatile long lastLook;
  private volatile boolean stopped;

  private ChildProcess(String name, Process process, Duration timeout) {
    this.name = name;
    this.process = process;
    this.timeout = timeout;
  }

  static ChildProcess start(List<String> command, Duration timeout) {
    try {
      return new ChildProcess(
          Program.spell(command),
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start(),
          timeout);
    } catch (IOException e) {
      String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      throw new InputException(
          "cannot start '"
              + command.get(0)
              + "': "
              + cause.replaceFirst("^error=\\d+, ", "")
              + ". No shell is used, so give the program and each argument as separate words",
          e);
    }
  }

  /**
   * Writes the message, unless it is empty, and reads one line.
   *
   * @param when completes an error's sentence, as in "in update 3"
   */
  byte[] exchange(byte[] message, long longestLine, String when) {
    Ending ending;
    try {
      ending = await(pipes.submit(() -> writeAndRead(message, longestLine)));
    } catch (TimeoutException e) {
      throw fault(
          "sent no whole line for " + seconds() + " " + when,
          " End each message with a newline and flush it; --timeout allows longer.");
    } catch (InterruptedException e) {
      stop(Duration.ZERO);
      Thread.currentThread().interrupt();
      throw new CancellationException("the program was interrupted");
    } catch (RejectedExecutionException e) {
      throw new CancellationException("the program was stopped");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      ending = Ending.CLOSED;
    }
    if (stopped) {
      throw new CancellationException("the program was stopped");
    }
    if (ending == Ending.TOO_LONG) {
      throw fault(
          "sent a line past the limit of " + Limits.megabytes((double) longestLine) + " " + when,
          "");
    }
    if (ending == Ending.CLOSED) {
      throw fault(
          (ends(TIME_TO_DIE) ? exit() : "closed its standard output") + " " + when,
          " It must serve one run after another, until its input ends.");
    }
    if (!answered || System.nanoTime() - lastLook > LONGEST_BETWEEN_LOOKS) {
      noteDescendants();
    }
    answered = true;
    lastLine = line.toByteArray();
    line.reset();
    return lastLine;
  }

  /**
   * Keeps an eye on the process meanwhile. It may exit, and leave a child to hold the pipe open.
   */
  private Ending await(Future<Ending> reading)
      throws InterruptedException, ExecutionException, TimeoutException {
    long deadline = System.nanoTime() + timeout.toNanos();
    for (long wait = answered ? LONGEST_BETWEEN_LOOKS : FIRST_LOOK;
        ;
        wait = Math.min(LONGEST_BETWEEN_LOOKS, wait + wait / 4)) {
      boolean alive = process.isAlive();
      try {
        return reading.get(
            alive ? Math.min(wait, deadline - System.nanoTime()) : TIME_TO_DIE.toNanos(),
            TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (!alive) {
          return Ending.CLOSED;
        }
        noteDescendants();
        if (System.nanoTime() - deadline >= 0) {
          throw e;
        }
      }
    }
  }

  private void noteDescendants() {
    descendants.removeIf(each -> !each.isAlive());
    process.descendants().forEach(descendants::add);
    lastLook = System.nanoTime();
  }

  private Ending writeAndRead(byte[] message, long longestLine) throws IOException {
    if (message.length > 0) {
      write(message);
    }
    InputStream output = process.getInputStream();
    while (true) {
      int end = position;
      while (end < filled && buffer[end] != '\n') {
        end++;
      }
      line.write(buffer, position, end - position);
      if (line.size() > longestLine) {
        return Ending.TOO_LONG;
      }
      if (end < filled) {
        position = end + 1;
        return Ending.WHOLE_LINE;
      }
      position = 0;
      filled = output.read(buffer);
      if (filled < 0) {
        return Ending.CLOSED;
      }
    }
  }

  private void write(byte[] message) {
    OutputStream input = process.getOutputStream();
    try {
      input.write(message);
      input.write('\n');
      input.flush();
    } catch (IOException brokenPipe) {
      // The program has gone. What it printed first explains more than this does.
    }
  }

  /** Stops the process, and gives the error for what it did, with the last thing that it sent. */
  InputException fault(String deed, String advice) {
    String sent =
        line.size() > 0
            ? "Its unfinished line was: " + quote(line.toByteArray())
            : answered ? "Its last line was: " + quote(lastLine) : "It had sent nothing.";
    stop(Duration.ZERO);
    return new InputException("the program (" + name + ") " + deed + "." + advice + "\n" + sent);
  }

  private static String quote(byte[] sent) {
    String start = new String(sent, 0, Math.min(sent.length, MOST_QUOTED), StandardCharsets.UTF_8);
    return start.isBlank()
        ? "(blank)"
        : start.strip()
            + (sent.length > MOST_QUOTED ? "… (" + Numbers.count(sent.length) + " bytes)" : "");
  }

  private String exit() {
    return "exited with code " + process.exitValue();
  }

  private String seconds() {
    return Numbers.brief((double) timeout.toMillis() / 1000) + " s";
  }

  /** Kills the process and all that it started, after {@code grace} to end by itself. */
  synchronized void stop(Duration grace) {
    if (stopped) {
      return;
    }
    stopped = true;
    noteDescendants();
    if (!grace.isZero()) {
      pipes.execute(this::closeInput);
      ends(grace);
      noteDescendants();
    }
    List.copyOf(descendants).forEach(orphan -> orphan.descendants().forEach(descendants::add));
    // Through its handle, since Process would first wait for a write that may be blocked.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    ends(TIME_TO_DIE);
    pipes.shutdownNow();
  }

  private void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException brokenPipe) {
      // It has ended already.
    }
  }

  private boolean ends(Duration within) {
    try {
      return process.waitFor(within.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
