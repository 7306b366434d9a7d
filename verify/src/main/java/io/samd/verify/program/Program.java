package io.samd.verify.program;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A command that speaks samd's protocol on its standard input and output. Threads may share it:
 * each has a process of its own while it is inside a trial, and its next start abandons a trial
 * that it left unfinished.
 *
 * <p>Whatever the program does wrong is an {@link InputException} that quotes what it sent. Its
 * processes end when this is closed, or when the JVM shuts down.
 */
@Internal
public final class Program implements Algorithm, AutoCloseable {
  /** The program declined a run. */
  @Internal
  public static final class Skipped extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final String reason;

    Skipped(String reason) {
      super("the program skipped this run: " + reason);
      this.reason = reason;
    }

    public String reason() {
      return reason;
    }
  }

  /** A process, and who used it last. */
  private static final class Slot {
    Thread user = Thread.currentThread();
    volatile @Nullable ProgramRun run;
    @Nullable ChildProcess process;

    boolean free() {
      ProgramRun last = run;
      return !user.isAlive() || (last != null && last.over());
    }
  }

  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./-]+");

  private final List<String> command;
  private final Duration timeout;
  private final List<Slot> slots = new ArrayList<>();
  private final Thread atShutdown = new Thread(() -> stop(Duration.ZERO), "samd-program-stop");
  private boolean closed;

  /** Starts no process yet. {@code timeout} is the longest wait for any one message. */
  public Program(List<String> command, Duration timeout) {
    this.command = List.copyOf(command);
    this.timeout = timeout;
    Runtime.getRuntime().addShutdownHook(atShutdown);
  }

  public String name() {
    return spell(command);
  }

  /** The words as a shell would take them. */
  public static String spell(List<String> words) {
    return words.stream()
        .map(
            word ->
                PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /**
   * Sends the start message.
   *
   * @throws Skipped if the program declines the run
   */
  @Override
  public State start(Environment environment) {
    Slot slot;
    ProgramRun earlier;
    synchronized (this) {
      slot = slotOfThisThread();
      earlier = slot.run;
      slot.run = null;
    }
    boolean reusable = earlier != null && earlier.windUp();
    ProgramRun run = new ProgramRun(process(slot, reusable), environment);
    slot.run = run;
    run.begin();
    return run;
  }

  private Slot slotOfThisThread() {
    Thread caller = Thread.currentThread();
    Slot slot =
        slots.stream()
            .filter(each -> each.user.equals(caller))
            .findFirst()
            .or(() -> slots.stream().filter(Slot::free).findFirst())
            .orElse(null);
    if (slot == null) {
      slot = new Slot();
      slots.add(slot);
    }
    slot.user = caller;
    return slot;
  }

  private synchronized ChildProcess process(Slot slot, boolean reusable) {
    if (closed) {
      throw new CancellationException("the program was stopped");
    }
    if (slot.process != null && reusable) {
      return slot.process;
    }
    if (slot.process != null) {
      slot.process.stop(Duration.ZERO);
    }
    slot.process = ChildProcess.start(command, timeout);
    return slot.process;
  }

  /** A process that is between runs gets a moment to end by itself, once its input has ended. */
  @Override
  public void close() {
    stop(Duration.ofSeconds(2));
    try {
      Runtime.getRuntime().removeShutdownHook(atShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to stop.
    }
  }

  private synchronized void stop(Duration grace) {
    closed = true;
    for (Slot slot : slots) {
      ProgramRun run = slot.run;
      if (slot.process != null) {
        slot.process.stop(run != null && run.over() ? grace : Duration.ZERO);
      }
    }
    slots.clear();
  }
}
