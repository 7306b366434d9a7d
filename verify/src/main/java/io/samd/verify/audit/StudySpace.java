package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Scheme;
import io.samd.core.io.Json;
import io.samd.core.study.Study;
import io.samd.verify.search.Genes;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The studies that a search may try, and the one that some {@link Genes} stand for. It starts as
 * small Euclidean quadratics on bounded domains, under either algorithm; the fluent methods change
 * it, and are for use before the search starts.
 */
@Internal
public final class StudySpace {
  public static final int GENES = StudyDial.values().length;
  public static final List<String> DOMAINS = List.of("ball", "box", "unbounded", "simplex");
  public static final List<String> MIRRORS = List.of("euclidean", "p-norm", "entropy");

  /** Unless a range says otherwise. */
  static final int MOST_UPDATES = 128;

  static final int MOST_NODES = 256;
  static final double MOST_NODE_UPDATES = 1e6;

  /** A p-norm's prox mapping is a search, and costs this many plain ones. */
  static final int P_NORM_COST = 50;

  private static final Range NODES = new Range(2, 8);
  private static final Range UPDATES = new Range(1, MOST_UPDATES);
  private static final Range FEW_UPDATES = new Range(1, 4);
  private static final Range BATCH = new Range(1, 64);
  private static final Range ROUNDS = new Range(1, 32);
  private static final double STEP_DECADES = 4;

  final Map<Symbol, Range> ranges = new EnumMap<>(Symbol.class);
  List<String> domains = List.of("ball", "box", "simplex");
  List<String> mirrors = List.of("euclidean");
  boolean logistic;
  boolean alwaysNoisy;
  boolean randomGraphs;
  private List<Scheme> schemes = Theorems.schemes();
  private List<Averaging> averagings = List.of(Averaging.PRINTED, Averaging.POST_STEP);
  private List<Boolean> paperSteps = List.of(false);
  private double largestStep = 0.5;
  private boolean exactUnlessEuclidean;

  public StudySpace schemes(List<Scheme> allowed) {
    schemes = allowed;
    return this;
  }

  /** From {@link #DOMAINS}. A name that is given twice is drawn twice as often. */
  public StudySpace domains(List<String> allowed) {
    domains = allowed;
    return this;
  }

  /** From {@link #MIRRORS}. Entropy is always on the simplex. */
  public StudySpace mirrors(List<String> allowed) {
    mirrors = allowed;
    return this;
  }

  public StudySpace range(Symbol symbol, double low, double high) {
    ranges.put(symbol, new Range(low, high));
    return this;
  }

  /** Leaves out σ = 0, where a claim about noise could hardly fail. */
  public StudySpace alwaysNoisy() {
    alwaysNoisy = true;
    return this;
  }

  /** Adds the paper's logistic problem, whose noise is neither Gaussian nor the same everywhere. */
  public StudySpace withLogistic() {
    logistic = true;
    return this;
  }

  /** Adds the families that are drawn from the study's seed, and the fastest weights. */
  public StudySpace withRandomGraphs() {
    randomGraphs = true;
    return this;
  }

  StudySpace averagings(List<Averaging> allowed) {
    averagings = allowed;
    return this;
  }

  /** Whether the step is the proof's γ*, as a list to draw from. */
  StudySpace paperSteps(List<Boolean> allowed) {
    paperSteps = allowed;
    return this;
  }

  /** The largest γL/α. */
  StudySpace largestStep(double share) {
    largestStep = share;
    return this;
  }

  /** Gives other mirror maps than Euclid's a complete graph, as the sharp edition asks. */
  StudySpace exactUnlessEuclidean() {
    exactUnlessEuclidean = true;
    return this;
  }

