package io.samd.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.InputException;
import io.samd.core.algorithm.Schedule;
import io.samd.core.io.AtomicFiles;
import io.samd.core.io.Json;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.read.yaml.YamlWriter;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import io.samd.verify.conform.Conformance;
import io.samd.verify.conform.Conformer;
import io.samd.verify.conform.LoggedStudy;
import io.samd.verify.conform.RunComparison;
import io.samd.verify.conform.TraceCheck;
import io.samd.verify.conform.TraceTable;
import io.samd.verify.experiment.Schedules;
import io.samd.verify.program.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

/** Whether a program, or the log of a run, does what a built-in scheme does. */
@Command(
    name = "conform",
    description = "Compare your program, or the log of a run, with a built-in scheme.",
    customSynopsis = {
      "samd conform --algorithm NAME [OPTIONS] -- COMMAND   generated cases",
      "       samd conform STUDY [OPTIONS] -- COMMAND              one study",
      "       samd conform STUDY --trace FILE [OPTIONS]            a log"
    },
    modelTransformer = ConformCommand.OptionalStudy.class,
    footer = {
      "",
      "Exits 1 at the first difference, or when nothing could be compared.",
      "",
      "Examples:",
      "  samd conform --algorithm ad-samd -- python3 examples/programs/ad_samd.py",
      "  samd conform study.yaml --trace run.csv"
    })
final class ConformCommand implements Callable<Integer> {
  @Mixin private Console console;
  @Mixin private StudyOptions options;
  @Mixin private ProgramOptions program;
  @Mixin private ConformCases cases;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Judge this log of a run of the study.")
  private @Nullable Path trace;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description =
          "What rounding may do, as a share of the largest point or step (default: 1e-9). 1e-4 suits single precision.")
  private double tolerance = RunComparison.TOLERANCE;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the result as JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description =
          "Save a failing generated case there, as a study. Otherwise it goes to samd's cache.")
  private @Nullable Path witness;

  /** Generated cases need no study. */
  static final class OptionalStudy implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      PositionalParamSpec study = command.positionalParameters().get(0);
      return command
          .remove(study)
          .addPositional(study.toBuilder().arity("0..1").required(false).build());
    }
  }

  @Override
  public Integer call() {
    RunComparison.requireTolerance(tolerance);
    Optional<Program> own = program.open();
    if (own.isPresent() == (trace != null)) {
      throw new InputException(
          own.isPresent()
              ? "give either a program or --trace, not both"
              : "name your program after --, as in: samd conform --algorithm ad-samd -- python3 mine.py; or give a study and --trace FILE");
    }
    if (options.file() != null) {
      cases.refuseBesideAStudy();
    }
    Conformance result =
        trace != null
            ? ofTrace(trace)
            : options.file() != null ? ofStudy(own.orElseThrow()) : ofCases(own.orElseThrow());
    Optional<Path> saved = Optional.ofNullable(result.witness()).flatMap(this::save);
    if (junit != null) {
      String suite = "samd conform " + result.algorithm();
      JUnitXml xml =
          options.file() == null
              ? console.junit(suite, Path.of(result.algorithm()), cases.variation())
              : trace == null
                  ? console.junit(suite, options)
                  : console.junit(suite, trace, List.of(options.name()));
      ConformText.fill(xml, result).write(junit);
    }
    result.notes().forEach(console::note);
    if (console.json()) {
      ObjectNode tree = Json.MAPPER.valueToTree(result);
      saved.ifPresent(file -> tree.put("witnessFile", file.toString()));
      console.printJson(tree);
    } else {
      ConformText.lines(
              result,
              own.map(Program::name).orElseGet(() -> String.valueOf(trace)),
              saved.map(this::replay))
          .forEach(console::line);
    }
    return result.conforms() ? Samd.DONE : Samd.CHECK_FAILED;
  }

  private Conformance ofCases(Program own) {
    long seed = 1;
    for (String assignment : options.assignments()) {
      // --seed arrives as one more assignment.
      if (!assignment.matches("seed=-?\\d{1,18}")) {
        throw new InputException("--set " + assignment + " changes a study, and none is given");
      }
      seed = Long.parseLong(assignment.substring("seed=".length()));
    }
    requireOutputs(List.of());
    return conformer(own).onGeneratedCases(cases.space(), seed, cases.effort(), console.progress());
  }

  private Conformance ofStudy(Program own) {
    LoadedStudy loaded = options.loaded(console);
    requireOutputs(options.with(loaded.study().files()));
    return conformer(own).on(loaded.run(schedule(loaded)));
  }

  private Conformance ofTrace(Path file) {
    if (options.file() == null) {
      throw new InputException(
          "--trace needs the study that says what was run: samd conform STUDY --trace FILE");
    }
    YamlNode text = YamlNode.parse(options.text(console), options.name());
    TraceTable table = TraceTable.read(file);
    LoggedStudy logged =
        LoggedStudy.of(
            text, Study.folderOf(options.file()), options.assignments(), table.dimension());
    List<Path> inputs = new ArrayList<>(options.with(logged.study().files()));
    inputs.add(file);
    requireOutputs(inputs);
    LoadedStudy loaded = LoadedStudy.of(logged.study());
    loaded.notes().forEach(console::note);
    return TraceCheck.of(table, loaded, schedule(loaded), tolerance, logged.constantsKnown());
  }

  private Conformer conformer(Program own) {
    return new Conformer(own, tolerance, Conformer.Check.WHOLE_RUN);
  }

  private Schedule schedule(LoadedStudy loaded) {
    if (loaded.study().sweep() != null || !loaded.study().compare().isEmpty()) {
      console.note("conform uses the study's own algorithm and values, not its sweep or compare.");
    }
    return Schedules.of(loaded, console.simulator()).schedule();
  }

  private void requireOutputs(List<Path> read) {
    List<Path> inputs = new ArrayList<>(read);
    inputs.addAll(program.files());
    Outputs.require("--junit", junit, inputs);
    Outputs.require("--witness", witness, inputs);
  }

  /** Gives the file, if it could be written. */
  private Optional<Path> save(JsonNode study) {
    String text = YamlWriter.write(study);
    Path file =
        witness != null
            ? witness
            : console
                .cache()
                .resolve("witnesses")
                .resolve("conform-" + Integer.toHexString(text.hashCode()) + ".yaml");
    try {
      AtomicFiles.write(file, text);
      return Optional.of(file);
    } catch (InputException e) {
      console.warn("the failing case was not saved: " + e.getMessage());
      return Optional.empty();
    }
  }

  private String replay(Path study) {
    List<String> words = new ArrayList<>(List.of("samd", "conform", study.toString()));
    if (tolerance != RunComparison.TOLERANCE) {
      words.addAll(List.of("--tolerance", Double.toString(tolerance)));
    }
    words.add("--");
    words.addAll(program.command());
    return Program.spell(words);
  }
}
