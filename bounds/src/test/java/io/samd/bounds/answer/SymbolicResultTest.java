package io.samd.bounds.answer;

import static io.samd.bounds.Studies.EXAMPLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.samd.bounds.Studies;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Statement;
import io.samd.bounds.theory.Theorems;
import io.samd.bounds.theory.Variant;
import io.samd.core.algorithm.Scheme;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolicResultTest {
  private static final String READER =
      """
      import signal, sys, sympy
      signal.alarm(120)
      for line in sys.stdin.read().splitlines():
          formula, *values = line.split(';')
          values = {sympy.Symbol(k): sympy.Float(v, 200) for k, v in (p.split('=') for p in values)}
          print(float(sympy.log(sympy.sympify(formula).xreplace(values).evalf(30))))
      """;

  private static RunFacts run(String name, String... changes) {
    return Studies.run(
        EXAMPLE + "algorithm: {name: " + name + ", batch: 100, rounds: 30, step: 0.002}", changes);
  }

  private static List<String> expressions(SymbolicResult result) {
    return result.formulas().stream().map(SymbolicResult.Formula::expression).toList();
  }

  /** All but the spectral bound, which a study of constants alone does not have. */
  private static List<Statement> written(RunFacts c) {
    return Statement.of(c).stream().filter(one -> !one.claim().startsWith("spectral")).toList();
  }

  @Test
  void theTraceStaysFreeBesideTheRoundsThatMoveIt() {
    // W's other eigenvalues are ¼ (four times) and −½, so tr(W²) = 1.5, and ν² = 1.5/60.
    RunFacts c = Studies.run(Studies.BIPARTITE, "algorithm.rounds=2", "algorithm.step=0.5");
    Function<Symbol, String> keeping =
        kept ->
            expressions(
                    SymbolicResult.of(c, Set.of(kept), Notation.TEXT)
                        .only(one -> one.key().equals("meanGap")))
                .get(0);
    assertThat(keeping.apply(Symbol.STEP)).isEqualTo("0.0025/gamma + 0.0125*gamma/(1 - gamma)");
    assertThat(Parser.parse(keeping.apply(Symbol.ROUNDS)).symbols()).containsExactly(Symbol.TRACE);
  }

  @ParameterizedTest
  @CsvSource({
    "d-samd, r, algorithm.rounds=41", "ad-samd, gamma, algorithm.step=0.0001",
        "d-samd, b, algorithm.batch=333", "ad-samd, T, stream.samples=54321",
    "d-samd, m, network.nodes=9", "ad-samd, lambda2, network.lambda2=0.5",
        "d-samd, M, constants.lipschitz=0.2", "ad-samd, sigma, constants.noise=0.1"
  })
  void aKeptSymbolGivesTheBoundOfTheChangedStudy(String name, String kept, String change) {
    Symbol symbol = Symbol.named(kept).orElseThrow();
    List<String> formulas =
        expressions(SymbolicResult.of(run(name), Set.of(symbol), Notation.TEXT));
    RunFacts changed = run(name, change);
    List<Statement> statements = written(changed);
    assertThat(formulas).hasSameSizeAs(statements);
    for (int k = 0; k < formulas.size(); k++) {
      Expr read = Parser.parse(formulas.get(k));
      assertThat(read.symbols())
          .isSubsetOf(
              statements.get(k).implicit() ? List.of(symbol, Symbol.STEP) : List.of(symbol));
      assertThat(changed.values().evaluate(read).log())
          .as(formulas.get(k))
          .isCloseTo(changed.values().evaluate(statements.get(k).formula()).log(), within(1e-7));
    }
  }

  @Test
  void keepingTheRatioLetsTheRoundsFollowIt() {
    assertThat(expressions(SymbolicResult.of(run("d-samd"), Set.of(Symbol.RATIO), Notation.TEXT)))
        .contains("4096*0.71^floor(100*rho)");
  }

  @Test
  void exactAveragingLeavesTheFamiliarBound() {
    SymbolicResult result =
        SymbolicResult.of(
            run("d-samd", "network.lambda2=0", "constants.prox-radius=2", "constants.noise=8"),
            Set.of(Symbol.STEP),
            Notation.TEXT);
    assertThat(expressions(result)).last().isEqualTo("0.004/gamma + 0.005*gamma/(1 - gamma)");
  }

  @Test
  void writesTheorem1InLatex() {
    assertThat(
            SymbolicResult.bare(List.of(Scheme.D_SAMD), Notation.LATEX)
                .only(one -> one.key().equals("gap"))
                .formulas()
                .get(0)
                .definition()
                .get(0))
        .endsWith(
            "\\frac{2 L \\Omega^{2}}{\\alpha S} + \\sqrt{\\frac{2 \\left(4 M^{2} + 2 \\Delta_s^2\\right)}{\\alpha S}} + \\sqrt{\\frac{\\alpha}{2}} \\frac{\\Xi_s D}{L}");
  }

  @Test
  void sympyReadsEveryFormulaAndAgreesOnItsValue() throws IOException, InterruptedException {
    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3").filter(SymbolicResultTest::hasSympy).findFirst();
    assumeTrue(python.isPresent(), "skipped: no Python with SymPy");
    StringBuilder input = new StringBuilder();
    List<Double> expected = new ArrayList<>();
    for (RunFacts c :
        List.of(
            run("ad-samd", "constants.lipschitz=0.1"),
            run("d-samd", "network.lambda2=0.001"),
            run("minibatch-dgd", "constants.heterogeneity=2"))) {
      String values =
          c.values().known().stream()
              .map(symbol -> ";" + symbol.ascii() + "=" + c.values().get(symbol))
              .collect(Collectors.joining());
      Scheme scheme = c.schedule().scheme();
      Consumer<SymbolicResult> write =
          result ->
              expressions(result)
                  .forEach(formula -> input.append(formula).append(values).append('\n'));
      Consumer<Statement> expect =
          statement -> expected.add(c.values().evaluate(statement.formula()).log());
      write.accept(SymbolicResult.bare(List.of(scheme), Notation.SYMPY));
      Statement.list(Theorems.of(scheme), theorem -> new Variant(true, false))
          .forEach(listed -> expect.accept(listed.statement()));
      // With S put in, a power such as (1 + cγ)^1000 is one that SymPy could try to multiply out.
      for (Set<Symbol> kept :
          List.of(
              Set.of(Symbol.STEP, Symbol.UPDATES),
              Set.<Symbol>of(),
              Set.of(Symbol.NOISE, Symbol.NODES))) {
        write.accept(SymbolicResult.of(c, kept, Notation.SYMPY));
        written(c).forEach(expect);
      }
    }
    Process process =
        new ProcessBuilder(python.get(), "-c", READER).redirectErrorStream(true).start();
    try (Writer in = process.outputWriter(UTF_8)) {
      in.write(input.toString());
    }
    List<String> logs = process.inputReader(UTF_8).lines().toList();
    assertThat(process.waitFor()).as("%s", logs).isZero();
    assertThat(logs).hasSameSizeAs(expected);
    for (int k = 0; k < logs.size(); k++) {
      assertThat(Double.parseDouble(logs.get(k)))
          .as(input.toString().lines().toList().get(k))
          .isCloseTo(expected.get(k), within(1e-8));
    }
  }

  private static boolean hasSympy(String python) {
    try {
      return new ProcessBuilder(
                  python, "-c", "import importlib.util as u; exit(u.find_spec('sympy') is None)")
              .start()
              .waitFor()
          == 0;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }
}