  /** The study, with no seed or trials. */
  public ObjectNode tree(Genes genes) {
    String mirror = StudyDial.MIRROR.choose(genes, mirrors);
    GeneratedProblem problem = new GeneratedProblem(this, genes, mirror);
    int nodes = (int) whole(Symbol.NODES, NODES, StudyDial.NODES, genes);
    long batch = whole(Symbol.BATCH, BATCH, StudyDial.BATCH, genes);
    long rounds = whole(Symbol.ROUNDS, ROUNDS, StudyDial.ROUNDS, genes);
    long updates =
        whole(
            Symbol.UPDATES,
            mirror.equals("p-norm") ? FEW_UPDATES : UPDATES,
            StudyDial.UPDATES,
            genes);
    long mostUpdates = (long) (MOST_NODE_UPDATES / nodes);

    Range ratios = ranges.get(Symbol.RATIO);
    double ratio = ratios == null ? 0 : ratios.at(StudyDial.RATIO.signed(genes));
    if (ratios != null && !ranges.containsKey(Symbol.BATCH)) {
      batch = Math.max(batch, DataStream.of(1, ratio).leastBatch(rounds));
    }
    long samples = batch * Math.min(updates, mostUpdates);
    if (ranges.containsKey(Symbol.SAMPLES)) {
      samples = whole(Symbol.SAMPLES, UPDATES, StudyDial.SAMPLES, genes);
      batch =
          ranges.containsKey(Symbol.BATCH)
              ? batch
              : Math.max(1, samples / Math.min(updates, mostUpdates));
    }
    if (ratios == null) {
      ratio =
          Range.round(
              (double) rounds
                  / (double) batch
                  * StudyDial.RATIO.choose(genes, List.of(1, 1, 1, 2, 10)),
              3,
              RoundingMode.UP);
    }
    rounds = Math.max(1, Math.min(rounds, DataStream.of(1, ratio).mostRounds(batch)));

    ObjectNode study = Json.MAPPER.createObjectNode();
    study.set(
        "network",
        exactUnlessEuclidean && !mirror.equals("euclidean")
            ? GeneratedNetwork.complete(nodes)
            : GeneratedNetwork.of(this, genes, nodes));
    study.putObject("stream").put("samples", samples).put("ratio", ratio);
    study.set("problem", problem.tree());
    Scheme scheme = StudyDial.SCHEME.choose(genes, schemes);
    ObjectNode algorithm =
        study
            .putObject("algorithm")
            .put("name", scheme.id())
            .put("batch", batch)
            .put("rounds", rounds);
    if (StudyDial.PAPER_STEP.choose(genes, paperSteps)) {
      algorithm.put("step", "paper");
    } else {
      algorithm.put("step", step(genes, problem.stepUnit()));
    }
    if (scheme.definition().averages()) {
      algorithm.put("averaging", StudyDial.AVERAGING.choose(genes, averagings).id());
    }
    return study;
  }

  public static Study study(ObjectNode tree) {
    return Study.parse(tree.toString(), Path.of(""));
  }

  /** The dial's 0 is the paper's limit α/(2L), exactly, so that a condition can ask for it. */
  private double step(Genes genes, double unit) {
    double dial = StudyDial.STEP.signed(genes);
    Range given = ranges.get(Symbol.STEP);
    if (given != null) {
      return given.at(dial);
    }
    double top = dial > 0 && largestStep > 0.5 ? 2 * largestStep : Math.pow(10, -STEP_DECADES);
    double step = unit / 2 * Math.pow(top, Math.abs(dial));
    return dial == 0 ? step : Range.round(step, 3, RoundingMode.DOWN);
  }

  private long whole(Symbol symbol, Range fallback, StudyDial dial, Genes genes) {
    return ranges.getOrDefault(symbol, fallback).wholeAt(dial.signed(genes));
  }

  /** Ranges pull against each other, as those of T, b and S do, so each case is checked. */
  Optional<Symbol> outOfRange(Values values) {
    return ranges.entrySet().stream()
        .filter(
            range ->
                !range
                    .getValue()
                    .contains(
                        values.get(range.getKey()),
                        range.getKey() == Symbol.LAMBDA2 ? 1e-7 : 1e-12))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
