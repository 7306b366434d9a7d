package io.samd.verify.conform;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.core.Release;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.algorithm.SchemeDefinition;
import io.samd.core.io.Json;
import io.samd.core.network.Family;
import io.samd.core.network.Weights;
import io.samd.core.sim.Run;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.search.Genes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * One generated study. Its sizes stand apart from its genes, so that each can be shrunk exactly.
 */
record ConformanceCase(
    CaseSpace space,
    CaseKind kind,
    Geometry geometry,
    Map<Size, Integer> sizes,
    Genes genes,
    long seed) {
  // The dials. The first few are the sizes'.
  private static final int FAMILY = Size.values().length;
  private static final int WEIGHTS = FAMILY + 1;
  private static final int AVERAGING = FAMILY + 2;
  private static final int EXTENT = FAMILY + 3;
  private static final int SMOOTHNESS = FAMILY + 4;
  private static final int STEP = FAMILY + 5;
  private static final int NOISE = FAMILY + 6;
  private static final int L1 = FAMILY + 7;
  private static final int REACH = FAMILY + 8;
  private static final int VARIETY = FAMILY + 9;
  private static final int EXPONENT = FAMILY + 10;
  static final int GENES = EXPONENT + 1;

  private static final List<Family> FAMILIES =
      List.of(Family.PATH, Family.RING, Family.STAR, Family.ERDOS_RENYI, Family.COMPLETE);

  Scheme scheme() {
    return space.scheme();
  }

  int size(Size size) {
    int least = size == Size.COORDINATES && geometry.onSimplex() ? 2 : 1;
    return Math.max(least, Objects.requireNonNull(sizes.get(size)));
  }

  ConformanceCase with(Size size, int value) {
    Map<Size, Integer> changed = new EnumMap<>(sizes);
    changed.put(size, value);
    return new ConformanceCase(space, kind, geometry, changed, genes, seed);
  }

  ConformanceCase with(Geometry other) {
    return new ConformanceCase(space, kind, other, sizes, genes, seed);
  }

  ConformanceCase with(Genes others) {
    return new ConformanceCase(space, kind, geometry, sizes, others, seed);
  }

  Run run() {
    LoadedStudy loaded = LoadedStudy.of(Study.parse(tree().toString(), Path.of("")));
    return loaded.run(AlgorithmResolver.resolve(loaded).schedule());
  }

  ObjectNode tree() {
    SchemeDefinition definition = scheme().definition();
    ObjectNode study = Json.MAPPER.createObjectNode().put("formatVersion", Release.FORMAT_VERSION);
    network(study.putObject("network"));
    int batch = size(Size.BATCH);
    int rounds = scheme().networked() ? size(Size.ROUNDS) : 1;
    study
        .putObject("stream")
        .put("samples", (long) batch * size(Size.UPDATES))
        .put("ratio", Math.max(1, (definition.vectors() * rounds + batch - 1) / batch));
    problem(study.putObject("problem"));
    ObjectNode algorithm =
        study.putObject("algorithm").put("name", scheme().id()).put("batch", batch);
    if (scheme().networked()) {
      algorithm.put("rounds", rounds);
    }
    if (space.consensus() != Protocol.PLAIN) {
      algorithm.put("consensus", space.consensus().id());
    }
    if (space.varyingStep()) {
      algorithm.put("step", step() + "/sqrt(s)");
    } else {
      algorithm.put("step", step());
    }
    if (definition.averages()) {
      algorithm.put("averaging", genes.choose(AVERAGING, List.of(Averaging.values())).id());
    }
    return study.put("seed", seed);
  }

  private void network(ObjectNode network) {
    int nodes = size(Size.NODES);
    Family family = kind.onAPath() || nodes < 3 ? Family.PATH : genes.choose(FAMILY, FAMILIES);
    network.put("family", family.id()).put("nodes", nodes);
    if (family == Family.ERDOS_RENYI) {
      network.put("probability", tidy(Math.min(0.7, 2 * Math.log(nodes) / nodes)));
    }
    // A negative eigenvalue can make a right run overflow, given time.
    Weights weights =
        kind == CaseKind.LONG
            ? Weights.LAZY_METROPOLIS
            : genes.choose(
                WEIGHTS, List.of(Weights.METROPOLIS, Weights.LAZY_METROPOLIS, Weights.MAX_DEGREE));
    network.put("weights", weights.id());
    if (space.linkFailure() > 0) {
      network.put("link-failure", space.linkFailure());
    }
  }

  private void problem(ObjectNode problem) {
    problem.put("kind", "quadratic");
    boolean flat = kind == CaseKind.ZERO_GRADIENT;
    double extent = geometry.onSimplex() ? 1 : tidy(genes.scale(EXTENT, 10));
    double variety = genes.unit(VARIETY);
    RandomGenerator random = new SplittableRandom(seed);
    ArrayNode curvatures = problem.putArray("curvatures");
    ArrayNode optimum = problem.putArray("optimum");
    for (int k = 0; k < size(Size.COORDINATES); k++) {
      double share = Math.pow(10, -2 * variety * random.nextDouble());
      double place = (k % 2 == 0 ? 1 : -1) * (1 - variety * random.nextDouble());
      curvatures.add(flat ? 0 : tidy(smoothness() * (k == 0 ? 1 : share)));
      optimum.add(tidy(extent * genes.scale(REACH, 1) * place));
    }
    double slope = extent * smoothness();
    problem.put("noise", flat ? 0 : tidy(slope * genes.scale(NOISE, 1.5)));
    if (!flat && genes.signed(L1) > 0) {
      problem.put("l1", tidy(slope * genes.unit(L1)));
    }
    geometry.write(problem, extent, exponent());
  }

  private double smoothness() {
    return tidy(genes.scale(SMOOTHNESS, 5));
  }

  private double exponent() {
    return tidy(1.5 + 0.3 * genes.signed(EXPONENT));
  }

  /** Short enough in entropy and the p-norms that a plainly written exp or pow stays in range. */
  private double step() {
    int updates = size(Size.UPDATES);
    double travel =
        geometry.euclidean() ? 1 : updates * scheme().definition().stepFactor(updates) / 4;
    double share =
        (kind == CaseKind.LONG ? 0.25 : 0.5) * genes.fraction(STEP, 1.5) / Math.max(1, travel);
    return tidy(share * geometry.modulus(exponent()) / smoothness());
  }

  /** Two digits, so that a witness is easy to read. */
  private static double tidy(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
  }
}
