package io.samd.core.network.graph;

import io.samd.core.Internal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Links the points that lie within a range of one another, through a k-d tree. */
@Internal
public final class Proximity {
  // Decimal coordinates exactly one range apart must count as within it.
  private static final double INCLUSIVE = 1 + 1e-9;

  private final double[][] points;
  // The middle of each span is its root, and splits it along axes[middle].
  private final Integer[] tree;
  private final int[] axes;

  private Proximity(double[][] points) {
    this.points = points;
    tree = new Integer[points.length];
    axes = new int[points.length];
    Arrays.setAll(tree, i -> i);
    split(0, tree.length);
  }

  public static EdgeBuffer within(double[][] points, double range) {
    Proximity index = new Proximity(points);
    EdgeBuffer edges = new EdgeBuffer();
    for (int point : index.tree) {
      index.link(point, range * INCLUSIVE, 0, points.length, edges);
    }
    return edges;
  }

  /** The longest edge of a minimum spanning tree, by Borůvka's method. */
  public static double connectingRange(double[][] points) {
    Proximity index = new Proximity(points);
    int size = points.length;
    int[] parent = IntStream.range(0, size).toArray();
    double longest = 0;
    for (int parts = size; parts > 1; ) {
      Search search =
          index.new Search(IntStream.range(0, size).map(i -> root(parent, i)).toArray());
      for (int point : index.tree) {
        search.nearestOutside(point, 0, size);
      }
      for (int part = 0; part < size; part++) {
        if (search.part[part] == part && root(parent, part) != root(parent, search.target[part])) {
          parent[root(parent, part)] = root(parent, search.target[part]);
          longest = Math.max(longest, search.best[part]);
          parts--;
        }
      }
    }
    return longest;
  }

  private static int root(int[] parent, int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private void split(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    double widest = -1;
    for (int axis = 0; axis < points[0].length; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int at = from; at < to; at++) {
        low = Math.min(low, points[tree[at]][axis]);
        high = Math.max(high, points[tree[at]][axis]);
      }
      if (high - low > widest) {
        widest = high - low;
        axes[middle] = axis;
      }
    }
    int axis = axes[middle];
    Arrays.sort(tree, from, to, (a, b) -> Double.compare(points[a][axis], points[b][axis]));
    split(from, middle);
    split(middle + 1, to);
  }

  private void link(int point, double range, int from, int to, EdgeBuffer edges) {
    if (from == to) {
      return;
    }
    int middle = (from + to) >>> 1;
    if (tree[middle] > point && distance(point, tree[middle]) <= range) {
      edges.add(point, tree[middle]);
    }
    double offset = offset(point, middle);
    if (offset <= range) {
      link(point, range, from, middle, edges);
    }
    if (offset >= -range) {
      link(point, range, middle + 1, to, edges);
    }
  }

  private double offset(int point, int middle) {
    return points[point][axes[middle]] - points[tree[middle]][axes[middle]];
  }

  private double distance(int a, int b) {
    double sum = 0;
    for (int axis = 0; axis < points[a].length; axis++) {
      double difference = points[a][axis] - points[b][axis];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  /** One round of Borůvka's method: the nearest outside point to each part. */
  private final class Search {
    final int[] part;
    final int[] target = new int[tree.length];
    final double[] best = new double[tree.length];
    // The part that holds the whole span of this root, or -1.
    final int[] sole = new int[tree.length];

    Search(int[] part) {
      this.part = part;
      Arrays.fill(best, Double.POSITIVE_INFINITY);
      mark(0, tree.length, -1);
    }

    private int mark(int from, int to, int ifEmpty) {
      if (from == to) {
        return ifEmpty;
      }
      int middle = (from + to) >>> 1;
      int own = part[tree[middle]];
      int left = mark(from, middle, own);
      int right = mark(middle + 1, to, own);
      sole[middle] = left == own && right == own ? own : -1;
      return sole[middle];
    }

    void nearestOutside(int point, int from, int to) {
      int middle = (from + to) >>> 1;
      int own = part[point];
      if (from == to || sole[middle] == own) {
        return;
      }
      if (part[tree[middle]] != own && distance(point, tree[middle]) < best[own]) {
        best[own] = distance(point, tree[middle]);
        target[own] = tree[middle];
      }
      double offset = offset(point, middle);
      nearestOutside(point, offset < 0 ? from : middle + 1, offset < 0 ? middle : to);
      if (Math.abs(offset) < best[own]) {
        nearestOutside(point, offset < 0 ? middle + 1 : from, offset < 0 ? to : middle);
      }
    }
  }
}
