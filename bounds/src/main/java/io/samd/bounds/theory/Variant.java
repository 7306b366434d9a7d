package io.samd.bounds.theory;

import io.samd.core.Internal;

/**
 * The cases in which one theorem has different formulas.
 *
 * @param bounded whether the domain X is
 * @param printedAverage whether the output is an average that has x(1) in it
 */
@Internal
public record Variant(boolean bounded, boolean printedAverage) {
  public static Variant of(RunFacts c) {
    return new Variant(c.facts().bounded(), c.printedAverage());
  }
}
