package io.samd.verify.conform;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.MirrorMaps;
import java.util.Arrays;
import java.util.List;

/** Every mirror map on every domain that it allows, the simplest first. */
enum Geometry {
  UNBOUNDED("euclidean", "unbounded"),
  BALL("euclidean", "ball"),
  BOX("euclidean", "box"),
  SIMPLEX("euclidean", "simplex"),
  ENTROPY("entropy", "simplex"),
  P_NORM("p-norm", "unbounded"),
  P_NORM_BALL("p-norm", "ball"),
  P_NORM_BOX("p-norm", "box"),
  P_NORM_SIMPLEX("p-norm", "simplex");

  final String mirror;
  final String domain;

  Geometry(String mirror, String domain) {
    this.mirror = mirror;
    this.domain = domain;
  }

  static List<Geometry> of(Scheme scheme) {
    return Arrays.stream(values())
        .filter(geometry -> scheme.definition().refusal(geometry.example()).isEmpty())
        .toList();
  }

  boolean euclidean() {
    return mirror.equals("euclidean");
  }

  boolean onSimplex() {
    return domain.equals("simplex");
  }

  /** Whether its prox mapping is a search, and so too slow for the big cases. */
  boolean slow() {
    return mirror.equals("p-norm") && this != P_NORM;
  }

  /** α, given the exponent that a p-norm would have. */
  double modulus(double p) {
    return mirror.equals("p-norm") ? p - 1 : 1;
  }

  void write(ObjectNode problem, double size, double p) {
    if (domain.equals("ball") || domain.equals("box")) {
      problem.putObject("domain").put(domain, size);
    } else {
      problem.put("domain", domain);
    }
    if (mirror.equals("p-norm")) {
      problem.putObject("mirror").put(mirror, p);
    } else if (this == ENTROPY) {
      problem.put("mirror", mirror);
    }
  }

  private MirrorMap example() {
    Domain set =
        switch (domain) {
          case "ball" -> new Domain.Ball(1);
          case "box" -> new Domain.Box(1);
          case "simplex" -> new Domain.Simplex();
          default -> new Domain.Unbounded();
        };
    return this == ENTROPY
        ? MirrorMaps.entropy(2)
        : MirrorMaps.pNorm(set, 2, euclidean() ? 2 : 1.5);
  }
}
