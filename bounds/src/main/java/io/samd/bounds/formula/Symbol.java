package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The paper's letters. Case matters: m is not M, and s is not S. */
@Internal
public enum Symbol {
  NODES("m", "m", "m", "nodes"),
  LAMBDA2("lambda2", "λ₂", "\\lambda_2", "second eigenvalue", "λ2", "λ_2", "lambda_2"),
  SAMPLES("T", "T", "T", "samples per node"),
  RATIO("rho", "ρ", "\\rho", "rounds per sample"),
  BATCH("b", "b", "b", "batch"),
  ROUNDS("r", "r", "r", "rounds per batch"),
  STEP("gamma", "γ", "\\gamma", "step"),
  UPDATES("S", "S", "S", "updates in the run"),
  UPDATE("s", "s", "s", "index of an update"),
  SMOOTHNESS("L", "L", "L", "smoothness"),
  LIPSCHITZ("M", "M", "M", "non-smoothness"),
  NOISE("sigma", "σ", "\\sigma", "noise"),
  RADIUS("D", "D", "D", "prox radius"),
  MODULUS("alpha", "α", "\\alpha", "modulus"),
  NORM_CONSTANT("C", "C", "C", "norm constant"),
  INITIAL_GAP("gap1", "gap₁", "\\mathrm{gap}_1", "gap at the start"),
  HETEROGENEITY("zeta", "ζ", "\\zeta", "how far the nodes' gradients differ"),
  STRONG_CONVEXITY("mu_f", "μ_f", "\\mu_f", "strong convexity", "strong_convexity"),
  LINK_FAILURE("p", "p", "p", "chance that a link fails"),
  TRACE("trA", "tr(A)", "\\operatorname{tr}(A)", "trace of the averaging matrix");

  private final String ascii;
  private final String greek;
  private final String latex;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> aliases;

  Symbol(String ascii, String greek, String latex, String meaning, String... aliases) {
    this.ascii = ascii;
    this.greek = greek;
    this.latex = latex;
    this.meaning = meaning;
    this.aliases = List.of(aliases);
  }

  public static Optional<Symbol> named(String name) {
    for (Symbol symbol : values()) {
      if (symbol.ascii.equals(name) || symbol.greek.equals(name) || symbol.aliases.contains(name)) {
        return Optional.of(symbol);
      }
    }
    return Optional.empty();
  }

  /** The ASCII names, for a message. */
  public static String list(Collection<Symbol> symbols) {
    return symbols.stream().sorted().map(Symbol::ascii).collect(Collectors.joining(", "));
  }

  public String ascii() {
    return ascii;
  }

  public String greek() {
    return greek;
  }

  public String latex() {
    return latex;
  }

  public String meaning() {
    return meaning;
  }
}
