package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.data.Loss;
import io.samd.core.geometry.Domain;
import io.samd.core.network.Family;
import io.samd.core.network.NetworkSpec;
import io.samd.core.network.Weights;
import io.samd.core.read.data.DataSpec;
import io.samd.core.read.yaml.Numerals;
import io.samd.core.read.yaml.YamlNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Turns the checked tree of a study into its specs, with the rules that span several keys. */
final class SpecReader {
  private static final int MOST_FEATURES = 100_000;

  private final JsonNode tree;
  private final Map<String, YamlNode> sections;
  private final YamlNode root;
  private final Path base;
  private final Map<String, Path> files = new LinkedHashMap<>();

  SpecReader(JsonNode tree, YamlNode root, Path base) {
    this.tree = tree;
    this.root = root;
    this.base = base;
    this.sections = root.fields(StudyFormat.STUDY.parts().keySet());
  }

  /** The files met so far, by their key's path. */
  Map<String, Path> files() {
    return Collections.unmodifiableMap(files);
  }

  /** A section as typed, or a blank where it is left out. */
  YamlNode node(String section) {
    return sections.getOrDefault(
        section, new YamlNode(YamlNode.Kind.BLANK, root.where(), "", List.of()));
  }

  private YamlNode node(String section, String key) {
    Shape shape = Objects.requireNonNull(StudyFormat.STUDY.parts().get(section));
    return node(section).fields(shape.parts().keySet()).getOrDefault(key, node(section));
  }

  NetworkSpec network() {
    JsonNode network = tree.path("network");
    JsonNode matrix = network.path("matrix");
    return NetworkSpec.builder()
        .family(StudyFormat.named(Family.values(), Family::id, network.path("family")))
        .nodes(size(network, "nodes"))
        .degree(size(network, "degree"))
        .rows(size(network, "rows"))
        .columns(size(network, "columns"))
        .probability(ConstantsSpec.given(network, "probability"))
        .range(ConstantsSpec.given(network, "range"))
        .lambda2(ConstantsSpec.given(network, "lambda2"))
        .file(network.has("file") ? file("network", "file") : null)
        .format(network.path("format").textValue())
        .ends(network.has("ends") ? texts(network.path("ends")) : null)
        .linkFailure(ConstantsSpec.given(network, "link-failure"))
        .largestComponent(network.path("largest-component").asBoolean())
        .matrixFile(matrix.isTextual() ? file("network", "matrix") : null)
        .matrixRows(matrix.isArray() ? rows(matrix) : null)
        .weights(StudyFormat.named(Weights.values(), Weights::id, network.path("weights")))
        .build();
  }

  StreamSpec stream() {
    JsonNode stream = tree.path("stream");
    long samples = stream.path("samples").longValue();
    if (stream.has("ratio")) {
      return new StreamSpec(samples, Scalar.fraction(stream.path("ratio")), false);
    }
    BigFraction values =
        Scalar.fraction(stream.path("link-bits-per-second"))
            .divide(Scalar.fraction(stream.path("bits-per-value")))
            .divide(Scalar.fraction(stream.path("samples-per-second")));
    if (!(Numerals.round(values) > 1e-280 && Numerals.round(values) < 1e280)) {
      throw node("stream").error("has rates whose ratio is too far from 1 to compute with");
    }
    if (stream.has("values-per-message")) {
      return new StreamSpec(
          samples, values.divide(stream.path("values-per-message").longValue()), false);
    }
    if (!tree.has("problem")) {
      throw node("stream")
          .error(
              "needs the key \"values-per-message\" to turn its rates into a ratio, since no problem gives the dimension");
    }
    return new StreamSpec(samples, values, true);
  }

  Optional<Rates> rates() {
    JsonNode stream = tree.path("stream");
    if (stream.has("ratio")) {
      return Optional.empty();
    }
    ToDoubleFunction<String> rate = key -> Numerals.round(Scalar.fraction(stream.path(key)));
    return Optional.of(
        new Rates(
            rate.applyAsDouble("samples-per-second"),
            rate.applyAsDouble("link-bits-per-second"),
            rate.applyAsDouble("bits-per-value"),
            stream.has("values-per-message")
                ? stream.path("values-per-message").longValue()
                : null));
  }

  ConstantsSpec constants() {
    JsonNode constants = tree.path("constants");
    List<String> missing =
        Stream.of("smoothness", "noise", "prox-radius").filter(key -> !constants.has(key)).toList();
    if (!tree.has("problem") && !missing.isEmpty()) {
      throw new InputException(
          node("constants").where()
              + ": a study needs a problem, or constants in its place; these constants are missing: "
              + String.join(", ", missing));
    }
    return ConstantsSpec.of(constants);
  }

  @Nullable ProblemSpec problem() {
    JsonNode problem = tree.path("problem");
    return switch (problem.path("kind").asText()) {
      case "quadratic" -> quadratic(problem);
      case "huber" ->
          new ProblemSpec.OfHuber(
              geometry(problem),
              numbers(problem.path("curvatures")),
              optimum(problem),
              problem.path("slope").asDouble(),
              problem.path("noise").asDouble());
      case "linear" ->
          new ProblemSpec.OfLinear(
              geometry(problem), numbers(problem.path("slopes")), problem.path("noise").asDouble());
      case "logistic-gaussian" -> logistic(problem);
      case "data" -> data(problem);
      default -> null;
    };
  }

  private ProblemSpec quadratic(JsonNode problem) {
    if (problem.has("optimum") == problem.has("optima")) {
      throw problem.has("optima")
          ? node("problem", "optima")
              .error("takes the place of optimum; remove one, or set it to null")
          : node("problem")
              .error(
                  "needs the key \"optimum\" (the centre of the quadratic), or \"optima\" with one for each node");
    }
    return new ProblemSpec.OfQuadratic(
        geometry(problem),
        numbers(problem.path("curvatures")),
        problem.has("optima") ? optima(problem) : List.of(optimum(problem)),
        problem.path("noise").asDouble(),
        problem.path("l1").asDouble(),
        problem.path("l2").asDouble());
  }

