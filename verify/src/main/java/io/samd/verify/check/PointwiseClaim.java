package io.samd.verify.check;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import io.samd.verify.search.Climber;
import io.samd.verify.search.Genes;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A claim about all points of a domain, tried on random ones and then on those that a climb finds.
 *
 * @param uses how many of x, x′, y and y′ it looks at, in that order
 * @param tolerance 0 for double precision
 * @param sharpen moves a generated probe to one nearby that is more likely to fail
 */
@Internal
public record PointwiseClaim(
    MirrorMap mirror, int uses, Rule rule, double tolerance, UnaryOperator<Probe> sharpen) {
  /** The two sides at a probe, allowing for at least this much rounding. */
  @Internal
  public interface Rule {
    Sides at(Probe probe, double tolerance);
  }

  public static final int PROBES = 300;

  private static final List<String> NAMES = List.of("x", "x′", "y", "y′");
  private static final int SHRINK_STEPS = 150;

  /** Shrinking stops at this ratio, so that a counterexample stays plain to see. */
  private static final double CLEAR = 1.5;

  PointwiseClaim(MirrorMap mirror, int uses, Rule rule) {
    this(mirror, uses, rule, UnaryOperator.identity());
  }

  PointwiseClaim(MirrorMap mirror, int uses, Rule rule, UnaryOperator<Probe> sharpen) {
    this(mirror, uses, rule, 0, sharpen);
  }

  public PointwiseClaim withTolerance(double share) {
    return new PointwiseClaim(mirror, uses, rule, share, sharpen);
  }

  private Sides sides(Probe probe) {
    return rule.at(probe, tolerance);
  }

  private Outcome at(Probe probe) {
    List<double[]> points = List.of(probe.x, probe.x2, probe.y, probe.y2);
    String place =
        IntStream.range(0, uses)
            .mapToObj(k -> NAMES.get(k) + " = " + Probe.show(points.get(k)))
            .collect(Collectors.joining(", "));
    return Outcome.exact(sides(probe), "At " + place + ", observed");
  }

  /** Tries about {@code probes} of them, and shrinks a counterexample. */
  public Outcome search(int probes, RandomGenerator random) {
    Function<Genes, Probe> decode = genes -> sharpen.apply(Probe.of(mirror, genes));
    ToDoubleFunction<Genes> ratio = genes -> sides(decode.apply(genes)).ratio();
    Genes start = Genes.random(Probe.genes(mirror), random);
    double largest = ratio.applyAsDouble(start);
    for (int tried = 1; tried < probes / 2; tried++) {
      Genes genes = Genes.random(start.size(), random);
      double reached = ratio.applyAsDouble(genes);
      if (reached > largest) {
        start = genes;
        largest = reached;
      }
    }
    Genes best = Climber.climb(start, ratio, probes - probes / 2, random);
    Sides worst = sides(decode.apply(best));
    if (worst.ratio() <= 1) {
      return Outcome.exact(
          worst, "It held at all " + probes + " probes of the domain. The tightest gave");
    }
    double keep = Math.min(worst.ratio(), Math.max(CLEAR, worst.ratio() / 2));
    return at(
        decode.apply(
            Climber.simplify(best, genes -> ratio.applyAsDouble(genes) >= keep, SHRINK_STEPS)));
  }
}
