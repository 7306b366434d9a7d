package io.samd.verify.audit;

import io.samd.bounds.formula.Comparison;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.Release;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.study.ClaimSpec;
import io.samd.verify.Verdict;
import io.samd.verify.claim.UserClaim;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A user's claims, each with the studies over which it is to hold. */
@Internal
public final class ClaimsFile {
  private static final List<String> SCOPE =
      List.of("ranges", "algorithm", "averaging", "consensus", "step", "domain", "mirror");
  private static final Set<Symbol> WHOLE =
      EnumSet.of(Symbol.NODES, Symbol.SAMPLES, Symbol.BATCH, Symbol.ROUNDS, Symbol.UPDATES);
  private static final Set<Symbol> FROM_ZERO =
      EnumSet.of(
          Symbol.LAMBDA2,
          Symbol.SMOOTHNESS,
          Symbol.LIPSCHITZ,
          Symbol.NOISE,
          Symbol.HETEROGENEITY,
          Symbol.STRONG_CONVEXITY,
          Symbol.LINK_FAILURE);
  private static final Set<Symbol> POSITIVE = EnumSet.of(Symbol.RATIO, Symbol.STEP, Symbol.RADIUS);
  private static final double LARGEST = 1e12;
  private static final int MOST_CLAIMS = 100;
  private static final Effort EFFORT = Effort.sampling(200, 200).climbing(2000, 3, 50_000, 2.4e8);
  private static final int MOST_COORDINATES = 256;

  /** Past any stable step, so that a missing side condition shows. */
  private static final double LARGEST_STEP = 4;

  /** A claim as written, and where to look for its counterexample. */
  record Entry(ClaimSpec spec, Target target) {}

  final List<Entry> entries = new ArrayList<>();
  private final boolean study;

  private ClaimsFile(YamlNode root) {
    study = root.isMap() && root.fields().containsKey("network");
    Map<String, YamlNode> shared = Map.of();
    YamlNode list = root;
    if (!root.isList()) {
      YamlNode version = root.fields().get("formatVersion");
      if (version != null && version.whole() > Release.FORMAT_VERSION) {
        throw version.error(
            "is "
                + version.whole()
                + ", and this samd reads up to "
                + Release.FORMAT_VERSION
                + "; use a newer samd");
      }
      Map<String, YamlNode> fields =
          study
              ? root.fields()
              : root.fields(
                  Stream.concat(Stream.of("formatVersion", "title", "claims"), SCOPE.stream())
                      .toList());
      list = fields.get("claims");
      if (list == null) {
        throw root.error("needs the key \"claims\", a list of name, observe and bound");
      }
      shared = study ? Map.of() : fields;
    }
    if (list.items().isEmpty() || list.items().size() > MOST_CLAIMS) {
      throw list.error("must list from 1 to " + MOST_CLAIMS + " claims");
    }
    for (ClaimSpec.Extended claim : ClaimSpec.readAll(list, SCOPE)) {
      UserClaim parsed = UserClaim.of(claim.claim());
      StudySpace space = new StudySpace().wide().largestStep(LARGEST_STEP);
      if (parsed.symbols().contains(Symbol.HETEROGENEITY)) {
        space.sometimesUnequal();
      }
      if (parsed.symbols().contains(Symbol.LINK_FAILURE)) {
        space.sometimesFailing();
      }
      narrow(space, shared);
      narrow(space, claim.extras());
      if (!shared.containsKey("domain")
          && !claim.extras().containsKey("domain")
          && space.schemes.stream().anyMatch(ClaimsFile::needsWholeSpace)) {
        space.domains(List.of("unbounded"));
      }
      entries.add(
          new Entry(claim.claim(), new Target(parsed.claim(), space, EFFORT, Verdict.SUPPORTED)));
    }
  }

  /** Takes a file of claims, a bare list of them, or a study that has some. */
  public static ClaimsFile of(YamlNode root) {
    return new ClaimsFile(root);
  }

  /** Whether the file is a study, of which only the claims are used. */
  public boolean isStudy() {
    return study;
  }

