package io.samd.verify.audit;

/** How large generated studies get, where no range says otherwise. */
record Reach(
    Range nodes,
    Range updates,
    Range batch,
    Range rounds,
    Range coordinates,
    Range lambda2,
    boolean wide) {
  /** For claims about one point or one round, and for generators that users read. */
  static final Reach SMALL =
      new Reach(
          new Range(2, 8),
          new Range(1, 128),
          new Range(1, 64),
          new Range(1, 32),
          new Range(1, 3),
          new Range(0.01, 0.99),
          false);

  /** For bounds on whole runs. */
  static final Reach WIDE =
      new Reach(
          new Range(2, 256),
          new Range(1, 5000),
          new Range(1, 1024),
          new Range(1, 256),
          new Range(1, 32),
          new Range(0.01, 0.9999),
          true);

  /** A dial that is turned further than this stands at its end. */
  private static final double END = 0.95;

  /** A size within the range. Most wide cases stay small, since large ones cost far more. */
  long whole(Range range, double dial) {
    return range.wholeAt(wide ? Math.min(1, Math.pow(Math.abs(dial) / END, 3)) : dial);
  }
}
