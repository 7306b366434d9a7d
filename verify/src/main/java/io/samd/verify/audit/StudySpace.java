package io.samd.verify.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.io.Json;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.study.Study;
import io.samd.verify.search.Genes;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The studies that a search may try, and the one that some {@link Genes} stand for. It starts as
 * small Euclidean quadratics on bounded domains, under either of the paper's algorithms; the fluent
 * methods change it, and are for use before the search starts.
 */
@Internal
public final class StudySpace {
  public static final int GENES = StudyDial.values().length;
  public static final List<String> DOMAINS = List.of("ball", "box", "unbounded", "simplex");
  public static final List<String> MIRRORS = List.of("euclidean", "p-norm", "entropy");

  static final int MOST_NODES = 256;
  static final double MOST_NODE_UPDATES = 2e6;

  /** Where links are said to fail, and nothing says how often. */
  private static final Range FAILURES = new Range(0.02, 0.9);

  /** The share of a dial's settings that turn on failing links, or unequal data. */
  private static final double OFTEN = 0.4;

  final Map<Symbol, Range> ranges = new EnumMap<>(Symbol.class);
  Reach reach = Reach.SMALL;
  boolean logistic;
  boolean alwaysNoisy;
  boolean randomGraphs;
  List<Scheme> schemes =
      Theorems.schemes().stream().filter(scheme -> Theorems.paper(scheme).isPresent()).toList();
  List<Averaging> averagings = List.of(Averaging.PRINTED, Averaging.POST_STEP);
  List<String> steps = List.of("gamma");
  double largestStep = 0.5;
  private List<String> domains = List.of("ball", "box", "simplex");
  private List<String> mirrors = List.of("euclidean");
  private List<Protocol> protocols = List.of(Protocol.PLAIN);
  private @Nullable Range coordinates;

  private boolean sometimesFailing;
  private boolean sometimesUnequal;
  private @Nullable Theorem theorem;
  private @Nullable List<Circumstances> allowed;

  public StudySpace schemes(List<Scheme> options) {
    schemes = options;
    return this;
  }

  /** From {@link #DOMAINS}. A name that is given twice is drawn twice as often. */
  public StudySpace domains(List<String> options) {
    domains = options;
    return this;
  }

