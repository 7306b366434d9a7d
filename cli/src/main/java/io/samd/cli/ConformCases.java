package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.io.Ids;
import io.samd.verify.audit.Effort;
import io.samd.verify.conform.CaseSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which cases conform generates. */
final class ConformCases {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "Generate cases for this scheme, such as d-samd or ad-samd.")
  private @Nullable String algorithm;

  @Option(
      names = "--consensus",
      paramLabel = "NAME",
      description = "Generate cases with plain (the default) or chebyshev consensus.")
  private @Nullable String consensus;

  @Option(
      names = "--link-failure",
      paramLabel = "P",
      description = "Generate cases whose links fail with this chance in each round.")
  private @Nullable Double linkFailure;

  @Option(names = "--varying-step", description = "Generate cases whose step varies along the run.")
  private boolean varyingStep;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Generate N times as many cases (default: 1).")
  private @Nullable Integer effort;

  CaseSpace space() {
    if (algorithm == null) {
      throw new InputException(
          "say what the program should do: give --algorithm NAME, such as ad-samd, or a study");
    }
    return new CaseSpace(
        Ids.parse(Scheme.values(), "algorithm", algorithm),
        CaseSpace.MIRRORS,
        consensus == null ? Protocol.PLAIN : Ids.parse(Protocol.values(), "consensus", consensus),
        Objects.requireNonNullElse(linkFailure, 0.0),
        varyingStep);
  }

  int effort() {
    return Effort.requireFactor(Objects.requireNonNullElse(effort, 1));
  }

  /** What sets these cases apart from the scheme's plain ones. */
  List<String> variation() {
    List<String> flags = new ArrayList<>();
    if (consensus != null) {
      flags.add("--consensus " + consensus);
    }
    if (linkFailure != null) {
      flags.add("--link-failure " + linkFailure);
    }
    if (varyingStep) {
      flags.add("--varying-step");
    }
    return flags;
  }

  void refuseBesideAStudy() {
    if (algorithm != null || effort != null || !variation().isEmpty()) {
      String flag =
          algorithm != null ? "--algorithm" : effort != null ? "--effort" : variation().get(0);
      throw new InputException(
          flag
              + " is for generated cases. A study says what is run; change it with --set, as in --set algorithm.name=ad-samd");
    }
  }
}
