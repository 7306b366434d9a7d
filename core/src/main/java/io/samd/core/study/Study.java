package io.samd.core.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Release;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.VaryingStep;
import io.samd.core.io.Limits;
import io.samd.core.io.Spelling;
import io.samd.core.network.NetworkSpec;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.read.yaml.YamlParser;
import io.samd.core.read.yaml.YamlWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A network, a stream, a problem and an algorithm, as a study file describes them. Immutable. Its
 * keys have been checked, but the files that it names have not been opened. Bad input is an {@link
 * InputException} that names the file and the line.
 */
public final class Study {
  private final YamlNode typed;
  private final Path base;
  private final ObjectNode tree;
  private final SpecReader specs;
  private final NetworkSpec network;
  private final StreamSpec stream;
  private final @Nullable ProblemSpec problem;
  private final ConstantsSpec constants;
  private final AlgorithmSpec algorithm;
  private final List<AlgorithmSpec> compare = new ArrayList<>();
  private final List<ClaimSpec> claims;
  private final @Nullable SweepSpec sweep;

  private Study(YamlNode typed, Path base) {
    requireKnownVersion(typed);
    this.typed = typed;
    this.base = base;
    tree = (ObjectNode) StudyFormat.STUDY.read(typed);
    tree.remove(List.of("$schema", "formatVersion"));
    tree.properties()
        .removeIf(field -> field.getValue().isContainerNode() && field.getValue().isEmpty());
    specs = new SpecReader(tree, typed, base);
    network = specs.network();
    constants = specs.constants();
    stream = specs.stream();
    problem = specs.problem();
    algorithm = AlgorithmSpec.of(tree.path("algorithm"), specs.node("algorithm"));
    if (tree.has("compare")) {
      for (YamlNode item : specs.node("compare").items()) {
        compare.add(AlgorithmSpec.of(tree.path("compare").path(compare.size()), item));
      }
    }
    claims =
        tree.has("claims")
            ? ClaimSpec.readAll(specs.node("claims"), List.of()).stream()
                .map(ClaimSpec.Extended::claim)
                .toList()
            : List.of();
    sweep = tree.has("sweep") ? SweepSpec.of(specs.node("sweep")) : null;
    if (sweep != null) {
      tree.set("sweep", sweep.tree());
    }
  }

  /** Reads a YAML or JSON file. Paths in it are relative to its folder. */
  public static Study read(Path file) {
    return of(YamlNode.read(file), folderOf(file), List.of());
  }

  /** Reads YAML or JSON text, whose paths are relative to the folder {@code base}. */
  public static Study parse(String text, Path base) {
    return of(YamlNode.parse(text, "study"), base, List.of());
  }

