package io.samd.verify.conform;

/** The ways in which a case can be big, in the order that shrinking takes them. */
enum Size {
  UPDATES("updates", 1, 24),
  NODES("nodes", 2, 8),
  COORDINATES("coordinates", 1, 5),
  ROUNDS("rounds", 1, 6),
  BATCH("samples a batch", 1, 8);

  final String noun;
  final int least;

  /** The most in a small case. */
  final int small;

  Size(String noun, int least, int small) {
    this.noun = noun;
    this.least = least;
    this.small = small;
  }
}
