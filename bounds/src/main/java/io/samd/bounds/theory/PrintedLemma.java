package io.samd.bounds.theory;

import io.samd.core.algorithm.Scheme;
import java.util.List;
import java.util.stream.Stream;

/** What Lemmas 3 and 4 share. Each bounds E[a_s], and its square bounds E[a_s²]. */
abstract class PrintedLemma extends Theorem {
  PrintedLemma(int number, Scheme scheme) {
    super(
        "lemma-" + number,
        "Lemma " + number + ": spread of the iterates",
        Edition.PRINTED,
        scheme,
        Quantity.SPREAD);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return Hypothesis.inPaperSetting(
        Hypothesis.BOUNDED_NOISE,
        Hypothesis.LIPSCHITZ_PROX,
        Hypothesis.SOME_SMOOTHNESS,
        Hypothesis.PAPER_STEP);
  }

  /** After Lemmas 1 and 2, on which it rests. */
  @Override
  public List<Statement> statements(Variant variant) {
    return Stream.of(List.of(Lemma1.STATEMENT), Lemma2.STATEMENTS, super.statements(variant))
        .flatMap(List::stream)
        .toList();
  }
}
