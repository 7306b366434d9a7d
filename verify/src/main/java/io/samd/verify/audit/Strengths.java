package io.samd.verify.audit;

import io.samd.verify.search.Genes;

/**
 * How strong a generated problem's slope, noise, kinks and differences between nodes are, for a
 * problem of size 1. All four grow in proportion to the size.
 */
record Strengths(double slope, double noise, double kink, double heterogeneity) {
  private static final double DECADES = 3;

  /** Against the gradient of a quadratic with this smoothness. */
  static Strengths againstCurvature(Genes genes, double smoothness) {
    double slope = smoothness > 0 ? smoothness : 1;
    return new Strengths(
        slope * StudyDial.REACH.scale(genes, DECADES),
        slope * StudyDial.NOISE.scale(genes, DECADES),
        slope / 10 * StudyDial.LIPSCHITZ.scale(genes, DECADES),
        slope * StudyDial.HETEROGENEITY.scale(genes, DECADES));
  }

  /**
   * Against what the run can feel: the slope that just carries it to the optimum, and the noise
   * that moves it as far. Bounds are tight near there, and a case stays near when m or S changes.
   *
   * @param totalStep the sum of the run's steps
   * @param samples those that all nodes draw in the whole run
   */
  static Strengths againstRun(Genes genes, double totalStep, long updates, double samples) {
    double arriving = 1 / totalStep;
    return new Strengths(
        arriving * about(StudyDial.REACH, genes),
        arriving * Math.sqrt(samples) * about(StudyDial.NOISE, genes),
        arriving * Math.sqrt((double) updates) * about(StudyDial.LIPSCHITZ, genes),
        arriving * about(StudyDial.HETEROGENEITY, genes));
  }

  /** A factor that is most often near 1. */
  private static double about(StudyDial dial, Genes genes) {
    return dial.scale(genes, DECADES * Math.sqrt(dial.unit(genes)));
  }
}
