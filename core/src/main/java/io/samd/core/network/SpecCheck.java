package io.samd.core.network;

import io.samd.core.InputException;
import java.util.List;
import java.util.stream.Stream;

/** Refuses a network whose keys do not belong together, so that none is silently ignored. */
final class SpecCheck {
  private SpecCheck() {}

  static void require(NetworkSpec spec) {
    Family family = spec.family();
    boolean file = spec.file() != null;
    boolean matrix = spec.matrixFile() != null || spec.matrixRows() != null;
    Double lambda2 = spec.lambda2();
    List<String> sources =
        Stream.of(
                family == null ? "" : "family",
                file ? "file" : "",
                matrix ? "matrix" : "",
                lambda2 == null ? "" : "lambda2")
            .filter(key -> !key.isEmpty())
            .toList();
    if (sources.size() != 1) {
      throw new InputException(
          "a network needs exactly one of family, file, matrix, or nodes with lambda2"
              + (sources.isEmpty() ? "" : "; this one has " + String.join(" and ", sources)));
    }
    boolean lattice = family == Family.GRID || family == Family.TORUS;
    only(spec.degree() != null, "degree", family == Family.REGULAR, "the regular family");
    only(
        spec.probability() != null,
        "probability",
        family == Family.ERDOS_RENYI,
        "the erdos-renyi family");
    only(
        spec.range() != null,
        "range",
        file || family == Family.GEOMETRIC,
        "a file of coordinates or the geometric family");
    only(spec.rows() != null, "rows", lattice, "a grid or a torus");
    only(spec.columns() != null, "columns", lattice, "a grid or a torus");
    only(spec.format() != null, "format", file, "a topology file");
    only(spec.ends() != null, "ends", file, "a topology file");
    only(spec.largestComponent(), "largest-component", file, "a topology file");
    only(spec.weights() != null, "weights", file || family != null, "a family or a topology file");
    if (spec.range() != null && !(spec.range() > 0 && Double.isFinite(spec.range()))) {
      throw new InputException("the range must be a positive number, not " + spec.range());
    }
    if (spec.ends() != null && spec.ends().size() != 2) {
      throw new InputException("ends must name two columns, as in bus0,bus1");
    }
    if (spec.linkFailure() != null && !(spec.linkFailure() >= 0 && spec.linkFailure() < 1)) {
      throw new InputException(
          "link-failure must be at least 0 and below 1, not " + spec.linkFailure());
    }
    if (lambda2 != null) {
      if (!(lambda2 >= 0 && lambda2 < 1)) {
        throw new InputException("lambda2 must be at least 0 and below 1, not " + lambda2);
      }
      if (spec.nodes() == null || spec.nodes() < 1) {
        throw new InputException("a network given by lambda2 also needs nodes, at least 1");
      }
    }
  }

  private static void only(boolean given, String key, boolean fits, String owner) {
    if (given && !fits) {
      throw new InputException("the network's " + key + " applies only to " + owner);
    }
  }
}
