package io.samd.core.data;

import io.samd.core.Internal;
import io.samd.core.geometry.Norm;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;

/** Scores models on rows that no node trains on. Every such row counts the same. */
@Internal
public final class HeldOut implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How predictions are scored. */
  public enum Measure {
    /** The share of rows whose class is right. */
    ACCURACY,
    /** The root mean squared error, in the label's units. */
    RMSE;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Examples test;
  private final Measure measure;
  private final double best;
  private final double baseline;

  HeldOut(Examples test, Measure measure, double[] minimizer, double meanTrainingLabel) {
    this.test = test;
    this.measure = measure;
    best = score(minimizer);
    double[] constant = new double[test.size()];
    Arrays.fill(constant, meanTrainingLabel);
    baseline = scorePredictions(constant);
  }

  public Measure measure() {
    return measure;
  }

  public int rows() {
    return test.size();
  }

  /** NaN for a point that has overflowed. */
  public double score(double[] x) {
    return Double.isFinite(Norm.ONE.of(x)) ? scorePredictions(test.rows().times(x)) : Double.NaN;
  }

  /** The score of x*, which minimises the training loss. Another model can beat it by luck. */
  public double best() {
    return best;
  }

  /** The score of always guessing the training rows' commoner class, or their mean. */
  public double baseline() {
    return baseline;
  }

  private double scorePredictions(double[] predictions) {
    double[] labels = test.labels();
    if (measure == Measure.RMSE) {
      return Norm.EUCLIDEAN.distance(predictions, labels) / Math.sqrt(labels.length);
    }
    int right = 0;
    for (int row = 0; row < labels.length; row++) {
      right += (predictions[row] > 0) == (labels[row] > 0) ? 1 : 0;
    }
    return (double) right / labels.length;
  }
}
