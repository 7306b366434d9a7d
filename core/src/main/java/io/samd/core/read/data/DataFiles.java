package io.samd.core.read.data;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.data.DataProblem;
import io.samd.core.data.DataSpec;
import io.samd.core.data.Loss;
import io.samd.core.geometry.MirrorMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** From a user's data file to the problem of fitting it. */
@Internal
public final class DataFiles {
  private DataFiles() {}

  /** {@code mirror} gives the map for a dimension. {@code notes} hears what was assumed. */
  public static DataProblem load(
      DataSpec spec, IntFunction<MirrorMap> mirror, Consumer<String> notes) {
    Source source = new Source(spec, notes);
    DataSet data = DataSet.read(source);
    int features = data.rows().columns();
    DataProblem problem =
        new DataProblem(
            data.rows(), data.labels().targets(), spec, mirror.apply(features), data.features());
    boolean bounded = problem.mirror().domain().bounded();
    source.note(
        "%s rows and %s feature%s; ψ* = %s, certified to within %s%s",
        Numbers.count(data.rows().size()),
        Numbers.count(features),
        features == 1 ? "" : "s",
        Numbers.digits(problem.minimum(), 10),
        Numbers.digits(problem.minimumError(), 2),
        problem.minimumError() > 1e-7 * Math.max(1, problem.minimum())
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
