package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the two Coq files that {@code proofs/check} makes afresh on each run. */
final class CoqSources {
  private static final String PRINTED = "(** Printed by CoqSources.java. *)\n";

  private CoqSources() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0], "Formulas.v"), formulas());
    Files.writeString(Path.of(args[0], "Checked.v"), checked());
  }

  /** The theorems that are marked as machine-checked, and the paper's formulas in Paper.v. */
  static String formulas() {
    List<String> definitions = new ArrayList<>();
    CoqProofs.covered().forEach(theorem -> definitions.add(claim(theorem)));
    Lemma2.STATEMENTS.forEach(
        part -> definitions.add(paper(part.formula().name(), part.formula())));
    Theorem theorem1 = Theorems.paper(Scheme.D_SAMD).orElseThrow();
    definitions.add(paper("theorem_1", theorem1.formula(new Variant(true, true))));
    return PRINTED + "From Samd Require Import Statements.\n\n" + String.join("\n", definitions);
  }

  /** Demands a proof of each statement, and lists the axioms that they rest on. */
  static String checked() {
    StringBuilder demands = new StringBuilder();
    for (Theorem theorem : CoqProofs.covered()) {
      demands.append(
          """
            (@NAME_holds : forall symbols model, @Statements.holds symbols model (@Formulas.NAME symbols model)),
            (NAME_has_a_model : Statements.has_a_model (@Formulas.NAME)),
          """
              .replace("NAME", name(theorem)));
    }
    return PRINTED
        + """
        From Samd Require Import Theorems Examples Paper.
        From Samd Require Import Statements Formulas.

        Definition everything := (
        %s  (@paper_prox : forall symbols model, @prox_is_1_lipschitz symbols model),
          (@paper_lemma_2 : forall symbols model,
            @lemma_2 symbols model paper_mean_noise paper_gradient_error paper_noise_error),
          (radius_counterexample : forall printed_average, is_false (@paper_theorem_1) printed_average),
          (averaging_counterexample : is_false (@paper_theorem_1) true)).
        Redirect "axioms" Print Assumptions everything.
        """
            .formatted(demands);
  }

  /** What the Coq files call the theorem. */
  static String name(Theorem theorem) {
    return "sharp_" + theorem.id().replaceAll("[-/]", "_");
  }

  private static String claim(Theorem theorem) {
    StringBuilder cases = new StringBuilder();
    for (boolean bounded : List.of(true, false)) {
      for (boolean printedAverage : List.of(true, false)) {
        Expr formula = theorem.formula(new Variant(bounded, printedAverage));
        cases.append("  | %s, %s =>\n".formatted(bounded, printedAverage));
        cases.append(CoqFormula.print(formula).indent(4));
      }
    }
    return """
        Definition %s {symbols : Symbols} {model : Model} : Claim := {|
          scheme := %s; quantity := %s;
          hypotheses := %s;
          formula := fun is_bounded printed_average => match is_bounded, printed_average with
        %s  end |}.
        """
        .formatted(
            name(theorem),
            theorem.scheme().name(),
            theorem.quantity().name(),
            theorem.hypotheses().stream()
                .map(CoqSources::name)
                .collect(Collectors.joining(" /\\ ")),
            cases);
  }

  private static String paper(String name, Expr formula) {
    return "Definition paper_%s {symbols : Symbols} : Formula :=\n%s.\n"
        .formatted(name, CoqFormula.print(formula).indent(2).stripTrailing());
  }

  /** The name of its constant in {@link Hypothesis}, which proofs/Statements.v gives a meaning. */
  private static String name(Hypothesis hypothesis) {
    try {
      for (Field constant : Hypothesis.class.getFields()) {
        if (hypothesis.equals(constant.get(null))) {
          return constant.getName();
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("a public constant cannot be read", e);
    }
    throw new IllegalArgumentException("a hypothesis is not a public constant of Hypothesis");
  }
}
