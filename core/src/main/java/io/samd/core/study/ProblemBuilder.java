package io.samd.core.study;

import io.samd.core.InputException;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.Network;
import io.samd.core.problem.GaussianLogistic;
import io.samd.core.problem.Huber;
import io.samd.core.problem.Linear;
import io.samd.core.problem.Problem;
import io.samd.core.problem.ProblemSource;
import io.samd.core.problem.Quadratic;
import io.samd.core.read.data.DataFiles;
import java.util.List;
import java.util.function.Consumer;

/** Makes the problem that a study describes. */
final class ProblemBuilder {
  private ProblemBuilder() {}

  /** Whether the problem has to be built again for another network. */
  static boolean dependsOnNetwork(Study study) {
    return study.gives("problem", "optima")
        || study.gives("problem", "node")
        || study.gives("problem", "split");
  }

  static ProblemSource build(
      Study study, ProblemSpec spec, Network network, Consumer<String> notes) {
    if (spec instanceof ProblemSpec.OfLogistic logistic) {
      return logistic(logistic, study.seed());
    }
    return ProblemSource.fixed(fixed(study, spec, network, notes));
  }

  private static Problem fixed(
      Study study, ProblemSpec spec, Network network, Consumer<String> notes) {
    if (spec instanceof ProblemSpec.OfQuadratic quadratic) {
      if (study.gives("problem", "optima") && quadratic.optima().size() != network.nodes()) {
        throw new InputException(
            "optima needs one optimum for each of the %s nodes, and has %s"
                .formatted(network.nodes(), quadratic.optima().size()));
      }
      return Quadratic.ofNodes(
          spec.geometry().mirror(quadratic.curvatures().size()),
          array(quadratic.curvatures()),
          quadratic.optima().stream().map(ProblemBuilder::array).toArray(double[][]::new),
          quadratic.noise(),
          quadratic.l1(),
          quadratic.l2());
    }
    if (spec instanceof ProblemSpec.OfHuber huber) {
      return Huber.of(
          spec.geometry().mirror(huber.curvatures().size()),
          array(huber.curvatures()),
          array(huber.optimum()),
          huber.slope(),
          huber.noise());
    }
    if (spec instanceof ProblemSpec.OfLinear linear) {
      return Linear.of(
          spec.geometry().mirror(linear.slopes().size()), array(linear.slopes()), linear.noise());
    }
    return DataFiles.load(
        ((ProblemSpec.OfData) spec).data(), spec.geometry()::mirror, network, study.seed(), notes);
  }

  private static ProblemSource logistic(ProblemSpec.OfLogistic spec, long seed) {
    MirrorMap mirror = spec.geometry().mirror(spec.features() + 1);
    return spec.means().isEmpty()
        ? GaussianLogistic.drawn(mirror, spec.variance(), seed, spec.redraw())
        : ProblemSource.fixed(
            GaussianLogistic.of(
                mirror, array(spec.means().get(0)), array(spec.means().get(1)), spec.variance()));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
