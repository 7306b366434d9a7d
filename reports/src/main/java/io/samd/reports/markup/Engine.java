package io.samd.reports.markup;

import io.samd.core.Internal;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.jspecify.annotations.Nullable;

/** The process's one Asciidoctor. JRuby takes seconds to start, so it starts in the background. */
@Internal
public final class Engine {
  /** Asciidoctor's log, held so that its setting lasts. Callers listen for what concerns them. */
  private static final Logger LOG = Logger.getLogger("asciidoctor");

  private static @Nullable CompletableFuture<Asciidoctor> instance;

  private Engine() {}

  /** Starts loading, unless it has started, and returns at once. */
  public static void start(boolean pdf) {
    CompletableFuture<Asciidoctor> started = started();
    if (pdf) {
      inBackground(() -> started.join().requireLibrary("asciidoctor-pdf"));
    }
  }

  static Asciidoctor get() {
    return started().join();
  }

  private static synchronized CompletableFuture<Asciidoctor> started() {
    if (instance == null) {
      instance = CompletableFuture.supplyAsync(Engine::load, Engine::inBackground);
    }
    return instance;
  }

  private static Asciidoctor load() {
    LOG.setUseParentHandlers(false);
    Asciidoctor asciidoctor = Asciidoctor.Factory.create();
    // Ruby loads the converter at its first use.
    asciidoctor.convert("samd", Options.builder().build());
    return asciidoctor;
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "asciidoctor");
    thread.setDaemon(true);
    thread.start();
  }
}
