package io.samd.verify.conform;

import io.samd.core.io.Ids;
import io.samd.verify.search.Genes;
import java.util.EnumMap;
import java.util.Map;

/**
 * The kinds of case that every search meets. A big one is big in one way, so that it stays quick.
 */
enum CaseKind {
  SMALL(72),
  ZERO_GRADIENT(9),
  MANY_ROUNDS(6),
  LARGE_BATCH(6),
  WIDE(6),
  LARGE(6),
  LONG(6),
  SETTLING(6),
  FAR_REACHING(6);

  /** How many a search tries at effort 1. */
  final int count;

  CaseKind(int count) {
    this.count = count;
  }

  String id() {
    return Ids.of(this);
  }

  boolean big() {
    return this != SMALL && this != ZERO_GRADIENT;
  }

  /** A path mixes slowly, so that every round counts. */
  boolean onAPath() {
    return this == MANY_ROUNDS || this == SETTLING || this == FAR_REACHING;
  }

  private record Range(int low, int high) {}

  private Map<Size, Range> ranges() {
    Range few = new Range(3, 4);
    return switch (this) {
      case SMALL, ZERO_GRADIENT -> Map.of();
      // Only a long path is still far from agreement after so many rounds.
      case MANY_ROUNDS ->
          Map.of(
              Size.ROUNDS, new Range(260, 300), Size.NODES, new Range(16, 24), Size.UPDATES, few);
      // The last rounds change little, but more than rounding does.
      case SETTLING ->
          Map.of(Size.ROUNDS, new Range(90, 130), Size.NODES, new Range(4, 6), Size.UPDATES, few);
      // The farthest node that the rounds reach gets a tiny weight.
      case FAR_REACHING ->
          Map.of(Size.ROUNDS, new Range(14, 24), Size.NODES, new Range(30, 40), Size.UPDATES, few);
      case LARGE_BATCH ->
          Map.of(Size.BATCH, new Range(1100, 5000), Size.NODES, few, Size.UPDATES, few);
      case WIDE ->
          Map.of(
              Size.COORDINATES,
              new Range(1030, 1100),
              Size.NODES,
              few,
              Size.UPDATES,
              new Range(4, 10));
      case LARGE -> Map.of(Size.NODES, new Range(130, 160), Size.UPDATES, new Range(4, 8));
      case LONG ->
          Map.of(
              Size.UPDATES,
              new Range(1100, 2200),
              Size.NODES,
              few,
              Size.COORDINATES,
              new Range(2, 3),
              Size.ROUNDS,
              new Range(1, 3));
    };
  }

  /** From the first dials, one for each {@link Size}. */
  Map<Size, Integer> sizes(Genes genes) {
    Map<Size, Integer> sizes = new EnumMap<>(Size.class);
    for (Size size : Size.values()) {
      Range range = ranges().getOrDefault(size, new Range(size.least, size.small));
      double share = genes.unit(sizes.size());
      sizes.put(size, range.low + (int) Math.round(share * (range.high - range.low)));
    }
    return sizes;
  }
}
