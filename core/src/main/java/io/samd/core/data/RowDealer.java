package io.samd.core.data;

import io.samd.core.Internal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.hipparchus.random.RandomDataGenerator;

/** Seeded ways to hold rows out, and to deal rows to nodes in equal numbers. */
@Internal
public final class RowDealer {
  /** Amounts are dealt as this many classes, by their rank. */
  private static final int BANDS = 10;

  private RowDealer() {}

  /** A random share of the rows, which leaves each node at least one. */
  public static BitSet holdOut(int[] nodeOfRow, double share, RandomGenerator random) {
    int[] left = new int[Arrays.stream(nodeOfRow).max().orElse(0) + 1];
    Arrays.stream(nodeOfRow).forEach(node -> left[node]++);
    long wanted = Math.max(1, Math.round(share * nodeOfRow.length));
    BitSet held = new BitSet();
    for (int row : shuffled(nodeOfRow.length, random)) {
      if (wanted > 0 && left[nodeOfRow[row]] > 1) {
        held.set(row);
        left[nodeOfRow[row]]--;
        wanted--;
      }
    }
    return held;
  }

  /** Each row's node, when the first node gets the smallest labels and the last the largest. */
  public static int[] sorted(double[] labels, int nodes, RandomGenerator random) {
    int[] order = byLabel(labels, random);
    int[] nodeOfRow = new int[labels.length];
    for (int rank = 0; rank < order.length; rank++) {
      nodeOfRow[order[rank]] = (int) ((long) rank * nodes / order.length);
    }
    return nodeOfRow;
  }

  /**
   * Each row's node, when every node draws its own mix of the classes from a Dirichlet distribution
   * about the file's mix. The nodes take a row in turn, each by its mix of the classes that are
   * left.
   */
  public static int[] dirichlet(
      double[] labels, int nodes, double concentration, RandomGenerator random) {
    List<Deque<Integer>> classes = classes(labels, random);
    RandomDataGenerator gammas = new RandomDataGenerator(random.nextLong());
    double[][] logMix = new double[nodes][classes.size()];
    for (double[] mix : logMix) {
      for (int c = 0; c < mix.length; c++) {
        double shape =
            Math.max(1e-12, Math.min(1e12, concentration))
                * mix.length
                * classes.get(c).size()
                / labels.length;
        // In logarithms, since a gamma variate of small shape underflows.
        mix[c] = Math.log(gammas.nextGamma(shape + 1, 1)) - random.nextExponential() / shape;
      }
    }
    int[] nodeOfRow = new int[labels.length];
    for (int turn = 0; turn < labels.length; turn++) {
      nodeOfRow[pick(classes, logMix[turn % nodes], random).pop()] = turn % nodes;
    }
    return nodeOfRow;
  }

  /** The first of exponential clocks to ring is picked in proportion to its rate. */
  private static Deque<Integer> pick(
      List<Deque<Integer>> classes, double[] logMix, RandomGenerator random) {
    int first = -1;
    double earliest = 0;
    for (int c = 0; c < logMix.length; c++) {
      double logTime = Math.log(random.nextExponential()) - logMix[c];
      if (!classes.get(c).isEmpty() && (first < 0 || logTime < earliest)) {
        first = c;
        earliest = logTime;
      }
    }
    return classes.get(first);
  }

  /** Each class's rows in a random order. */
  private static List<Deque<Integer>> classes(double[] labels, RandomGenerator random) {
    boolean few = Arrays.stream(labels).distinct().limit(BANDS + 1).count() <= BANDS;
    int[] order = byLabel(labels, random);
    double[] keys = new double[labels.length];
    for (int rank = 0; rank < order.length; rank++) {
      keys[order[rank]] =
          few ? labels[order[rank]] : Math.floor((double) rank * BANDS / order.length);
    }
    Map<Double, Deque<Integer>> classes = new TreeMap<>();
    for (int row : shuffled(labels.length, random)) {
      classes.computeIfAbsent(keys[row], key -> new ArrayDeque<>()).add(row);
    }
    return List.copyOf(classes.values());
  }

  /** Rows of one label come in a random order. */
  private static int[] byLabel(double[] labels, RandomGenerator random) {
    return Arrays.stream(shuffled(labels.length, random))
        .boxed()
        .sorted(Comparator.comparingDouble(row -> labels[row]))
        .mapToInt(row -> row)
        .toArray();
  }

  private static int[] shuffled(int size, RandomGenerator random) {
    int[] order = new int[size];
    for (int row = 0; row < size; row++) {
      int place = random.nextInt(row + 1);
      order[row] = order[place];
      order[place] = row;
    }
    return order;
  }
}
