package io.samd.reports.sweep;

import static java.util.Map.entry;

import io.samd.core.Numbers;
import io.samd.verify.experiment.SimulationResult;
import java.util.Map;

/** The key that a sweep changes, in words. */
record SweptKey(String key) {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          entry("network.nodes", "number of nodes"),
          entry("network.lambda2", "second eigenvalue λ₂"),
          entry("network.link-failure", "chance that a link fails"),
          entry("network.file", "network"),
          entry("stream.samples", "number of samples a node"),
          entry("stream.ratio", "link rate ρ"),
          entry("problem.file", "data file"),
          entry("algorithm.name", "scheme"),
          entry("algorithm.rounds", "number of rounds"));

  static SweptKey of(SimulationResult sweep) {
    return new SweptKey(String.valueOf(sweep.sweep()));
  }

  /** What follows "the", as in "the number of nodes". */
  String name() {
    return NAMES.getOrDefault(key, key.substring(key.indexOf('.') + 1).replaceAll("[-.]", " "));
  }

  /** One of its values, as in "64 nodes". */
  String at(String value) {
    String shown = value.matches("\\d{1,18}") ? Numbers.count(Long.parseLong(value)) : value;
    String plural = value.equals("1") ? "" : "s";
    return switch (key) {
      case "network.nodes" -> shown + " node" + plural;
      case "stream.samples" -> shown + " sample" + plural + " a node";
      case "algorithm.rounds" -> shown + " round" + plural;
      case "stream.ratio" -> "ρ = " + shown;
      case "network.lambda2" -> "λ₂ = " + shown;
      case "network.link-failure" -> "a failure chance of " + shown;
      default -> name() + " " + shown;
    };
  }
}
