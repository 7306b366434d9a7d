package io.samd.verify.search;

import io.samd.core.Internal;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs a jqwik property from ordinary code, through the JUnit Launcher. It prints nothing, keeps no
 * database and reads none of the caller's JUnit settings.
 */
@Internal
public final class Falsifier {
  /** jqwik's engine has state that all runs share, so they take turns. */
  private static final Object TURN = new Object();

  private static final ThreadLocal<Falsifier> CURRENT = new ThreadLocal<>();

  /** It would announce on standard error that the database is off. A logger must be held on to. */
  private static final Logger CONFIGURATION_LOG =
      Logger.getLogger("net.jqwik.engine.JqwikConfiguration");

  private final Arbitrary<Genes> cases;
  private final int tries;
  private final long seed;
  private final Predicate<Genes> fails;
  private final Predicate<Genes> stillFails;
  private int shrinksLeft;
  private boolean falsified;
  private @Nullable Throwable thrown;
  private @Nullable PropertyExecutionResult result;

  private Falsifier(
      Arbitrary<Genes> cases,
      int tries,
      long seed,
      Predicate<Genes> fails,
      Predicate<Genes> stillFails,
      int shrinks) {
    this.cases = cases;
    this.tries = tries;
    this.seed = seed;
    this.fails = fails;
    this.stillFails = stillFails;
    this.shrinksLeft = shrinks;
  }

  public static Arbitrary<Genes> genes(int size) {
    return Arbitraries.fromGenerator(
        random ->
            new ShrinkableGenes(Genes.random(size, new SplittableRandom(random.nextLong())), 0));
  }

  /**
   * Generates cases until one {@code fails}, and shrinks that one. Shrinking is bounded by a count
   * and not by time, so that the result depends on the seed alone.
   */
  public static Optional<Genes> falsify(
      int size,
      int tries,
      long seed,
      Predicate<Genes> fails,
      Predicate<Genes> stillFails,
      int shrinks) {
    return new Falsifier(genes(size), tries, seed, fails, stillFails, shrinks).run();
  }

  /** Shrinks a case that something else found. */
  public static Genes shrink(Genes found, Predicate<Genes> stillFails, int shrinks) {
    Arbitrary<Genes> only = Arbitraries.fromGenerator(random -> new ShrinkableGenes(found, 0));
    return new Falsifier(only, 1, 1, genes -> true, stillFails, shrinks).run().orElseThrow();
  }

  private Optional<Genes> run() {
    synchronized (TURN) {
      // On a thread of its own, since the caller may be inside a jqwik property itself.
      FutureTask<Boolean> launch = new FutureTask<>(this::launch, true);
      Thread thread = new Thread(launch, "samd-jqwik");
      thread.setDaemon(true);
      thread.start();
      try {
        launch.get();
      } catch (InterruptedException e) {
        launch.cancel(true);
        Thread.currentThread().interrupt();
        throw new CancellationException("the search was interrupted");
      } catch (ExecutionException e) {
        throw new IllegalStateException("jqwik could not be started", e.getCause());
      }
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (result == null || (!falsified && result.countChecks() != tries)) {
      throw new IllegalStateException(
          "jqwik did not run the property",
          result == null ? null : result.throwable().orElse(null));
    }
    return result.falsifiedParameters().map(parameters -> (Genes) parameters.get(0));
  }

  private void launch() {
    CURRENT.set(this);
    CONFIGURATION_LOG.setLevel(Level.WARNING);
    TestEngine jqwik =
        ServiceLoader.load(TestEngine.class, Falsifier.class.getClassLoader()).stream()
            .filter(engine -> engine.type().getName().startsWith("net.jqwik."))
            .findFirst()
            .orElseThrow()
            .get();
    LauncherConfig onlyJqwik =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(jqwik)
            .build();
    LauncherFactory.create(onlyJqwik)
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(Holder.class))
                .enableImplicitConfigurationParameters(false)
                .configurationParameter("jqwik.database", "")
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .build());
  }

  /** jqwik would take an exception for a counterexample, so it is kept for the caller. */
  private boolean holds(Genes genes) {
    if (thrown != null) {
      return true;
    }
    try {
      if (falsified) {
        return shrinksLeft-- <= 0 || !stillFails.test(genes);
      }
      falsified = fails.test(genes);
      return !falsified;
    } catch (RuntimeException | Error e) {
      thrown = e;
      return true;
    }
  }

  /** What jqwik discovers. */
  static final class Holder {
    @Property(
        shrinking = ShrinkingMode.FULL,
        generation = GenerationMode.RANDOMIZED,
        edgeCases = EdgeCasesMode.NONE)
    @AddLifecycleHook(Settings.class)
    boolean claimHolds(@ForAll("cases") Genes genes) {
      return CURRENT.get().holds(genes);
    }

    @Provide
    Arbitrary<Genes> cases() {
      return CURRENT.get().cases;
    }
  }

  static final class Settings implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      Falsifier current = CURRENT.get();
      context.attributes().setTries(current.tries);
      context.attributes().setSeed(Long.toString(current.seed));
      current.result = property.execute();
      return current.result;
    }
  }
}
