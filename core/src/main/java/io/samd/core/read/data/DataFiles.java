package io.samd.core.read.data;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.data.DataProblem;
import io.samd.core.data.DataSet;
import io.samd.core.data.Fit;
import io.samd.core.data.Loss;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.Network;
import java.util.IntSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** From a user's data file to the problem of fitting it. */
@Internal
public final class DataFiles {
  private DataFiles() {}

  /**
   * Reads the files, deals their rows out and finds the optimum.
   *
   * @param mirror the mirror map for a given dimension
   * @param notes hears what was dropped or assumed, a line each
   */
  public static DataProblem load(
      DataSpec spec,
      IntFunction<MirrorMap> mirror,
      Network network,
      long seed,
      Consumer<String> notes) {
    Source source = new Source(spec.file(), spec, notes);
    DataSet data = DataSetBuilder.build(source, network, seed);
    int features = data.training().rows().columns();
    DataProblem problem =
        new DataProblem(data, new Fit(spec.loss(), spec.l1(), spec.l2()), mirror.apply(features));
    problem
        .heldOut()
        .ifPresent(
            test ->
                source.note(
                    "%s rows %s held out to score the models",
                    Numbers.count(test.rows()),
                    spec.test() instanceof DataSpec.Test.File second
                        ? "of " + second.file() + " are"
                        : "are"));
    if (spec.split() != null) {
      int[] starts = data.starts();
      IntSummaryStatistics sizes =
          IntStream.range(1, starts.length).map(k -> starts[k] - starts[k - 1]).summaryStatistics();
      source.note(
          "each node has %s%s rows of its own, and every node counts the same in ψ",
          sizes.getMin() == sizes.getMax() ? "" : Numbers.count(sizes.getMin()) + " to ",
          Numbers.count(sizes.getMax()));
    }
    boolean bounded = problem.mirror().domain().bounded();
    source.note(
        "%s rows and %s feature%s; ψ* = %s, certified to within %s%s",
        Numbers.count(data.training().size()),
        Numbers.count(features),
        features == 1 ? "" : "s",
        Numbers.digits(problem.minimum(), 10),
        Numbers.digits(problem.minimumError(), 2),
        problem.minimumError()
                > 1e-7
                    * Math.max(
                        1, Math.min(problem.minimum(), problem.gap(problem.mirror().start())))
            ? " only, so gaps may be understated by that much; standardize, or a smaller domain, may help"
            : "");
    if (!bounded && spec.loss() == Loss.SQUARES) {
      notes.accept(
          "least squares on an unbounded domain has no finite σ, since its noise grows with x; the σ derived holds only within ‖x*‖ of x*. Give a domain to get bounds");
    }
    if (!bounded && spec.loss() == Loss.HINGE && problem.minimum() == 0) {
      notes.accept(
          "the data is separable, so the hinge loss is 0 on an unbounded set and has no single optimum; D is measured to one point of that set");
    }
    return problem;
  }
}