  private List<Double> optimum(JsonNode problem) {
    return point(problem.path("optimum"), node("problem", "optimum"));
  }

  private List<List<Double>> optima(JsonNode problem) {
    List<YamlNode> typed = node("problem", "optima").items();
    return IntStream.range(0, typed.size())
        .mapToObj(i -> point(problem.path("optima").path(i), typed.get(i)))
        .toList();
  }

  private List<Double> point(JsonNode coordinates, YamlNode typed) {
    int dimension = tree.path("problem").path("curvatures").size();
    if (coordinates.size() != dimension) {
      throw typed.error(
          "has " + coordinates.size() + " coordinates, and curvatures has " + dimension);
    }
    return numbers(coordinates);
  }

  private ProblemSpec logistic(JsonNode problem) {
    List<List<Double>> means = rows(problem.path("means"));
    if (means.isEmpty() && !problem.has("features")) {
      throw node("problem").error("needs the key \"features\", or \"means\"");
    }
    int features =
        problem.has("features") ? problem.path("features").intValue() : means.get(0).size();
    if (features > MOST_FEATURES) {
      throw node("problem", "features")
          .error("is past the limit of " + Numbers.count(MOST_FEATURES) + " features");
    }
    if (means.stream().anyMatch(mean -> mean.size() != features)) {
      throw node("problem", "means")
          .error("must be two lists of " + features + " numbers, one for each feature");
    }
    boolean redraw = problem.path("redraw").asBoolean();
    if (redraw && !means.isEmpty()) {
      throw node("problem", "redraw").error("does not apply when the means are given");
    }
    return new ProblemSpec.OfLogistic(
        geometry(problem), features, problem.path("variance").asDouble(), means, redraw);
  }

  private ProblemSpec data(JsonNode problem) {
    return new ProblemSpec.OfData(
        geometry(problem),
        new DataSpec(
            file("problem", "file"),
            Objects.requireNonNull(
                StudyFormat.named(Loss.values(), Loss::id, problem.path("loss"))),
            problem.path("l1").asDouble(),
            problem.path("l2").asDouble(),
            problem.path("label").textValue(),
            problem.path("positive").textValue(),
            texts(problem.path("ignore")),
            texts(problem.path("categorical")),
            texts(problem.path("missing")),
            problem.has("header") ? problem.path("header").asBoolean() : null,
            problem.path("standardize").asBoolean(),
            problem.path("intercept").asBoolean(),
            split(problem),
            test(problem.path("test"))));
  }

  private DataSpec.@Nullable Split split(JsonNode problem) {
    JsonNode split = problem.path("split");
    if (problem.has("node")) {
      if (!split.isMissingNode()) {
        throw node("problem", "split")
            .error(
                "does not apply with node, which already says who sees each row; remove one, or set it to null");
      }
      return new DataSpec.Split.ByColumn(problem.path("node").asText());
    }
    if (split.has("dirichlet")) {
      return new DataSpec.Split.Dirichlet(split.path("dirichlet").asDouble());
    }
    return split.isMissingNode() ? null : new DataSpec.Split.Sorted();
  }

  private DataSpec.@Nullable Test test(JsonNode test) {
    if (test.isNumber()) {
      return new DataSpec.Test.Share(test.asDouble());
    }
    return test.isMissingNode() ? null : new DataSpec.Test.File(file("problem", "test"));
  }

  private ProblemSpec.Geometry geometry(JsonNode problem) {
    JsonNode domain = problem.path("domain");
    boolean simplex = domain.asText().equals("simplex");
    if (problem.path("mirror").asText().equals("entropy")) {
      if (problem.has("domain") && !simplex) {
        throw node("problem", "domain").error("must be simplex with the entropy mirror map");
      }
      return new ProblemSpec.Geometry(new Domain.Simplex(), 1);
    }
    double p = problem.path("mirror").path("p-norm").asDouble(2);
    if (domain.has("ball")) {
      return new ProblemSpec.Geometry(new Domain.Ball(domain.path("ball").asDouble()), p);
    }
    if (domain.has("box")) {
      return new ProblemSpec.Geometry(new Domain.Box(domain.path("box").asDouble()), p);
    }
    return new ProblemSpec.Geometry(simplex ? new Domain.Simplex() : new Domain.Unbounded(), p);
  }

  private Path file(String section, String key) {
    String typed = YamlNode.trim(tree.path(section).path(key).asText());
    try {
      Path file =
          typed.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), typed.substring(2))
              : base.resolve(typed);
      Path fromWindows = base.resolve(typed.replace('\\', '/'));
      Path found = !Files.exists(file) && Files.exists(fromWindows) ? fromWindows : file;
      files.put(section + "." + key, found);
      return found;
    } catch (InvalidPathException e) {
      throw node(section, key).error("is not a usable path: " + e.getReason());
    }
  }

  private static @Nullable Integer size(JsonNode section, String key) {
    return section.has(key) ? section.path(key).intValue() : null;
  }

  private static List<Double> numbers(JsonNode list) {
    return list.valueStream().map(JsonNode::doubleValue).toList();
  }

  private static List<List<Double>> rows(JsonNode list) {
    return list.valueStream().map(SpecReader::numbers).toList();
  }

  private static List<String> texts(JsonNode oneOrMany) {
    return oneOrMany.isTextual()
        ? List.of(oneOrMany.asText())
        : oneOrMany.valueStream().map(JsonNode::asText).toList();
  }
}
