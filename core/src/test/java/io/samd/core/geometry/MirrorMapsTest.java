package io.samd.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.samd.core.InputException;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MirrorMapsTest {
  static Stream<MirrorMap> maps() {
    Stream<Domain> domains =
        Stream.of(
            new Domain.Unbounded(),
            new Domain.Ball(1.5),
            new Domain.Box(0.7),
            new Domain.Simplex());
    return Stream.concat(
        Stream.of(MirrorMaps.entropy(4)),
        domains.flatMap(
            domain ->
                Stream.of(
                    MirrorMaps.euclidean(domain, 4),
                    MirrorMaps.pNorm(domain, 4, 1.5),
                    MirrorMaps.pNorm(domain, 4, 1.15))));
  }

  /** The prox mapping is defined as a minimiser, so no point of the domain may do better. */
  @ParameterizedTest
  @MethodSource("maps")
  void proxMinimisesItsDefinition(MirrorMap map) {
    Random random = new Random(1);
    for (int attempt = 0; attempt < 60; attempt++) {
      double[] x = map.start();
      map.prox(x, 1, gaussian(random, 0.5));
      double[] y = gaussian(random, Math.pow(10, random.nextDouble(-2, 2)));
      double[] theta = Vectors.difference(map.gradient(x), y);
      double[] z = x.clone();
      map.prox(z, 1, y);
      double[] projected = z.clone();
      map.domain().project(projected);
      assertThat(projected).containsExactly(z, within(1e-12));
      double reached = map.value(z) - Vectors.dot(theta, z);
      for (int rival = 0; rival < 100; rival++) {
        double[] other =
            Vectors.difference(z, gaussian(random, Math.pow(10, random.nextDouble(-5, 0))));
        map.domain().project(other);
        assertThat(map.value(other) - Vectors.dot(theta, other))
            .isGreaterThan(reached - 1e-11 * (1 + Math.abs(reached)));
      }
    }
  }

  @Test
  void radiiMatchTheirClosedForms() {
    assertThat(MirrorMaps.euclidean(new Domain.Ball(2), 3).radius())
        .isCloseTo(Math.sqrt(2), within(1e-14));
    assertThat(MirrorMaps.euclidean(new Domain.Box(2), 3).radius())
        .isCloseTo(Math.sqrt(6), within(1e-14));
    assertThat(MirrorMaps.euclidean(new Domain.Simplex(), 4).radius())
        .isCloseTo(Math.sqrt(3.0 / 8), within(1e-14));
    assertThat(MirrorMaps.entropy(4).radius()).isCloseTo(Math.sqrt(Math.log(4)), within(1e-14));
    assertThat(MirrorMaps.pNorm(new Domain.Box(1), 8, 1.5).radius())
        .isCloseTo(4 / Math.sqrt(2), within(1e-14));
    assertThat(MirrorMaps.euclidean(new Domain.Unbounded(), 3).radius()).isInfinite();
  }

  @Test
  void projectsOntoTheSimplex() {
    double[] x = {0.9, 0.5, -3};
    new Domain.Simplex().project(x);
    assertThat(x).containsExactly(new double[] {0.7, 0.3, 0}, within(1e-15));
  }

  @Test
  void projectingNaNEnds() {
    double[] x = {Double.NaN, 1};
    new Domain.Simplex().project(x);
    assertThat(x[0]).isNaN();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2.5, Double.NaN})
  void refusesAnExponentThatIsNotStronglyConvex(double p) {
    assertThatThrownBy(() -> MirrorMaps.pNorm(new Domain.Unbounded(), 2, p))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 < p ≤ 2");
  }

  private static double[] gaussian(Random random, double scale) {
    return DoubleStream.generate(() -> scale * random.nextGaussian()).limit(4).toArray();
  }
}
