package io.samd.cli;

import io.samd.core.InputException;
import io.samd.core.io.Limits;
import io.samd.core.network.MatrixExport;
import io.samd.core.network.Network;
import io.samd.core.network.NetworkSpec;
import io.samd.core.network.NetworkSummary;
import io.samd.core.read.text.TextFile;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What was read, and how well does it mix? */
@Command(
    name = "network",
    sortOptions = false,
    description = "Show a network's size and degrees, how well it mixes, and its bottleneck.",
    footer = {
      "",
      "Examples:",
      "  samd network backbone.graphml --weights fastest --export W.csv",
      "  samd network motes.txt --range 8",
      "  samd network --family regular --nodes 1000 --degree 6"
    })
final class NetworkCommand implements Callable<Integer> {

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A topology file or a study, or - for standard input.")
  private @Nullable Path file;

  @Mixin private NetworkOptions options;

  @Option(names = "--matrix", description = "FILE is your own W: keep its weights.")
  private boolean matrix;

  @Option(
      names = {"-o", "--export"},
      paramLabel = "OUT",
      description = "Write W as CSV, or as Matrix Market if OUT ends in .mtx.")
  private @Nullable Path export;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change one value of a study, as in network.nodes=64.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of a random family (default: the study's, or 1).")
  private @Nullable Long seed;

  @Mixin private Console console;

  @Override
  public Integer call() {
    console.threads();
    // Building the network can take minutes, and only then are a study's files known.
    Outputs.require("--export", export, Stream.ofNullable(file).toList());
    Network network = file == null ? ofFamily() : ofFile(file);
    network.notes().forEach(console::note);
    Outputs.require(
        "--export",
        export,
        Stream.of(network.spec().file(), network.spec().matrixFile())
            .flatMap(Stream::ofNullable)
            .toList());
    NetworkSummary summary = NetworkSummary.of(network);
    if (export != null) {
      MatrixExport.write(network, export);
      console.note("wrote W to " + export);
    }
    if (console.json()) {
      console.printJson(summary);
    } else {
      NetworkText.print(summary, console);
    }
    return Samd.DONE;
  }

  private Network ofFamily() {
    if (!options.namesFamily() || matrix) {
      throw new InputException("give a topology file, a study, or --family with --nodes");
    }
    requireNoAssignments();
    return Network.of(options.over(NetworkSpec.builder().build(), false), seed == null ? 1 : seed);
  }

  private Network ofFile(Path path) {
    boolean piped = path.toString().equals("-");
    String name = piped ? "standard input" : path.toString();
    String text =
        piped
            ? TextFile.read(console.in(), name, Limits.FILE_BYTES, console::note)
            : TextFile.read(path, Limits.FILE_BYTES, console::note);
    if (!matrix && isStudy(name, text)) {
      Limits.require(name, text.length(), "characters", Limits.STUDY_BYTES);
      YamlNode root = YamlNode.parse(text, name);
      Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      keys.addAll(root.isMap() ? root.fields().keySet() : Set.of());
      // The other sections play no part here, so a study that has only its network will do.
      List<String> changes = new ArrayList<>();
      if (!keys.contains("stream")) {
        changes.add("stream={samples: 1e9, ratio: 1}");
      }
      if (!keys.contains("problem") && !keys.contains("constants")) {
        changes.add("constants={smoothness: 1, noise: 1, prox-radius: 1}");
      }
      changes.addAll(assignments);
      Study study = Study.of(root, Study.folderOf(path), changes);
      return Network.of(options.over(study.network(), true), seed == null ? study.seed() : seed);
    }
    requireNoAssignments();
    NetworkSpec.Builder spec = NetworkSpec.builder();
    return Network.ofText(
        options.over((matrix ? spec.matrixFile(path) : spec.file(path)).build(), false),
        text,
        name);
  }

  private boolean isStudy(String name, String text) {
    if (Pattern.compile("(?i)\\.ya?ml$").matcher(name).find()) {
      return true;
    }
    // Node-link JSON may have an attribute called network, but a study has no list of links.
    return text.length() < Limits.STUDY_BYTES
        && !options.namesFormat()
        && Pattern.compile("(?im)(^|[{,] ?+|^ ++(?=\"))\"?network\"? *+:\\s*+(\\{|#|[\\w-]+ *+:)")
            .matcher(text)
            .find()
        && !Pattern.compile("(?i)\"(links|edges)\"\\s*+:|<graph").matcher(text).find();
  }

  private void requireNoAssignments() {
    if (!assignments.isEmpty()) {
      throw new InputException(
          "--set changes a study; without one, use flags such as --weights and --nodes");
    }
  }
}
