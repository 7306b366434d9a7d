package io.samd.core.sim;

import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Norm;

/**
 * The prox mapping of points that lie end to end in one vector, for one thread. A scheme that asks
 * for more than the start and the prox mapping cannot run in {@link Lockstep}.
 */
final class RepeatedMap implements MirrorMap {
  private final MirrorMap each;
  private final int copies;
  private final double[] point;
  private final double[] pull;

  private RepeatedMap(MirrorMap each, int copies) {
    this.each = each;
    this.copies = copies;
    point = new double[each.dimension()];
    pull = new double[each.dimension()];
  }

  static MirrorMap of(MirrorMap each, int copies) {
    return byCoordinate(each)
        ? MirrorMaps.euclidean(each.domain(), copies * each.dimension())
        : new RepeatedMap(each, copies);
  }

  /** Whether many points end to end are one point of the same map in more dimensions. */
  static boolean byCoordinate(MirrorMap map) {
    return MirrorMaps.isEuclidean(map)
        && (!map.domain().bounded() || map.domain() instanceof Domain.Box);
  }

  @Override
  public int dimension() {
    return copies * point.length;
  }

  @Override
  public double[] start() {
    double[] one = each.start();
    double[] all = new double[dimension()];
    for (int at = 0; at < all.length; at += one.length) {
      System.arraycopy(one, 0, all, at, one.length);
    }
    return all;
  }

  @Override
  public void prox(double[] x, double step, double[] direction) {
    for (int at = 0; at < x.length; at += point.length) {
      System.arraycopy(x, at, point, 0, point.length);
      System.arraycopy(direction, at, pull, 0, pull.length);
      each.prox(point, step, pull);
      System.arraycopy(point, 0, x, at, point.length);
    }
  }

  @Override
  public Domain domain() {
    throw onlyProx();
  }

  @Override
  public Norm norm() {
    throw onlyProx();
  }

  @Override
  public double modulus() {
    throw onlyProx();
  }

  @Override
  public double value(double[] x) {
    throw onlyProx();
  }

  @Override
  public double[] gradient(double[] x) {
    throw onlyProx();
  }

  @Override
  public double radius() {
    throw onlyProx();
  }

  private static IllegalStateException onlyProx() {
    return new IllegalStateException("trials in lockstep share only their prox mapping");
  }
}
