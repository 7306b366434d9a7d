package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Release;
import io.samd.core.sim.TrialRunner;
import io.samd.verify.program.Program;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns what goes wrong into an exit code. */
@Internal
@Command(
    name = "samd",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Samd.Version.class,
    description = "Simulate, bound and verify learning over networks with slow links.",
    footer = {
      "",
      "Example:",
      "  samd report examples/sensor-field.yaml",
      "",
      "Exit codes: 0 done, 1 a check failed, 2 bad input, 3 samd's own fault."
    })
public final class Samd {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int OUR_FAULT = 3;

  /** What a shell reports after Ctrl-C. */
  private static final int INTERRUPTED = 130;

  private static final List<Class<?>> COMMANDS =
      List.of(
          ReportCommand.class,
          CheckCommand.class,
          BoundsCommand.class,
          PlanCommand.class,
          RegimeCommand.class,
          SimulateCommand.class,
          VerifyCommand.class,
          AuditCommand.class,
          ConformCommand.class,
          NetworkCommand.class,
          InitCommand.class,
          CompletionCommand.class);

  private final Host host;
  private final ProgressLine progress;
  private final long started = System.nanoTime();
  private ProgramOptions program = new ProgramOptions();

  private Samd(Host host) {
    this.host = host;
    this.progress =
        new ProgressLine(host.err(), host.terminal(), () -> (double) System.nanoTime() / 1e9);
  }

  public static void main(String[] args) {
    System.exit(run(Host.process(TrialRunner::threads), args));
  }

  /** Runs one command and gives its exit code. */
  public static int run(Host host, String... args) {
    Samd samd = new Samd(host);
    try {
      CommandLine line = samd.commandLine(args);
      return line.execute(samd.handOverProgram(line, args));
    } catch (Error e) {
      return samd.fail(e);
    } finally {
      samd.program.close();
      samd.progress.clear();
      host.out().flush();
      host.err().flush();
    }
  }

  Host host() {
    return host;
  }

  ProgressLine progress() {
    return progress;
  }

  long started() {
    return started;
  }

  ProgramOptions program() {
    return program;
  }

  /** Gives what follows {@code --} to a command that takes a program, and returns the rest. */
  private String[] handOverProgram(CommandLine line, String[] args) {
    int dashes = Arrays.asList(args).indexOf("--");
    CommandLine command = dashes < 1 ? null : line.getSubcommands().get(args[0]);
    if (command == null) {
      return args;
    }
    Optional<ProgramOptions> taker =
        command.getMixins().values().stream()
            .filter(ProgramOptions.class::isInstance)
            .map(ProgramOptions.class::cast)
            .findFirst();
    // In "verify -- -odd-name.yaml" the dashes only end the flags.
    if (taker.isEmpty()
        || (dashes == args.length - 2
            && lacksStudy(command, Arrays.copyOfRange(args, 1, dashes)))) {
      return args;
    }
    program = taker.get();
    program.setCommand(Arrays.asList(args).subList(dashes + 1, args.length));
    return Arrays.copyOf(args, dashes);
  }

  private static boolean lacksStudy(CommandLine command, String[] args) {
    try {
      NumberFlags.register(new CommandLine(command.getCommand().getClass()))
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(args);
      return false;
    } catch (ParameterException e) {
      return e instanceof MissingParameterException;
    }
  }

  private CommandLine commandLine(String[] args) {
    CommandLine line = new CommandLine(this);
    // Reading every command's options would take a tenth of check's second.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    args.length > 0
                        && !args[0].equals("completion")
                        && command.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    // Only a command line of its own applies a command's model transformer.
    (named.isEmpty() ? COMMANDS : named)
        .forEach(command -> line.addSubcommand(new CommandLine(command)));
    return NumberFlags.register(line)
        .setOut(host.out())
        .setErr(host.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, given) -> refuse(e))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e));
  }

  private int refuse(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e.getCause() instanceof InputException cause) {
      return fail(cause);
    }
    String hint = "'" + command.qualifiedName() + " --help' shows the usage";
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "did you mean " + unmatched.getSuggestions().get(0) + "? " + hint;
    }
    return say(e.getMessage() + "\n" + hint, BAD_INPUT);
  }

  private int fail(Throwable problem) {
    if (problem instanceof CancellationException) {
      return say("stopped: " + problem.getMessage(), INTERRUPTED);
    }
    if (problem instanceof InputException
        || problem instanceof InvalidPathException
        || problem instanceof Program.Skipped) {
      return say(String.valueOf(problem.getMessage()), BAD_INPUT);
    }
    if (problem instanceof OutOfMemoryError) {
      return say(
          "out of memory in a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; use fewer --threads, or give it more with JAVA_OPTS=-Xmx8g",
          BAD_INPUT);
    }
    say("internal error. This is a fault in samd; please report it with what follows", OUR_FAULT);
    problem.printStackTrace(host.err());
    return OUR_FAULT;
  }

  private int say(String message, int exitCode) {
    progress.clear();
    host.err().println("samd: " + Console.plain(message));
    return exitCode;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"samd " + Release.VERSION};
    }
  }
}
