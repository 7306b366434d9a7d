package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.formula.Symbol;
import io.samd.core.io.Json;
import io.samd.core.network.Family;
import io.samd.core.network.Weights;
import io.samd.verify.search.Genes;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** A generated study's network: a named family, or a matrix whose spectrum is set by a dial. */
final class GeneratedNetwork {
  private static final int MOST_MATRIX_NODES = 64;
  private static final int MOST_RANDOM_NODES = 16;

  /**
   * Above this, λ₂ is drawn by the logarithm of its distance from 1, with this share of the dial.
   */
  private static final double SLOW = 0.99;

  private static final double SLOW_SHARE = 0.15;

  /** The last three are (1 − λ₂)·11ᵀ/m + λ₂·P, where P has only the eigenvalues 1, 0 and −1. */
  private enum Shape {
    COMPLETE,
    RING,
    PATH,
    STAR,
    RANDOM_FAMILY,
    RANDOM_WEIGHTS,
    /** Half of 11ᵀ/m and half of I, which needs no matrix however many the nodes are. */
    LAZY_COMPLETE,
    STAY,
    SWAP,
    CROSS
  }

  private GeneratedNetwork() {}

  static ObjectNode complete(int nodes) {
    return family(Family.COMPLETE, nodes);
  }

  static ObjectNode of(StudySpace space, Genes genes, int nodes) {
    Shape shape =
        nodes == 1 ? Shape.COMPLETE : StudyDial.NETWORK.choose(genes, shapes(space, nodes));
    Range range = space.ranges.getOrDefault(Symbol.LAMBDA2, space.reach.lambda2());
    double lambda2 = lambda2(range, (1 + StudyDial.LAMBDA2.signed(genes)) / 2);
    return switch (shape) {
      case COMPLETE -> complete(nodes);
      case LAZY_COMPLETE -> complete(nodes).put("weights", Weights.LAZY_METROPOLIS.id());
      case RING -> weighted(family(nodes < 3 ? Family.PATH : Family.RING, nodes), space, genes);
      case PATH -> weighted(family(Family.PATH, nodes), space, genes);
      case STAR -> weighted(family(Family.STAR, nodes), space, genes);
      case RANDOM_FAMILY -> weighted(randomFamily(genes, nodes), space, genes);
      case RANDOM_WEIGHTS -> matrix(randomWeights(genes, nodes));
      case STAY, SWAP, CROSS -> matrix(blend(shape, nodes, lambda2));
    };
  }

  /** The same case on the network that mixes most slowly, in one round. */
  static Genes slowest(StudySpace space, Genes genes) {
    return StudyDial.ROUNDS.set(StudyDial.LAMBDA2.set(shaped(space, genes, Shape.STAY), 1), 0);
  }

  /** The same case on large networks in which every mode fades as slowly as λ₂ allows. */
  static List<Genes> badlyMixed(StudySpace space, Genes genes) {
    List<Genes> cases = new ArrayList<>();
    Genes large = StudyDial.NODES.set(genes, 1);
    for (long rounds : List.of(1L, 2L, 4L)) {
      cases.add(space.withRounds(shaped(space, large, Shape.LAZY_COMPLETE), rounds));
    }
    while (space.nodes(large) > MOST_MATRIX_NODES && StudyDial.NODES.signed(large) > 0) {
      large = StudyDial.NODES.set(large, StudyDial.NODES.signed(large) - 0.01);
    }
    for (double dial : List.of(-0.6, -0.2, 0.4)) {
      Genes mixing = StudyDial.LAMBDA2.set(shaped(space, large, Shape.STAY), dial);
      // The case's own rounds may be what a claim's condition asks for.
      cases.addAll(List.of(space.withRounds(mixing, 1), space.withRounds(mixing, 2), mixing));
    }
    return cases;
  }

  /** With the network's dial at that shape, if the space has it. */
  private static Genes shaped(StudySpace space, Genes genes, Shape shape) {
    List<Shape> shapes = shapes(space, space.nodes(genes));
    return shapes.contains(shape)
        ? StudyDial.NETWORK.set(genes, (shapes.indexOf(shape) + 0.5) / shapes.size())
        : genes;
  }

  private static double lambda2(Range range, double share) {
    if (range.high() <= SLOW) {
      return range.evenlyAt(share);
    }
    double slow = Math.max(SLOW, range.low());
    double start = range.low() < SLOW ? 1 - SLOW_SHARE : 0;
    if (share < start) {
      return new Range(range.low(), slow).evenlyAt(share / start);
    }
    double gap =
        (1 - slow) * Math.pow((1 - range.high()) / (1 - slow), (share - start) / (1 - start));
    return range.clamp(1 - Range.tidy(gap));
  }

