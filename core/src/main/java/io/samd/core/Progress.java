package io.samd.core;

/** Hears how far a long job has come. Calls come from one thread at a time. */
@FunctionalInterface
public interface Progress {
  /** Ignores every update. */
  Progress SILENT = (task, done, total) -> {};

  /** {@code done} of the named task's {@code total} units are finished. */
  void update(String task, long done, long total);
}
