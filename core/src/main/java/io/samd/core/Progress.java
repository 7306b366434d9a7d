package io.samd.core;

/** Hears how far a long job has come. Calls come from one thread at a time. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  void update(String task, long done, long total);
}