  /**
   * A study from a node of any file, after the {@code key.path=value} assignments of {@code --set}.
   */
  @Internal
  public static Study of(YamlNode node, Path base, List<String> assignments) {
    if (!node.isMap()) {
      throw node.expected("the keys of a study, such as network: and stream:");
    }
    YamlNode edited = node;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      String origin = "--set " + Spelling.quote(assignment);
      if (equals < 0) {
        throw new InputException(origin + ": write key.path=value, as in network.nodes=64");
      }
      edited =
          edit(edited, assignment.substring(0, equals), assignment.substring(equals + 1), origin);
    }
    return new Study(edited, base);
  }

  /** The folder that the paths in a study file are relative to. */
  @Internal
  public static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  /**
   * This study with one value replaced, as in {@code with("network.nodes", "64")}. The value is
   * YAML, and {@code null} written as YAML removes the key. Items of a list count from 0: {@code
   * compare.0.step}.
   */
  public Study with(String path, String value) {
    return with(Map.of(path, value));
  }

  /** Replaces several values, in the map's order, and checks only the result. */
  public Study with(Map<String, String> values) {
    YamlNode edited = typed;
    for (Map.Entry<String, String> value : values.entrySet()) {
      edited =
          edit(
              edited,
              value.getKey(),
              value.getValue(),
              Spelling.quote(value.getKey() + "=" + value.getValue()));
    }
    return new Study(edited, base);
  }

  /** This study with every choice of its algorithm fixed. */
  public Study with(Schedule schedule) {
    VaryingStep varying = schedule.varying();
    return with(
        "algorithm",
        "{name: %s, batch: %s, rounds: %s, step: %s, averaging: %s%s}"
            .formatted(
                schedule.scheme().id(),
                schedule.batch(),
                schedule.rounds(),
                varying == null ? schedule.step() : TextNode.valueOf(varying.formula()),
                schedule.averaging().id(),
                schedule.consensus() == Protocol.PLAIN
                    ? ""
                    : ", consensus: " + schedule.consensus().id()));
  }

  private static YamlNode edit(YamlNode root, String path, String value, String origin) {
    if (value.isBlank()) {
      throw new InputException(origin + ": the value is missing; null removes a key");
    }
    return Edits.set(root, Edits.steps(path, origin), YamlParser.value(value, origin));
  }

  /** Comes first, since a newer format would otherwise fail on its new keys. */
  private static void requireKnownVersion(YamlNode root) {
    for (YamlNode version : root.fields().values()) {
      if (Spelling.match(version.key(), List.of("formatVersion")).isPresent()
          && version.whole() > Release.FORMAT_VERSION) {
        throw version.error(
            "is %s, and this samd reads up to %s; use a newer samd"
                .formatted(version.whole(), Release.FORMAT_VERSION));
      }
    }
  }

  /** The title as typed. */
  public String title() {
    return tree.path("title").asText();
  }

  /** The runs to average, and the most that a verdict may use. */
  public int trials() {
    return tree.path("trials").intValue();
  }

  /** The seed of every random choice. */
  public long seed() {
    return tree.path("seed").longValue();
  }

  /** YAML that reads back as this study from the same folder. */
  public String toYaml() {
    return YamlWriter.write(tree);
  }

  /** Keys in one order and spelling, with defaults filled in and paths as typed. A copy. */
  @Internal
  public ObjectNode tree() {
    return tree.deepCopy();
  }

  /** The tree for a file that will be saved in {@code folder}: its paths lead from there. */
  @Internal
  public ObjectNode tree(Path folder) {
    ObjectNode moved = tree();
    specs
        .files()
        .forEach(
            (key, file) -> {
              Path from = real(folder);
              Path to = real(file);
              Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
              int dot = key.indexOf('.');
              moved
                  .withObjectProperty(key.substring(0, dot))
                  .put(
                      key.substring(dot + 1),
                      path.toString().replace(java.io.File.separatorChar, '/'));
            });
    return moved;
  }

  /** Follows links, through which ".." would lead elsewhere, as far as the path exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  /** A SHA-256, in hex, of the tree and of the content of the files that it names. */
  @Internal
  public String fingerprint() {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    StringBuilder summary = new StringBuilder(toYaml());
    for (Path file : files()) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        Limits.require(file.toString(), Files.size(file), "bytes", Limits.FILE_BYTES);
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw new InputException(
            file + (Files.exists(file) ? " cannot be read" : ": no such file"), e);
      }
      summary.append(HexFormat.of().formatHex(digest.digest()));
    }
    return HexFormat.of()
        .formatHex(digest.digest(summary.toString().getBytes(StandardCharsets.UTF_8)));
  }

  @Internal
  public Path base() {
    return base;
  }

  /** The files that the study names, a sweep's values aside. */
  @Internal
  public List<Path> files() {
    return List.copyOf(specs.files().values());
  }

  /** The file and line of a top-level key, for messages. */
  @Internal
  public String where(String section) {
    return specs.node(section).where();
  }

  @Internal
  public NetworkSpec network() {
    return network;
  }

  /**
   * Where rates need the dimension of a data set, this reads it; {@link LoadedStudy#stream} is
   * free.
   */
  @Internal
  public DataStream stream() {
    return stream.perValue() ? LoadedStudy.of(this).stream() : stream(1);
  }

  /** Empty where the study gives only the ratio. */
  @Internal
  public Optional<Rates> rates() {
    return specs.rates();
  }

  boolean gives(String section, String key) {
    return tree.path(section).has(key);
  }

  /** Whether building the section gives the same for both studies. */
  boolean sameIn(String section, Study other) {
    return seed() == other.seed()
        && base.equals(other.base)
        && tree.path(section).equals(other.tree.path(section));
  }

  DataStream stream(int dimension) {
    return stream.resolve(dimension);
  }

  @Internal
  public @Nullable ProblemSpec problem() {
    return problem;
  }

  @Internal
  public ConstantsSpec constants() {
    return constants;
  }

  @Internal
  public AlgorithmSpec algorithm() {
    return algorithm;
  }

  @Internal
  public List<AlgorithmSpec> compare() {
    return List.copyOf(compare);
  }

  @Internal
  public List<ClaimSpec> claims() {
    return claims;
  }

  @Internal
  public @Nullable SweepSpec sweep() {
    return sweep;
  }

  /** Studies are equal when they say the same, however it was spelt and wherever it was saved. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Study study && tree.equals(study.tree);
  }

  @Override
  public int hashCode() {
    return tree.hashCode();
  }

  @Override
  public String toString() {
    return toYaml();
  }
}
