package io.samd.cli;

import io.samd.bounds.answer.BoundsResult;
import io.samd.bounds.answer.SymbolicResult;
import io.samd.bounds.answer.UnitsResult;
import io.samd.bounds.formula.Notation;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Theorems;
import io.samd.core.InputException;
import io.samd.core.algorithm.Scheme;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bounds",
    description = "The paper's bounds and samd's for a study, or without one the bare formulas.",
    modelTransformer = BoundsCommand.OptionalStudy.class,
    footer = {
      "",
      "Examples:",
      "  samd bounds examples/sensor-field.yaml",
      "  samd bounds examples/sensor-field.yaml --symbolic sympy --keep r,gamma",
      "  samd bounds --symbolic latex --algorithm d-samd",
      "  samd bounds --units"
    })
final class BoundsCommand implements Callable<Integer> {
  @Mixin Console console;
  @Mixin StudyOptions options;
  @Spec CommandSpec spec;

  @Option(
      names = "--symbolic",
      arity = "0..1",
      paramLabel = "FORMAT",
      parameterConsumer = OptionalNotation.class,
      description = "Print the formulas, as text (default), latex or sympy. Needs no study.")
  private @Nullable Notation notation;

  @Option(
      names = "--keep",
      split = ",",
      paramLabel = "SYMBOL",
      description = "Leave these symbols free, and put in the study's values for the rest.")
  private List<String> keep = new ArrayList<>();

  @Option(
      names = "--formula",
      paramLabel = "KEY",
      description = "Print only this formula, such as gap or sharp.spread.")
  private @Nullable String formula;

  @Option(
      names = "--units",
      description = "Check that the formulas are homogeneous. Needs no study.")
  private boolean units;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "Without a study: only this scheme's, such as d-samd.")
  private @Nullable String algorithm;

  @Override
  public Integer call() {
    boolean study = !spec.positionalParameters().get(0).originalStringValues().isEmpty();
    refuseUnless(
        study || notation != null || units,
        "bounds needs a STUDY, or --symbolic or --units for the bare formulas");
    refuseUnless(
        notation != null || (keep.isEmpty() && formula == null),
        "--keep and --formula go with --symbolic");
    refuseUnless(
        study || (keep.isEmpty() && options.assignments().isEmpty()),
        "--keep, --set and --seed need a STUDY");
    refuseUnless(
        !study || algorithm == null,
        "a study names its own algorithm; use --set algorithm.name=" + algorithm);
    refuseUnless(!units || notation == null, "give either --symbolic or --units");
    BoundsPrinter printer = new BoundsPrinter(console);
    RunFacts run = study ? new TheoryText(console).resolve(options.loaded(console)) : null;
    List<Scheme> schemes =
        run != null
            ? List.of(run.schedule().scheme())
            : algorithm != null
                ? List.of(scheme(algorithm, Theorems.schemes()))
                : Theorems.schemes();
    if (run != null && (units || notation != null) && Theorems.about(run).isEmpty()) {
      console.note("there is no formula to show: " + Theorems.gap(run).failure() + ".");
    }
    if (units) {
      printer.print(UnitsResult.of(schemes));
    } else if (notation != null) {
      printer.print(
          chosen(
              run == null
                  ? SymbolicResult.bare(schemes, notation)
                  : SymbolicResult.of(run, kept(), notation)),
          notation,
          keep.isEmpty(),
          study);
    } else {
      printer.print(BoundsResult.of(Objects.requireNonNull(run)), run);
    }
    return Samd.DONE;
  }

  private static void refuseUnless(boolean fine, String message) {
    if (!fine) {
      throw new InputException(message);
    }
  }

  private Set<Symbol> kept() {
    String unknown = "--keep: unknown symbol '%s' (there are %s)";
    String known = Symbol.list(EnumSet.allOf(Symbol.class));
    return keep.stream()
        .map(
            name ->
                Symbol.named(name.strip())
                    .orElseThrow(() -> new InputException(unknown.formatted(name, known))))
        .collect(Collectors.toSet());
  }

  private SymbolicResult chosen(SymbolicResult all) {
    SymbolicResult chosen =
        all.only(
            one ->
                formula == null
                    || formula.equals(one.key())
                    || formula.equals(one.edition().id() + "." + one.key()));
    refuseUnless(
        all.formulas().isEmpty() || !chosen.formulas().isEmpty(),
        "--formula: unknown key '"
            + formula
            + "' (there are "
            + all.formulas().stream()
                .map(one -> one.edition().id() + "." + one.key())
                .distinct()
                .collect(Collectors.joining(", "))
            + ")");
    return chosen;
  }

  static Scheme scheme(String id, List<Scheme> among) {
    String known = among.stream().map(Scheme::id).collect(Collectors.joining(" or "));
    return among.stream()
        .filter(scheme -> scheme.id().equalsIgnoreCase(id))
        .findAny()
        .orElseThrow(() -> new InputException("--algorithm must be " + known + ", not " + id));
  }

  /** To follow a line: " (errata: radius, noise-term)", or nothing. */
  static String errata(List<Erratum> errata) {
    return errata.isEmpty()
        ? ""
        : errata.stream()
            .map(Erratum::id)
            .collect(
                Collectors.joining(", ", errata.size() == 1 ? " (erratum: " : " (errata: ", ")"));
  }

  /** Takes the next argument only if it names a notation, so that a STUDY may follow the flag. */
  static final class OptionalNotation implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's own type
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
      Optional<Notation> named =
          Stream.of(Notation.values())
              .filter(one -> !args.isEmpty() && one.name().equalsIgnoreCase(args.peek()))
              .findAny();
      named.ifPresent(unused -> args.pop());
      option.setValue(named.orElse(Notation.TEXT));
    }
  }

  /** This is the one command whose STUDY may be left out. */
  static final class OptionalStudy implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      PositionalParamSpec study = command.positionalParameters().get(0);
      return command.remove(study).add(study.toBuilder().arity("0..1").required(false).build());
    }
  }
}
