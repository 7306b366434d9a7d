package io.samd.core.study;

import io.samd.core.Internal;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.read.data.DataSpec;
import java.util.List;

/** A problem as a study gives it. */
@Internal
public sealed interface ProblemSpec {
  Geometry geometry();

  /** A domain and its mirror map, in any dimension. {@code p} is 1 for entropy and 2 for Euclid. */
  record Geometry(Domain domain, double p) {
    public MirrorMap mirror(int dimension) {
      return p == 1 ? MirrorMaps.entropy(dimension) : MirrorMaps.pNorm(domain, dimension, p);
    }
  }

  /** {@code optima} holds one optimum for all nodes, or one for each. */
  record OfQuadratic(
      Geometry geometry,
      List<Double> curvatures,
      List<List<Double>> optima,
      double noise,
      double l1,
      double l2)
      implements ProblemSpec {}

  record OfHuber(
      Geometry geometry, List<Double> curvatures, List<Double> optimum, double slope, double noise)
      implements ProblemSpec {}

  record OfLinear(Geometry geometry, List<Double> slopes, double noise) implements ProblemSpec {}

  /** {@code means} holds the two classes' means, or nothing when they are to be drawn. */
  record OfLogistic(
      Geometry geometry, int features, double variance, List<List<Double>> means, boolean redraw)
      implements ProblemSpec {}

  record OfData(Geometry geometry, DataSpec data) implements ProblemSpec {}
}