  /** From {@link #MIRRORS}. Entropy is always on the simplex. */
  public StudySpace mirrors(List<String> options) {
    mirrors = options;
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

  /** Goes as far as {@link Reach#WIDE}, and adds the problems on which bounds are tight. */
  StudySpace wide() {
    reach = Reach.WIDE;
    return this;
  }

  StudySpace averagings(List<Averaging> options) {
    averagings = options;
    return this;
  }

  StudySpace protocols(List<Protocol> options) {
    protocols = options;
    return this;
  }

  /** Each is a study's {@code step}, in which {@code gamma} stands for a generated number. */
  StudySpace steps(List<String> options) {
    steps = options;
    return this;
  }

  /** The largest γL/α. */
  StudySpace largestStep(double share) {
    largestStep = share;
    return this;
  }

  StudySpace coordinates(Range range) {
    coordinates = range;
    return this;
  }

  Range coordinates() {
    return coordinates == null ? reach.coordinates() : coordinates;
  }

  /** Lets links fail in some of the studies. */
  StudySpace sometimesFailing() {
    sometimesFailing = true;
    return this;
  }

  /** Gives the nodes optima of their own in some of the studies. */
  StudySpace sometimesUnequal() {
    sometimesUnequal = true;
    return this;
  }

  /** Adds every protocol, failing links and unequal data, as far as the theorem allows them. */
  StudySpace within(Theorem hypotheses) {
    theorem = hypotheses;
    return protocols(List.of(Protocol.values())).sometimesFailing().sometimesUnequal();
  }

  /** The study, with no seed or trials. */
  public ObjectNode tree(Genes genes) {
    String mirror = StudyDial.MIRROR.choose(genes, mirrors);
    Circumstances drawn =
        new Circumstances(
            mirror.equals("entropy") ? "simplex" : StudyDial.DOMAIN.choose(genes, domains),
            mirror,
            StudyDial.CONSENSUS.choose(genes, protocols),
            ranges.containsKey(Symbol.LINK_FAILURE)
                || (sometimesFailing && StudyDial.FAILING.unit(genes) > 1 - OFTEN),
            ranges.containsKey(Symbol.HETEROGENEITY)
                || (sometimesUnequal && StudyDial.UNEQUAL.unit(genes) > 1 - OFTEN),
            false);
    if (theorem != null && allowed == null) {
      allowed = Circumstances.allowedBy(theorem);
    }
    return tree(genes, allowed == null ? drawn : drawn.nearestOf(allowed));
  }

  ObjectNode tree(Genes genes, Circumstances given) {
    int nodes = nodes(genes);
    GeneratedProblem problem = new GeneratedProblem(this, genes, given);
    GeneratedSchedule schedule =
        new GeneratedSchedule(this, genes, given, nodes, problem.stepUnit());
    ObjectNode network =
        given.exact() ? GeneratedNetwork.complete(nodes) : GeneratedNetwork.of(this, genes, nodes);
    double failure =
        ranges.getOrDefault(Symbol.LINK_FAILURE, FAILURES).evenlyAt(StudyDial.FAILURE.unit(genes));
    if (given.failing() && failure > 0) {
      network.put("link-failure", failure);
    }
    boolean balanced = reach.wide() && StudyDial.YARDSTICK.unit(genes) < 0.8;
    Strengths strengths =
        balanced
            ? schedule.strengths(nodes)
            : Strengths.againstCurvature(genes, problem.smoothness());

    ObjectNode study = Json.MAPPER.createObjectNode();
    study.set("network", network);
    schedule.writeStream(study.putObject("stream"));
    study.set("problem", problem.tree(strengths, nodes));
    schedule.writeAlgorithm(study.putObject("algorithm"));
    return study;
  }

  /** It skips the YAML parser, which would take longer than most cases do. */
  public static Study study(ObjectNode tree) {
    return Study.of(node(tree), Path.of(""), List.of());
  }

  private static YamlNode node(JsonNode tree) {
    String where = "study:1";
    if (tree.isObject()) {
      return new YamlNode(
          YamlNode.Kind.MAP,
          where,
          "",
          tree.propertyStream()
              .map(field -> node(field.getValue()).under(field.getKey(), where))
              .toList());
    }
    return tree.isArray()
        ? new YamlNode(
            YamlNode.Kind.LIST, where, "", tree.valueStream().map(StudySpace::node).toList())
        : new YamlNode(YamlNode.Kind.SCALAR, where, tree.asText(), List.of());
  }

  /** With the fewest rounds that are at least these, as far as their range allows. */
  Genes withRounds(Genes genes, long rounds) {
    Genes turned = StudyDial.ROUNDS.set(genes, 0);
    for (int step = 1;
        step <= 100 && whole(Symbol.ROUNDS, reach.rounds(), StudyDial.ROUNDS, turned) < rounds;
        step++) {
      turned = StudyDial.ROUNDS.set(genes, step / 100.0);
    }
    return turned;
  }

  int nodes(Genes genes) {
    return (int) whole(Symbol.NODES, reach.nodes(), StudyDial.NODES, genes);
  }

  long whole(Symbol symbol, Range fallback, StudyDial dial, Genes genes) {
    return reach.whole(ranges.getOrDefault(symbol, fallback), dial.signed(genes));
  }

  /** Ranges pull against each other, as those of T, b and S do, so each case is checked. */
  Optional<Symbol> outOfRange(Values values) {
    return ranges.keySet().stream()
        .filter(symbol -> !values.known().contains(symbol) || !inRange(symbol, values.get(symbol)))
        .findFirst();
  }

  private boolean inRange(Symbol symbol, double value) {
    boolean computed = symbol == Symbol.LAMBDA2 || symbol == Symbol.HETEROGENEITY;
    Range range = ranges.get(symbol);
    return range == null || range.contains(value, computed ? 1e-7 : 1e-12);
  }
}
