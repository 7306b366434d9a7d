package io.samd.core.study;

import io.samd.core.Internal;
import io.samd.core.data.DataSpec;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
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

  record OfQuadratic(
      Geometry geometry, List<Double> curvatures, List<Double> optimum, double noise, double l1)
      implements ProblemSpec {}

  /** {@code means} holds the two classes' means, or nothing when they are to be drawn. */
  record OfLogistic(
      Geometry geometry, int features, double variance, List<List<Double>> means, boolean redraw)
      implements ProblemSpec {}

  record OfData(Geometry geometry, DataSpec data) implements ProblemSpec {}
}
