package io.samd.verify.audit;

import io.samd.verify.search.Genes;
import java.util.List;

/** What each of a generated study's {@link Genes} decides. Shrinking turns them in this order. */
enum StudyDial {
  KIND,
  MIRROR,
  UPDATES,
  NODES,
  NETWORK,
  DIMENSION,
  NONSMOOTH,
  NOISY,
  BATCH,
  ROUNDS,
  SCHEME,
  AVERAGING,
  DOMAIN,
  WEIGHTS,
  LAMBDA2,
  LINKS,
  RATIO,
  SAMPLES,
  EXPONENT,
  PAPER_STEP,
  STEP,
  SMOOTHNESS,
  RADIUS,
  NOISE,
  LIPSCHITZ,
  REACH,
  DIRECTION_1,
  DIRECTION_2,
  DIRECTION_3,
  DIRECTION_4,
  CURVATURE_2,
  CURVATURE_3,
  CURVATURE_4;

  static final List<StudyDial> DIRECTIONS =
      List.of(DIRECTION_1, DIRECTION_2, DIRECTION_3, DIRECTION_4);
  static final List<StudyDial> CURVATURES = List.of(CURVATURE_2, CURVATURE_3, CURVATURE_4);

  @SuppressWarnings("EnumOrdinal") // Genes are never stored, so the order is free to change.
  private int index() {
    return ordinal();
  }

  double signed(Genes genes) {
    return genes.signed(index());
  }

  double unit(Genes genes) {
    return genes.unit(index());
  }

  double scale(Genes genes, double decades) {
    return genes.scale(index(), decades);
  }

  <T> T choose(Genes genes, List<T> options) {
    return genes.choose(index(), options);
  }
}
