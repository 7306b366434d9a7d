package io.samd.verify.audit;

import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.Release;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Scheme;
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
import java.util.stream.Stream;

/** A user's claims, each with the studies over which it is to hold. */
@Internal
public final class ClaimsFile {
  private static final List<String> SCOPE =
      List.of("ranges", "algorithm", "averaging", "domain", "mirror");
  private static final Set<Symbol> WHOLE =
      EnumSet.of(Symbol.NODES, Symbol.SAMPLES, Symbol.BATCH, Symbol.ROUNDS, Symbol.UPDATES);
  private static final Set<Symbol> FROM_ZERO =
      EnumSet.of(Symbol.LAMBDA2, Symbol.SMOOTHNESS, Symbol.LIPSCHITZ, Symbol.NOISE);
  private static final Set<Symbol> POSITIVE = EnumSet.of(Symbol.RATIO, Symbol.STEP, Symbol.RADIUS);
  private static final double LARGEST = 1e12;
  private static final int MOST_CLAIMS = 100;
  private static final Effort EFFORT =
      Effort.sampling(200, 200).climbing(4, 300, 50_000).withWork(3);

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
      StudySpace space = new StudySpace().largestStep(LARGEST_STEP);
      narrow(space, shared);
      narrow(space, claim.extras());
      entries.add(
          new Entry(
              claim.claim(),
              new Target(UserClaim.of(claim.claim()).claim(), space, EFFORT, Verdict.SUPPORTED)));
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
            case "algorithm" -> space.schemes(some(node, Theorems.schemes(), Scheme::id));
            case "averaging" ->
                space.averagings(some(node, List.of(Averaging.values()), Averaging::id));
            case "domain" -> space.domains(some(node, StudySpace.DOMAINS, name -> name));
            case "mirror" -> space.mirrors(some(node, StudySpace.MIRRORS, name -> name));
            default -> {}
          }
        });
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
    Set<Symbol> allowed = EnumSet.copyOf(WHOLE);
    allowed.addAll(FROM_ZERO);
    allowed.addAll(POSITIVE);
    Symbol symbol =
        Symbol.named(name)
            .filter(allowed::contains)
            .orElseThrow(
                () -> node.error("cannot have a range; these can: " + Symbol.list(allowed)));
    List<YamlNode> ends = node.isList() ? node.items() : List.of(node, node);
    if (ends.size() != 2) {
      throw node.error("must be one number, or [lowest, highest]");
    }
    double low = end(symbol, ends.get(0));
    double high = end(symbol, ends.get(1));
    if (low > high) {
      throw node.error("must give its lowest value first");
    }
    space.range(symbol, low, high);
  }

  private static double end(Symbol symbol, YamlNode node) {
    double value = WHOLE.contains(symbol) ? (double) node.whole() : node.number();
    double least = WHOLE.contains(symbol) ? 1 : 1 / LARGEST;
    double most =
        switch (symbol) {
          case NODES -> StudySpace.MOST_NODES;
          case UPDATES, ROUNDS -> StudySpace.MOST_NODE_UPDATES;
          case LAMBDA2 -> 0.999999;
          default -> LARGEST;
        };
    boolean zero = FROM_ZERO.contains(symbol);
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
