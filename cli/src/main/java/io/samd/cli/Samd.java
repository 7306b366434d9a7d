package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Release;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns what goes wrong into an exit code. */
@Internal
@Command(
    name = "samd",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Samd.Version.class,
    description = "Simulate, bound and verify learning over networks with slow links.")
public final class Samd {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int OUR_FAULT = 3;

  private Samd() {}

  public static void main(String[] args) {
    System.exit(run(args, System.in, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  InputStream in = System.in;

  static int run(String[] args, InputStream in, PrintWriter out, PrintWriter err) {
    Samd samd = new Samd();
    samd.in = in;
    CommandLine line = new CommandLine(samd);
    for (String name :
        List.of(
            "Report",
            "Check",
            "Bounds",
            "Plan",
            "Regime",
            "Simulate",
            "Verify",
            "Audit",
            "Network",
            "Init")) {
      try {
        line.addSubcommand(Class.forName("io.samd.cli." + name + "Command"));
      } catch (ClassNotFoundException e) {
        // Not written yet.
      }
    }
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (e, given) -> {
          err.println("samd: " + e.getMessage());
          return BAD_INPUT;
        });
    line.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          if (e instanceof InputException) {
            err.println("samd: " + e.getMessage());
            return BAD_INPUT;
          }
          e.printStackTrace(err);
          return OUR_FAULT;
        });
    int code = line.execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8), true);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"samd " + Release.VERSION};
    }
  }
}
