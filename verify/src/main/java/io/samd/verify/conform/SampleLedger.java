package io.samd.verify.conform;

import io.samd.core.Numbers;
import io.samd.core.algorithm.Environment;
import io.samd.core.geometry.Norm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Answers an implementation's calls for samples, and works out from them which gradient each node
 * got in each update.
 *
 * <p>A call to the oracle does not say which node makes it, and nodes may call in any order and
 * split their batches. So within one update the answer depends on the point alone, and a node is
 * known by its point. As all nodes start at one point, the very first call gets an impulse on top,
 * which sets them apart.
 */
final class SampleLedger {
  /** The gradient at one point, and how many samples were drawn there. */
  private static final class Entry {
    final double[] point;
    final double[] gradient;
    long samples;

    Entry(double[] point, double[] gradient) {
      this.point = point.clone();
      this.gradient = gradient.clone();
    }
  }

  /** All that was drawn for one update. */
  private static final class Page {
    final Map<List<Double>, Entry> byPoint = new LinkedHashMap<>();
    final List<Entry> byNode = new ArrayList<>();
    long samples;
  }

  /** What the nodes asked and were told in one update, or else what was wrong with their calls. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Account(double[][] queries, double[][] gradients, @Nullable Difference fault) {}

  private final Environment env;
  private final long seed;
  private final boolean sameAtEveryNode;
  private final StreamWatch streams;
  private final Map<Long, Page> pages = new HashMap<>();
  private long open = 1;
  private double[] impulse = {};

  SampleLedger(Environment env, long seed, boolean sameAtEveryNode, StreamWatch streams) {
    this.env = env;
    this.seed = seed;
    this.sameAtEveryNode = sameAtEveryNode;
    this.streams = streams;
  }

  /** The environment to give to the implementation. */
  Environment watched() {
    return env.withSampler(this::sampleOne, this::sampleAll);
  }

  /** Empty if the nodes were told apart without one. */
  double[] impulse() {
    return impulse;
  }

  /** Pages fill in turn, so an implementation may draw an update's samples ahead of its step. */
  private Page page() {
    Page page = pages.get(open);
    if (page != null && page.samples / env.nodes() >= env.schedule().batch()) {
      open++;
    }
    return pages.computeIfAbsent(open, update -> new Page());
  }

  private synchronized void sampleAll(double[][] at, double[][] into) {
    Page page = page();
    if (!sameAtEveryNode) {
      env.sample(at, into);
    }
    for (int i = 0; i < env.nodes(); i++) {
      if (sameAtEveryNode) {
        gradient(at[i], into[i]);
      }
      page.byNode.add(new Entry(at[i], into[i]));
    }
    page.samples += env.nodes() * env.schedule().batch();
  }

  private synchronized void sampleOne(
      double[] x, long batch, RandomGenerator random, double[] into) {
    Page page = page();
    boolean first = open == 1 && page.samples == 0;
    Entry entry =
        page.byPoint.computeIfAbsent(
            Arrays.stream(x).boxed().toList(),
            point -> new Entry(x, gradient(x, new double[x.length])));
    entry.samples += batch;
    page.samples += batch;
    streams.saw(random.nextLong(), open, x);
    System.arraycopy(entry.gradient, 0, into, 0, x.length);
    if (first && !sameAtEveryNode) {
      double size = Norm.MAX.of(entry.gradient);
      impulse = new SplittableRandom(seed).doubles(x.length, 0.5, 1).map(u -> u * size).toArray();
      for (int k = 0; k < x.length; k++) {
        // The same impulse in the node's mean, however its batch is split over calls.
        into[k] += impulse[k] * (double) env.schedule().batch() / (double) batch;
      }
    }
  }

  private double[] gradient(double[] x, double[] into) {
    long key = 31 * seed + open + (sameAtEveryNode ? 0 : (long) Arrays.hashCode(x) << 32);
    env.oracle().sample(x, env.schedule().batch(), new SplittableRandom(key), into);
    return into;
  }

  /** Closes the page of this update. {@code queries} are where the nodes say that they asked. */
  synchronized Account settle(long update, double[][] queries) {
    Page page = Optional.ofNullable(pages.remove(update)).orElseGet(Page::new);
    open = Math.max(open, update + 1);
    int nodes = env.nodes();
    long batch = env.schedule().batch();
    List<Entry> entries = new ArrayList<>(page.byNode);
    Map<Entry, Long> owed = new HashMap<>();
    for (int i = 0; page.byNode.isEmpty() && !page.byPoint.isEmpty() && i < nodes; i++) {
      entries.add(nearest(page, queries[i]));
      owed.merge(entries.get(i), batch, Long::sum);
    }
    long drawn = page.samples + (open > update + 1 ? samplesAhead() : 0);
    Difference fault = null;
    if (drawn != nodes * batch) {
      fault = miscount(update, 0, "the " + nodes + " nodes together", nodes * batch, drawn);
    }
    for (int i = 0; fault == null && !owed.isEmpty() && i < nodes; i++) {
      Entry entry = entries.get(i);
      long due = owed.getOrDefault(entry, 0L);
      if (entry.samples != due) {
        fault =
            miscount(
                update,
                i,
                "the nodes whose queries() are at " + Difference.show(queries[i]),
                due,
                entry.samples);
      }
    }
    return new Account(
        entries.stream().map(entry -> entry.point).toArray(double[][]::new),
        entries.stream().map(entry -> entry.gradient).toArray(double[][]::new),
        fault);
  }

  private long samplesAhead() {
    return pages.values().stream().mapToLong(page -> page.samples).sum();
  }

  private static Entry nearest(Page page, double[] query) {
    Entry best = page.byPoint.get(Arrays.stream(query).boxed().toList());
    if (best != null) {
      return best;
    }
    return page.byPoint.values().stream()
        .min(Comparator.comparingDouble(entry -> Norm.MAX.distance(entry.point, query)))
        .orElseThrow();
  }

  private static Difference miscount(long update, int node, String who, long due, long drawn) {
    return Difference.of(
        update,
        node,
        Difference.SAMPLES,
        new double[] {(double) due},
        new double[] {(double) drawn},
        "%s should have drawn %s fresh samples, a batch each, but drew %s"
            .formatted(who, Numbers.count(due), Numbers.count(drawn)));
  }
}
