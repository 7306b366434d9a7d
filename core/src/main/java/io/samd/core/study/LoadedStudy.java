package io.samd.core.study;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Links;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.data.Loss;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Network;
import io.samd.core.problem.Constants;
import io.samd.core.problem.ProblemSource;
import io.samd.core.sim.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study made concrete: its files read, its network built and its constants derived. */
@Internal
public final class LoadedStudy {
  /** What a study without a problem has unless it says otherwise: M = 0 and α = C = 1. */
  private static final Constants SMOOTH_EUCLIDEAN = new Constants(0, 0, 0, 0, 1, 1);

  private final Study study;
  private final Network network;
  private final @Nullable ProblemSource problem;
  private final DataStream stream;
  private final Constants constants;
  private final List<String> problemNotes;

  private LoadedStudy(
      Study study, Network network, @Nullable ProblemSource problem, List<String> problemNotes) {
    this.study = study;
    this.network = network;
    this.problem = problem;
    this.problemNotes = List.copyOf(problemNotes);
    stream = study.stream(problem == null ? 1 : problem.representative().dimension());
    constants =
        study
            .constants()
            .over(problem == null ? SMOOTH_EUCLIDEAN : problem.representative().constants());
  }

  public static LoadedStudy of(Study study) {
    return of(study, null);
  }

  /** Takes the network and the problem from {@code earlier} where its study gave them alike. */
  public static LoadedStudy of(Study study, @Nullable LoadedStudy earlier) {
    Network network =
        earlier != null && study.sameIn("network", earlier.study)
            ? earlier.network
            : at(study, "network", () -> Network.of(study.network(), study.seed()));
    List<String> notes = new ArrayList<>();
    ProblemSpec spec = study.problem();
    ProblemSource problem;
    if (earlier != null
        && study.sameIn("problem", earlier.study)
        && (network == earlier.network || !ProblemBuilder.dependsOnNetwork(study))) {
      problem = earlier.problem;
      notes.addAll(earlier.problemNotes);
    } else {
      problem =
          spec == null
              ? null
              : at(study, "problem", () -> ProblemBuilder.build(study, spec, network, notes::add));
    }
    LoadedStudy loaded = new LoadedStudy(study, network, problem, notes);
    at(study, "algorithm", () -> loaded.feasible(List.of(study.algorithm())));
    return at(
        study,
        "compare",
        () -> loaded.feasible(study.compare().stream().map(LoadedStudy::asChecked).toList()));
  }

  /** A compared baseline's rounds matter only to a simulation, which checks them when it starts. */
  private static AlgorithmSpec asChecked(AlgorithmSpec compared) {
    Scheme scheme = compared.scheme();
    return scheme != null && scheme.baseline() ? compared.withScheme(Scheme.LOCAL_MD) : compared;
  }

  private LoadedStudy feasible(List<AlgorithmSpec> algorithms) {
    algorithms.forEach(algorithm -> algorithm.requireFeasible(stream));
    return this;
  }

  /** Puts the section's file and line before whatever goes wrong in it. */
  private static <T> T at(Study study, String section, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(study.where(section) + ": " + e.getMessage(), e);
    }
  }

  public Study study() {
    return study;
  }

  public Network network() {
    return network;
  }

  public DataStream stream() {
    return stream;
  }

  /** Derived from the problem, then overridden by those that the study gives. */
  public Constants constants() {
    return constants;
  }

  /** ζ as the study gives it, or else the problem's own, which is infinite if nothing limits it. */
  public double heterogeneity() {
    Double given = study.constants().heterogeneity();
    return given != null
        ? given
        : problem == null ? 0 : problem.representative().nodeData().heterogeneity();
  }

  /** Whether every node has the same ψ, by the problem and by the study's ζ alike. */
  public boolean sameData() {
    return heterogeneity() == 0
        && (problem == null || problem.representative().nodeData().identical());
  }

  /** 0 if none is known. */
  public double strongConvexity() {
    return problem == null ? 0 : problem.representative().strongConvexity();
  }

  public double linkFailure() {
    return network.linkFailure();
  }

  /** The size of one vector in a message. Without rates, a value is taken to have 32 bits. */
  public double bytesPerVector() {
    long dimension = problem == null ? 1 : problem.representative().dimension();
    Optional<Rates> rates = study.rates();
    return rates.map(Rates::valuesPerMessage).orElse(dimension)
        * rates.map(Rates::bitsPerValue).orElse(32.0)
        / Byte.SIZE;
  }

  /** What may make this study's answers misleading, a line each. */
  public List<String> warnings() {
    return StudyWarnings.of(this);
  }

  /** Empty for a study of constants alone. */
  public Optional<ProblemSource> problem() {
    return Optional.ofNullable(problem);
  }

  /** Whether the mirror map is Euclid's; without a problem, whether α = C = 1. */
  public boolean euclidean() {
    return problem == null
        ? constants.modulus() == 1 && constants.normConstant() == 1
        : MirrorMaps.isEuclidean(problem.representative().mirror());
  }

  /** Whether the domain is bounded, as a study of constants alone is taken to be. */
  public boolean bounded() {
    return problem == null || problem.representative().mirror().domain().bounded();
  }

  /**
   * Whether σ holds on the whole domain. Least squares on an unbounded domain has no such σ, so
   * unless the study gives one, every bound that needs it is not applicable.
   */
  public boolean noiseBounded() {
    return bounded()
        || study.constants().noise() != null
        || !(study.problem() instanceof ProblemSpec.OfData data
            && data.data().loss() == Loss.SQUARES);
  }

  /** What was dropped or assumed on the way, a line each. */
  public List<String> notes() {
    return Stream.concat(network.notes().stream(), problemNotes.stream()).toList();
  }

  /** The simulation of this study under a schedule. */
  public Run run(Schedule schedule) {
    if (problem == null) {
      throw new InputException(
          study.where("constants")
              + ": a simulation needs a problem, and this study gives only constants; add problem:, or use check, bounds or plan");
    }
    MixingMatrix mixing =
        network
            .mixing()
            .orElseThrow(
                () ->
                    new InputException(
                        study.where("network")
                            + ": a simulation needs the network itself, and this study gives only lambda2; give a family, a file or a matrix"));
    return Run.of(problem, new Links(mixing, linkFailure()), stream, schedule, study.seed());
  }
}
