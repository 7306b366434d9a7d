package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.network.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * One graph of a family, with its parameters checked and its defaults filled in. {@code reach} is
 * the probability of an Erdős–Rényi edge, or the range of a geometric graph.
 */
record FamilyMember(Family family, int nodes, int degree, double reach, int rows) {
  static FamilyMember of(Family family, NetworkSpec spec) {
    if (family == Family.GRID || family == Family.TORUS) {
      return lattice(family, spec);
    }
    Integer nodes = spec.nodes();
    if (nodes == null) {
      throw new InputException("the " + family.id() + " family needs nodes");
    }
    Adjacency.requireNodes(nodes);
    if (family == Family.HYPERCUBE && Integer.bitCount(nodes) != 1) {
      int below = Integer.highestOneBit(nodes);
      throw new InputException(
          "a hypercube's nodes must be a power of 2, such as %s or %s, not %s"
              .formatted(below, 2 * below, nodes));
    }
    FamilyMember member =
        new FamilyMember(
            family,
            nodes,
            family == Family.REGULAR ? degree(nodes, spec.degree()) : 0,
            reach(family, nodes, spec),
            1);
    Limits.require(
        "this " + family.id() + " network", (long) member.expectedEdges(), "edges", Limits.EDGES);
    return member;
  }

  String describe(long seed) {
    return family.id()
        + " graph"
        + switch (family) {
          case GRID, TORUS -> " of " + rows + " by " + columns();
          case REGULAR -> " of degree " + degree;
          case ERDOS_RENYI -> " of probability " + Numbers.brief(reach);
          case GEOMETRIC -> " of range " + Numbers.brief(reach) + " in the unit square";
          default -> "";
        }
        + (family.isRandom() ? ", seed " + seed : "");
  }

  int columns() {
    return nodes / rows;
  }

  /** About how many edges have to be stored. */
  double expectedEdges() {
    double pairs = nodes * (nodes - 1.0) / 2;
    return switch (family) {
      case REGULAR -> nodes * (degree / 2.0);
      case ERDOS_RENYI -> pairs * reach;
      case GEOMETRIC -> pairs * Math.min(1, Math.PI * reach * reach);
      case HYPERCUBE -> nodes / 2.0 * Integer.numberOfTrailingZeros(nodes);
      default -> 2.0 * nodes;
    };
  }

  private static int degree(int nodes, @Nullable Integer degree) {
    if (degree == null) {
      throw new InputException("the regular family needs a degree");
    }
    if (nodes == 1) {
      return 0;
    }
    if (degree >= nodes || degree < Math.min(2, nodes - 1)) {
      throw new InputException(
          "a connected regular graph of %s nodes needs a degree from %s to %s, not %s"
              .formatted(nodes, Math.min(2, nodes - 1), nodes - 1, degree));
    }
    if (nodes % 2 == 1 && degree % 2 == 1) {
      throw new InputException(
          "no regular graph has %s nodes of degree %s: nodes times degree must be even"
              .formatted(nodes, degree));
    }
    return degree;
  }

  private static double reach(Family family, int nodes, NetworkSpec spec) {
    if (family == Family.GEOMETRIC) {
      // Twice the area at which such graphs become connected.
      return spec.range() == null
          ? Math.sqrt(2 * Math.log(nodes + 1.0) / (Math.PI * nodes))
          : spec.range();
    }
    if (family != Family.ERDOS_RENYI) {
      return 0;
    }
    Double probability = spec.probability();
    if (probability == null) {
      // Twice the probability at which such graphs become connected.
      return Math.min(1, 2 * Math.log(nodes + 1.0) / nodes);
    }
    if (!(probability > 0 && probability <= 1)) {
      throw new InputException("the probability must be above 0 and at most 1, not " + probability);
    }
    return probability;
  }

  private static FamilyMember lattice(Family family, NetworkSpec spec) {
    Integer nodes = spec.nodes();
    Integer rows = spec.rows();
    Integer columns = spec.columns();
    if ((rows != null && rows < 1) || (columns != null && columns < 1)) {
      throw new InputException("rows and columns must be at least 1");
    }
    if (rows != null && columns != null) {
      Adjacency.requireNodes((long) rows * columns);
      if (nodes != null && nodes != rows * columns) {
        throw new InputException(
            "%s rows of %s columns are %s nodes, not %s"
                .formatted(rows, columns, rows * columns, nodes));
      }
      return new FamilyMember(family, rows * columns, 0, 0, rows);
    }
    if (nodes == null) {
      throw new InputException("the " + family.id() + " family needs nodes, or rows and columns");
    }
    Adjacency.requireNodes(nodes);
    int side = rows != null ? rows : columns != null ? columns : squarestSide(nodes);
    if (nodes % side != 0) {
      throw new InputException(
          nodes + " nodes do not fill a " + family.id() + " with a side of " + side);
    }
    return new FamilyMember(family, nodes, 0, 0, columns == null ? side : nodes / side);
  }

  private static int squarestSide(int nodes) {
    int side = (int) Math.sqrt(nodes);
    while (nodes % side != 0) {
      side--;
    }
    return side;
  }
}
