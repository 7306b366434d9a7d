package io.samd.verify.conform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.InputException;
import io.samd.core.Progress;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.core.sim.Run;
import io.samd.verify.program.Program;
import io.samd.verify.search.Falsifier;
import io.samd.verify.search.Genes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Tries one check on generated cases of every kind, until one fails, and shrinks that one. */
final class CaseSearch {
  private static final int SHRINKS = 60;
  private static final int CASES_FOR_A_CAUSE = 12;
  private static final int LARGEST_SEED = 1_000_000;

  private record Slot(CaseKind kind, Geometry geometry) {}

  private final CaseSpace space;
  private final Function<Run, RunComparison.Result> check;
  private final long seed;
  private final Progress progress;
  private final RandomGenerator random;
  private final List<Slot> slots = new ArrayList<>();
  private final Coverage coverage = new Coverage();
  private int tried;
  private @Nullable Shrinker shrinker;
  private @Nullable String cause;

  CaseSearch(
      CaseSpace space,
      Function<Run, RunComparison.Result> check,
      long seed,
      int effort,
      Progress progress) {
    this.space = space;
    this.check = check;
    this.seed = seed;
    this.progress = progress;
    random = new SplittableRandom(seed);
    for (CaseKind kind : CaseKind.values()) {
      List<Geometry> geometries =
          space.geometries().stream().filter(each -> !(kind.big() && each.slow())).toList();
      for (int k = 0; k < kind.count * effort; k++) {
        slots.add(new Slot(kind, geometries.get(k % geometries.size())));
      }
    }
  }

  Conformance run(double tolerance) {
    Falsifier.falsify(
        ConformanceCase.GENES, slots.size(), seed, this::fails, this::stillFails, SHRINKS);
    ObjectNode witness = null;
    if (shrinker != null) {
      shrinker.shrinkShape();
      ConformanceCase simplest = shrinker.simplest();
      witness = simplest.tree();
      // A variant of a known fault may match it only in the simplest geometry.
      if (cause == null) {
        cause = quietly(simplest).map(result -> causeOf(result, simplest)).orElse(null);
      }
    }
    return new Conformance(
        shrinker == null && coverage.cases() > 0,
        space.scheme().id(),
        tolerance,
        coverage.cases(),
        coverage.skippedCases(),
        coverage.updates(),
        coverage.describe(),
        coverage.groups(shrinker == null ? null : shrinker.simplest().kind()),
        coverage.skips(),
        shrinker == null ? null : shrinker.difference(),
        cause,
        witness,
        null,
        shrinker == null ? coverage.gaps() : List.of());
  }

  private boolean fails(Genes genes) {
    progress.update("comparing cases", tried, slots.size());
    ConformanceCase next = generated(slots.get(tried++), genes);
    long started = System.nanoTime();
    try {
      return differs(next);
    } finally {
      coverage.addTime(next.kind(), Duration.ofNanos(System.nanoTime() - started));
    }
  }

  private boolean differs(ConformanceCase next) {
    RunComparison.Result result;
    try {
      result = judge(next);
    } catch (Program.Skipped skip) {
      coverage.addSkipped(next, skip.reason());
      return false;
    }
    if (result.updates() > 0) {
      coverage.addCompared(next, result.updates());
    }
    Difference difference = result.difference();
    if (difference == null) {
      return false;
    }
    cause = causeOf(result, next);
    shrinker =
        new Shrinker(next, difference, each -> quietly(each).map(RunComparison.Result::difference));
    shrinker.shrinkShape();
    return true;
  }

  private @Nullable String causeOf(RunComparison.Result failed, ConformanceCase on) {
    return failed.difference() == null || failed.recording().length() == 0
        ? null
        : KnownFaults.cause(failed.recording(), moreRecordings(on.geometry())).orElse(null);
  }

  private boolean stillFails(Genes genes) {
    Shrinker current = Objects.requireNonNull(shrinker);
    return current.offer(current.simplest().with(genes));
  }

  private ConformanceCase generated(Slot slot, Genes genes) {
    return new ConformanceCase(
        space,
        slot.kind,
        slot.geometry,
        slot.kind.sizes(genes),
        genes,
        random.nextInt(LARGEST_SEED));
  }

  private List<Recording> moreRecordings(Geometry geometry) {
    List<Recording> recordings = new ArrayList<>();
    for (int k = 0; k < CASES_FOR_A_CAUSE; k++) {
      Genes genes = Genes.random(ConformanceCase.GENES, random);
      quietly(generated(new Slot(CaseKind.SMALL, geometry), genes))
          .ifPresent(result -> recordings.add(result.recording()));
    }
    return recordings;
  }

  /** Once a difference is known, a case that is skipped or breaks the program is just of no use. */
  private Optional<RunComparison.Result> quietly(ConformanceCase each) {
    try {
      return Optional.of(judge(each));
    } catch (Program.Skipped | InputException useless) {
      return Optional.empty();
    }
  }

  private RunComparison.Result judge(ConformanceCase each) {
    Run run = each.run();
    try {
      return check.apply(run);
    } catch (Program.Skipped skip) {
      throw skip;
    } catch (InputException e) {
      throw new InputException(e.getMessage() + "\n" + naming(each), e);
    } catch (RuntimeException e) {
      throw new IllegalStateException("the implementation threw an exception. " + naming(each), e);
    }
  }

  private static String naming(ConformanceCase each) {
    return "It happened on this study:\n" + YamlWriter.write(each.tree()).indent(2).stripTrailing();
  }
}
