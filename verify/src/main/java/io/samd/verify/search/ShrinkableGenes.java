package io.samd.verify.search;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * Offers jqwik each dial set to 0, and then each halved. The offers go on from the dial that was
 * last turned, since starting over would cost a simulation for each one already refused.
 */
record ShrinkableGenes(Genes value, int next) implements Shrinkable<Genes> {
  @Override
  public Stream<Shrinkable<Genes>> shrink() {
    int size = value.size();
    return IntStream.range(next, next + 2 * size)
        .map(move -> move % (2 * size))
        .filter(move -> value.signed(move % size) != 0)
        .mapToObj(
            move ->
                new ShrinkableGenes(value.scaled(move % size, move < size ? 0 : 0.5), move + 1));
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(value.complexity());
  }
}
