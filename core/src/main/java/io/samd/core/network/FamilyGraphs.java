package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.network.graph.EdgeBuffer;
import io.samd.core.network.graph.Proximity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.jgrapht.generate.GnpRandomGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.HyperCubeGraphGenerator;
import org.jgrapht.generate.LinearGraphGenerator;
import org.jgrapht.generate.RandomRegularGraphGenerator;
import org.jgrapht.generate.RingGraphGenerator;
import org.jgrapht.generate.StarGraphGenerator;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.graph.SimpleGraph;

/** Builds the graph of a family. The same seed gives the same graph. */
final class FamilyGraphs {
  private static final double MAX_REDRAW_WORK = 3e7;
  private static final int PAIRWISE_NODES = 20_000;

  private FamilyGraphs() {}

  static Topology build(FamilyMember member, long seed) {
    int m = member.nodes();
    if (m == 1) {
      return Topology.complete(1);
    }
    Limits.requireMemory(
        "this " + member.family().id() + " network",
        (member.family() == Family.REGULAR ? 160 : 40) * member.expectedEdges());
    Random random = new Unlocked(seed);
    double work =
        20
            + m
            + 10 * member.expectedEdges()
            + (member.family() == Family.ERDOS_RENYI ? 0.1 * m * m : 0);
    int attempts = (int) Math.max(5, MAX_REDRAW_WORK / work);
    for (int attempt = 1; ; attempt++) {
      Topology graph = draw(member, random);
      Components components = new Components(graph);
      if (components.count() == 1) {
        return graph;
      }
      if (attempt == attempts) {
        double threshold = 1.5 * Math.log(m) / m;
        String cure =
            switch (member.family()) {
              case GEOMETRIC -> "range to about " + Numbers.digits(Math.sqrt(threshold / 2), 2);
              case REGULAR -> "degree";
              default -> "probability to about " + Numbers.digits(threshold, 2);
            };
        throw new InputException(
            "the %s graph of %s nodes was disconnected in all %s draws (the last had %s)\nraise its %s"
                .formatted(
                    member.family().id(), m, Numbers.count(attempts), components.describe(), cure));
      }
    }
  }

  private static Topology draw(FamilyMember member, Random random) {
    int m = member.nodes();
    return switch (member.family()) {
      case COMPLETE -> Topology.complete(m);
      case RING -> generate(m, new RingGraphGenerator<>(m));
      case PATH -> generate(m, new LinearGraphGenerator<>(m));
      case STAR -> generate(m, new StarGraphGenerator<>(m));
      case HYPERCUBE ->
          generate(m, new HyperCubeGraphGenerator<>(Integer.numberOfTrailingZeros(m)));
      case GRID, TORUS -> lattice(member);
      case REGULAR -> regular(m, member.degree(), random);
      case ERDOS_RENYI ->
          m > PAIRWISE_NODES
              ? sparseErdosRenyi(m, member.reach(), random)
              : generate(m, new GnpRandomGraphGenerator<>(m, member.reach(), random, false));
      case GEOMETRIC -> {
        double[][] points = new double[m][];
        Arrays.setAll(points, i -> new double[] {random.nextDouble(), random.nextDouble()});
        yield Topology.of(m, Proximity.within(points, member.reach()))
            .described(List.of(), List.of(points));
      }
    };
  }

  private static Topology generate(int nodes, GraphGenerator<Integer, Boolean, Integer> generator) {
    Sink sink = new Sink();
    generator.generateGraph(sink);
    return Topology.of(nodes, sink.edges);
  }

  /** JGraphT's grid generator compares every pair of nodes, which takes 20 s at 100,000. */
  private static Topology lattice(FamilyMember member) {
    int rows = member.rows();
    int columns = member.columns();
    boolean wraps = member.family() == Family.TORUS;
    EdgeBuffer edges = new EdgeBuffer();
    List<double[]> points = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (wraps || column + 1 < columns) {
          edges.add(row * columns + column, row * columns + (column + 1) % columns);
        }
        if (wraps || row + 1 < rows) {
          edges.add(row * columns + column, (row + 1) % rows * columns + column);
        }
        points.add(new double[] {column, row});
      }
    }
    // Drawn on the grid, a link that wraps around would cover its whole row.
    return Topology.of(member.nodes(), edges).described(List.of(), wraps ? List.of() : points);
  }

  /**
   * Jumps from each edge to the next by a geometric draw, where JGraphT draws once for every pair.
   */
  private static Topology sparseErdosRenyi(int nodes, double probability, Random random) {
    EdgeBuffer edges = new EdgeBuffer();
    double column = -1;
    for (int row = 1; row < nodes; ) {
      column +=
          1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-probability));
      for (; row < nodes && column >= row; row++) {
        column -= row;
      }
      if (row < nodes) {
        edges.add(row, (int) column);
      }
    }
    return Topology.of(nodes, edges);
  }

  private static Topology regular(int nodes, int degree, Random random) {
    if (degree == nodes - 1) {
      return Topology.complete(nodes);
    }
    if (degree == 2) {
      // The only connected one.
      return generate(nodes, new RingGraphGenerator<>(nodes));
    }
    if (2 * degree < nodes) {
      return generate(nodes, new RandomRegularGraphGenerator<>(nodes, degree, random));
    }
    // Random pairing seldom completes a dense graph, so draw the edges that are missing.
    Topology missing =
        generate(nodes, new RandomRegularGraphGenerator<>(nodes, nodes - 1 - degree, random));
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < nodes; i++) {
      int[] absent = missing.neighbours(i);
      for (int j = 0; j < i; j++) {
        if (Arrays.binarySearch(absent, j) < 0) {
          edges.add(i, j);
        }
      }
    }
    return Topology.of(nodes, edges);
  }

  /** Takes a generator's edges at 8 bytes each; a JGraphT graph spends some hundreds. */
  private static final class Sink extends GraphDelegator<Integer, Boolean> {
    private static final long serialVersionUID = 1L;

    private final transient EdgeBuffer edges = new EdgeBuffer();
    private int vertices;

    Sink() {
      super(new SimpleGraph<>(null, null, false));
    }

    @Override
    public Integer addVertex() {
      super.addVertex(vertices);
      return vertices++;
    }

    @Override
    public Boolean addEdge(Integer from, Integer to) {
      edges.add(from, to);
      return true;
    }
  }

  /**
   * The {@link Random} that JGraphT asks for, without its lock and its likeness for nearby seeds.
   */
  private static final class Unlocked extends Random {
    private static final long serialVersionUID = 1L;

    private final transient SplittableRandom source;

    Unlocked(long seed) {
      source = new SplittableRandom(seed).split();
    }

    @Override
    protected int next(int bits) {
      return source.nextInt() >>> (32 - bits);
    }

    @Override
    public double nextDouble() {
      return source.nextDouble();
    }
  }
}
