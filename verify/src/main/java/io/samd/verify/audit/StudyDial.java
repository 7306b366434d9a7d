package io.samd.verify.audit;

import io.samd.verify.search.Genes;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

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
  STEP_RULE,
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
  CURVATURE_4,
  CONSENSUS,
  FAILING,
  FAILURE,
  UNEQUAL,
  HETEROGENEITY,
  SPLIT,
  CONVEXITY,
  YARDSTICK;

  static final List<StudyDial> DIRECTIONS =
      List.of(DIRECTION_1, DIRECTION_2, DIRECTION_3, DIRECTION_4);
  static final List<StudyDial> CURVATURES = List.of(CURVATURE_2, CURVATURE_3, CURVATURE_4);

  /** Those that most often decide how tight a bound is. */
  private static final List<StudyDial> TELLING =
      List.of(
          UPDATES,
          NODES,
          NETWORK,
          LAMBDA2,
          ROUNDS,
          STEP,
          STEP,
          NOISE,
          NOISE,
          REACH,
          REACH,
          KIND,
          LIPSCHITZ,
          HETEROGENEITY);

  /** Of {@link #UPDATES}: about 60 in a wide search. */
  private static final double BRIEF = 0.75;

  /** The last dial stands for all further coordinates. */
  static StudyDial nth(List<StudyDial> dials, int coordinate) {
    return dials.get(Math.min(coordinate, dials.size() - 1));
  }

  /** With one to three dials turned, by a little or by a lot. */
  static Genes varied(Genes from, RandomGenerator random) {
    Genes genes = from;
    for (int turns = 1 + random.nextInt(5) / 2; turns > 0; turns--) {
      List<StudyDial> dials = random.nextBoolean() ? TELLING : List.of(values());
      StudyDial dial = dials.get(random.nextInt(dials.size()));
      double setting =
          switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1, 2 -> random.nextDouble(-1, 1);
            default ->
                dial.signed(genes)
                    + Math.pow(10, random.nextDouble(-1.4, -0.4)) * random.nextGaussian();
          };
      genes = dial.set(genes, setting);
    }
    return genes;
  }

  /**
   * Small runs on a slope, with short steps. Most bounds on a gap are tight there, and so cheaply
   * that a climb should not have to find the place by luck.
   */
  static List<Genes> slopes() {
    List<Genes> slopes = new ArrayList<>();
    for (double updates : new double[] {0.5, BRIEF}) {
      for (double step : new double[] {-0.4, -0.8}) {
        for (double reach : new double[] {-0.15, 0, 0.15}) {
          Genes run = STEP.set(UPDATES.set(Genes.zero(StudySpace.GENES), updates), step);
          slopes.add(REACH.set(KIND.set(run, 1), reach));
        }
      }
    }
    return slopes;
  }

  /**
   * The same case at each far end of the space, the longest step included, and on large networks
   * that mix badly. No single turn of a dial leads there, since more nodes do no harm while they
   * all agree.
   */
  static List<Genes> stretched(StudySpace space, Genes from) {
    List<Genes> far = new ArrayList<>();
    Genes narrow = DIMENSION.set(from, 0);
    Genes few = NODES.set(narrow, 0);
    Genes brief = UPDATES.set(narrow, Math.min(BRIEF, UPDATES.unit(from)));
    far.add(UPDATES.set(few, 1));
    far.add(DIMENSION.set(NODES.set(brief, 0), 1));
    far.add(GeneratedNetwork.slowest(space, few));
    far.add(NODES.set(UPDATES.set(narrow, 0), 1));
    far.add(KIND.set(STEP.set(NODES.set(brief, 0), 1), 0));
    far.addAll(GeneratedNetwork.badlyMixed(space, brief));
    return far;
  }

  Genes set(Genes genes, double signed) {
    return genes.with(index(), signed);
  }

  double fraction(Genes genes, double decades) {
    return genes.fraction(index(), decades);
  }

  @SuppressWarnings("EnumOrdinal") // A seed keeps its cases as long as new dials go last.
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