  private static void narrow(StudySpace space, Map<String, YamlNode> keys) {
    keys.forEach(
        (key, node) -> {
          switch (key) {
            case "ranges" -> node.fields().forEach((name, range) -> range(space, name, range));
            case "algorithm" -> space.schemes(some(node, List.of(Scheme.values()), Scheme::id));
            case "consensus" ->
                space.protocols(some(node, List.of(Protocol.values()), Protocol::id));
            case "step" -> space.steps(List.of(step(node)));
            case "averaging" ->
                space.averagings(some(node, List.of(Averaging.values()), Averaging::id));
            case "domain" -> space.domains(some(node, StudySpace.DOMAINS, name -> name));
            case "mirror" -> space.mirrors(some(node, StudySpace.MIRRORS, name -> name));
            default -> {}
          }
        });
  }

  private static boolean needsWholeSpace(Scheme scheme) {
    return scheme.definition().refusal(MirrorMaps.euclidean(new Domain.Ball(1), 1)).isPresent();
  }

  /** In a claim γ is the first step, so it must mean the same in the formula for the step. */
  private static String step(YamlNode node) {
    if (node.text().equals("paper")) {
      return node.text();
    }
    Expr formula = UserFormula.parse(node.text(), node.where() + ": step").expr();
    if (formula.symbols().contains(Symbol.STEP)) {
      Values any = Values.NONE;
      double value = 0.1;
      for (Symbol symbol : Symbol.values()) {
        value += 0.37;
        any = any.with(symbol, symbol == Symbol.UPDATE ? 1 : value);
      }
      if (!new Comparison(formula, Comparison.Relation.EQUAL, Expr.of(Symbol.STEP)).holds(any)) {
        throw node.error(
            "must equal gamma at s = 1, as gamma/sqrt(s) does, since gamma is the first step");
      }
    }
    return node.text();
  }

  /** One word, or a list of them. */
  private static <T> List<T> some(YamlNode node, List<T> options, Function<T, String> id) {
    List<String> words = options.stream().map(id).toList();
    List<YamlNode> given = node.isList() ? node.items() : List.of(node);
    if (given.isEmpty()) {
      throw node.error("needs at least one of " + String.join(", ", words));
    }
    return given.stream().map(word -> options.get(words.indexOf(word.word(words)))).toList();
  }

  private static void range(StudySpace space, String name, YamlNode node) {
    if (name.equals(SearchedRanges.COORDINATES)) {
      space.coordinates(
          range(node, end -> within(end, (double) end.whole(), 1, MOST_COORDINATES, false)));
      return;
    }

    Set<Symbol> allowed = EnumSet.copyOf(WHOLE);
    allowed.addAll(FROM_ZERO);
    allowed.addAll(POSITIVE);
    String names = String.join(", ", Symbol.list(allowed), SearchedRanges.COORDINATES);
    Symbol symbol =
        Symbol.named(name.equals("link-failure") ? Symbol.LINK_FAILURE.ascii() : name)
            .filter(allowed::contains)
            .orElseThrow(() -> node.error("cannot have a range; these can: " + names));
    Range range = range(node, end -> end(symbol, end));
    space.range(symbol, range.low(), range.high());
  }

  private static Range range(YamlNode node, ToDoubleFunction<YamlNode> end) {
    List<YamlNode> ends = node.isList() ? node.items() : List.of(node, node);
    if (ends.size() != 2) {
      throw node.error("must be one number, or [lowest, highest]");
    }
    Range range = new Range(end.applyAsDouble(ends.get(0)), end.applyAsDouble(ends.get(1)));
    if (range.low() > range.high()) {
      throw node.error("must give its lowest value first");
    }
    return range;
  }

  private static double end(Symbol symbol, YamlNode node) {
    double most =
        switch (symbol) {
          case NODES -> StudySpace.MOST_NODES;
          case UPDATES, ROUNDS -> StudySpace.MOST_NODE_UPDATES;
          case LAMBDA2 -> 0.999999;
          case LINK_FAILURE -> 0.99;
          default -> LARGEST;
        };
    return WHOLE.contains(symbol)
        ? within(node, (double) node.whole(), 1, most, false)
        : within(node, node.number(), 1 / LARGEST, most, FROM_ZERO.contains(symbol));
  }

  private static double within(
      YamlNode node, double value, double least, double most, boolean zero) {
    if (value > most || (value < least && !(zero && value == 0))) {
      throw node.error(
          "must be "
              + (zero ? "0 or " : "")
              + "from "
              + Numbers.brief(least)
              + " to "
              + Numbers.digits(most, 6)
              + ", not "
              + node.text());
    }
    return value;
  }
}
