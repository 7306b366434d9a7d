package io.samd.verify.experiment;

import io.samd.core.Internal;
import io.samd.core.data.DataProblem;
import io.samd.core.data.LinearModel;
import io.samd.core.geometry.Vectors;
import io.samd.core.io.Csv;
import io.samd.core.io.Json;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Trial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The models that each scheme's first trial ends with, by feature name and in the file's scale. */
@Internal
public final class FittedModels {
  /**
   * @param value the swept key's value; null without a sweep
   * @param mean the mean of the nodes' models
   * @param best the model with the least training loss
   */
  record Fitted(
      String scheme,
      String label,
      @Nullable String value,
      LinearModel mean,
      Map<String, LinearModel> nodes,
      LinearModel best) {}

  private final List<Fitted> models = new ArrayList<>();

  /** Gives the reason if the trial diverged, which leaves no models. */
  public Optional<String> add(Experiment.Finished finished) {
    SchemeResult result = finished.result();
    Trial trial = Trial.start(finished.run(), 0).finish();
    if (trial.diverged()) {
      return Optional.of(result.label() + " diverged, so it has no models to save.");
    }
    Problem problem = trial.problem();
    double[][] outputs = trial.state().outputs();
    List<String> names = finished.loaded().network().names();
    boolean named = names.stream().distinct().count() == outputs.length;
    Map<String, LinearModel> nodes = new LinkedHashMap<>();
    double[] mean = new double[problem.dimension()];
    for (int i = 0; i < outputs.length; i++) {
      Vectors.addScaled(mean, 1.0 / outputs.length, outputs[i]);
      nodes.put(named ? names.get(i) : Integer.toString(i), model(problem, outputs[i]));
    }
    models.add(
        new Fitted(
            result.scheme(),
            result.label(),
            result.value(),
            model(problem, mean),
            nodes,
            model(problem, problem.minimizer())));
    return Optional.empty();
  }

  /** A problem without a file has no names, so its coordinates are x1, x2 and so on. */
  private static LinearModel model(Problem problem, double[] x) {
    if (problem instanceof DataProblem data) {
      return data.model(x);
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    for (int k = 0; k < x.length; k++) {
      weights.put("x" + (k + 1), x[k]);
    }
    return new LinearModel("", null, weights, 0);
  }

  public String toJson() {
    return Json.versioned(Map.of("models", models)) + "\n";
  }

  /**
   * One row for each weight of each node, with the intercept as the feature {@code (intercept)}.
   */
  public String toCsv() {
    Csv csv = new Csv().row("label", "value", "node", "feature", "weight");
    for (Fitted fitted : models) {
      fitted
          .nodes()
          .forEach(
              (node, model) -> {
                csv.row(fitted.label(), fitted.value(), node, "(intercept)", model.intercept());
                model
                    .weights()
                    .forEach(
                        (feature, weight) ->
                            csv.row(fitted.label(), fitted.value(), node, feature, weight));
              });
    }
    return csv.toString();
  }
}
