package io.samd.verify.conform;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.io.Spelling;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Setting;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The study behind a log. Its problem may give only a domain and a mirror map, since the gradients
 * come from the log. A flat quadratic then stands in for the rest.
 *
 * @param constantsKnown whether the study's constants describe the logged data
 */
@Internal
public record LoggedStudy(Study study, boolean constantsKnown) {
  private static final List<String> GEOMETRY = List.of("domain", "mirror");

  /** {@code assignments} are those of {@code --set}. */
  public static LoggedStudy of(YamlNode node, Path base, List<String> assignments, int dimension) {
    if (!node.isMap()
        || describesData(node)
        || assignments.stream().anyMatch(each -> each.startsWith("problem.kind="))) {
      Study study = Study.of(node, base, assignments);
      if (study.problem() != null) {
        return new LoggedStudy(study, true);
      }
    }
    String zeros = Collections.nCopies(dimension, 0).toString();
    List<String> completed = new ArrayList<>(assignments);
    completed.addAll(
        List.of(
            "problem.kind=quadratic",
            "problem.curvatures=" + zeros,
            "problem.optimum=" + zeros,
            "problem.noise=0"));
    Study study = Study.of(node, base, completed);
    requireSettled(study);
    return new LoggedStudy(
        study, study.constants().smoothness() != null && study.constants().noise() != null);
  }

  private static boolean describesData(YamlNode study) {
    Optional<YamlNode> problem =
        study.children().stream()
            .filter(part -> Spelling.match(part.key(), List.of("problem")).isPresent())
            .findFirst();
    return problem.stream()
        .flatMap(part -> part.children().stream())
        .anyMatch(field -> Spelling.match(field.key(), GEOMETRY).isEmpty());
  }

  /** samd's own choices would be those for the stand-in. */
  private static void requireSettled(Study study) {
    AlgorithmSpec algorithm = study.algorithm();
    if (algorithm.scheme() == null
        || Stream.of(
                algorithm.batch(),
                algorithm.step(),
                algorithm.scheme().networked() ? algorithm.rounds() : algorithm.batch())
            .anyMatch(
                setting ->
                    !(setting instanceof Setting.Fixed || setting instanceof Setting.Formula))) {
      throw new InputException(
          study.where("algorithm")
              + ": give the name, batch, rounds and step that the logged run used; without a whole problem samd cannot choose them");
    }
  }
}