  private static List<Shape> shapes(StudySpace space, int nodes) {
    Range given = space.ranges.get(Symbol.LAMBDA2);
    List<Shape> shapes = new ArrayList<>();
    if (given != null && given.high() == 0) {
      return List.of(Shape.COMPLETE);
    }
    if (given == null || given.low() == 0) {
      shapes.add(Shape.COMPLETE);
    }
    if (nodes <= MOST_MATRIX_NODES) {
      shapes.addAll(List.of(Shape.SWAP, Shape.STAY, Shape.CROSS));
    }
    if (given == null || given.high() - given.low() > 0.5 || nodes > MOST_MATRIX_NODES) {
      shapes.addAll(List.of(Shape.RING, Shape.PATH, Shape.STAR));
      if (nodes <= MOST_RANDOM_NODES) {
        shapes.add(Shape.RANDOM_WEIGHTS);
      }
      if (space.randomGraphs) {
        shapes.addAll(List.of(Shape.RANDOM_FAMILY, Shape.RANDOM_FAMILY));
      }
    }
    if (space.reach.wide()
        && nodes > MOST_MATRIX_NODES
        && (given == null || given.contains(0.5, 0))) {
      shapes.add(1, Shape.LAZY_COMPLETE);
    }
    return shapes;
  }

  private static ObjectNode family(Family family, int nodes) {
    return Json.MAPPER.createObjectNode().put("family", family.id()).put("nodes", nodes);
  }

  private static ObjectNode weighted(ObjectNode network, StudySpace space, Genes genes) {
    List<Weights> rules =
        Arrays.stream(Weights.values())
            .filter(rule -> rule != Weights.FASTEST || space.randomGraphs)
            .toList();
    return network.put("weights", StudyDial.WEIGHTS.choose(genes, rules).id());
  }

  private static ObjectNode randomFamily(Genes genes, int nodes) {
    return nodes > 4 && StudyDial.LINKS.signed(genes) > 0
        ? family(Family.REGULAR, nodes).put("degree", nodes % 2 == 0 ? 3 : 4)
        : family(Family.ERDOS_RENYI, nodes).put("probability", 0.6);
  }

  private static double[][] blend(Shape shape, int nodes, double lambda2) {
    double[][] w = new double[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < nodes; j++) {
        double share;
        if (shape == Shape.CROSS && nodes % 2 == 0) {
          share = (i + j) % 2 == 1 ? 2.0 / nodes : 0;
        } else {
          share = j == (shape == Shape.STAY ? i : Math.min(i ^ 1, nodes - 1)) ? 1 : 0;
        }
        w[i][j] = (1 - lambda2) / nodes + lambda2 * share;
      }
    }
    return w;
  }

  /** A path with further links. Little is left on the diagonal, so eigenvalues can be negative. */
  private static double[][] randomWeights(Genes genes, int nodes) {
    RandomGenerator random =
        new SplittableRandom(Double.doubleToLongBits(StudyDial.LINKS.signed(genes)));
    double[][] w = new double[nodes][nodes];
    for (int i = 0; i < nodes; i++) {
      for (int j = 0; j < i; j++) {
        w[i][j] = j == i - 1 || random.nextBoolean() ? random.nextDouble(0.1, 1) : 0;
        w[j][i] = w[i][j];
      }
    }
    double scale =
        0.95 / Arrays.stream(w).mapToDouble(row -> Arrays.stream(row).sum()).max().orElseThrow();
    for (int i = 0; i < nodes; i++) {
      w[i] =
          Arrays.stream(w[i])
              .map(weight -> Range.round(weight * scale, 2, RoundingMode.DOWN))
              .toArray();
      w[i][i] = 1 - Arrays.stream(w[i]).sum();
    }
    return w;
  }

  private static ObjectNode matrix(double[][] w) {
    ObjectNode network = Json.MAPPER.createObjectNode();
    ArrayNode rows = network.putArray("matrix");
    Map<Double, Double> rounded = new HashMap<>();
    for (double[] row : w) {
      ArrayNode entries = rows.addArray();
      for (double weight : row) {
        entries.add(
            rounded.computeIfAbsent(
                weight, exact -> Range.round(exact, 14, RoundingMode.HALF_EVEN)));
      }
    }
    return network;
  }
}
