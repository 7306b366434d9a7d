package io.samd.cli;

import io.samd.core.io.Limits;
import io.samd.core.read.text.TextFile;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command works on, with the flags that change it. */
final class StudyOptions {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "A study in YAML or JSON, or - for standard input.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Change one value, as in network.nodes=64. The value is YAML; null removes the key.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Use this seed in place of the study's.")
  private @Nullable Long seed;

  private @Nullable String text;

  /** The argument as given. */
  Path file() {
    return file;
  }

  /** The study's own file, and these that it names. */
  List<Path> with(List<Path> named) {
    return Stream.concat(Stream.of(file), named.stream()).toList();
  }

  /** The name of the study in messages. */
  String name() {
    return piped() ? "standard input" : file.toString();
  }

  /** The {@code --set} flags in order, and then {@code --seed} as one more. */
  List<String> assignments() {
    List<String> all = new ArrayList<>(assignments);
    if (seed != null) {
      all.add("seed=" + seed);
    }
    return all;
  }

  /** The file's text, for a command that also takes other kinds of file. Read only once. */
  String text(Console console) {
    if (text == null) {
      text =
          piped()
              ? TextFile.read(console.in(), name(), Limits.STUDY_BYTES, console::note)
              : TextFile.read(file, Limits.STUDY_BYTES, console::note);
    }
    return text;
  }

  Study study(Console console) {
    return Study.of(YamlNode.parse(text(console), name()), Study.folderOf(file), assignments());
  }

  /** Also prints what was dropped or assumed in reading the study's files. */
  LoadedStudy loaded(Console console) {
    LoadedStudy loaded = LoadedStudy.of(study(console));
    loaded.notes().forEach(console::note);
    return loaded;
  }

  private boolean piped() {
    return file.toString().equals(STANDARD_INPUT);
  }
}
