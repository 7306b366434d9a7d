package io.samd.core.read.yaml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.io.Limits;
import io.samd.core.io.Spelling;
import io.samd.core.read.text.TextFile;
import io.samd.core.read.yaml.YamlNode.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/**
 * YAML 1.2 or JSON to {@link YamlNode}s. Every scalar stays text, and no object is ever constructed
 * from a tag.
 */
@Internal
public final class YamlParser {
  private static final int MOST_VALUES = 1_000_000;
  private static final int BYTES_A_VALUE = 500;
  private static final Set<Tag> PLAIN_TAGS =
      Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.SEQ, Tag.MAP);

  /** NaN passes here so that its key can be named when it is refused. */
  private static final JsonFactory LENIENT_JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  /**
   * The indentation and the first key of a line, where text pasted from the web has no-break
   * spaces.
   */
  private static final Pattern LINE_START =
      Pattern.compile("(?m)^[ \\u00a0-]*+([\\w-]++[ \\u00a0]*+:[ \\u00a0]*+)?");

  private static final Pattern LONE_MARK = Pattern.compile("([\\[,:]\\s*+)([-?])(?=[,\\]}])");

  private final IntFunction<String> place;
  private int values;

  private YamlParser(IntFunction<String> place) {
    this.place = place;
  }

  static YamlNode document(String text, String name) {
    YamlNode root =
        new YamlParser(line -> name + ":" + line)
            .parse(TextFile.withoutFence(text), name.toLowerCase(Locale.ROOT).endsWith(".json"));
    if (root.kind() == Kind.BLANK || root.kind() == Kind.NULL) {
      throw new InputException(name + " is empty");
    }
    return root;
  }

  /** A value that comes from no file, so that {@code origin} is its whole address. */
  public static YamlNode value(String text, String origin) {
    return new YamlParser(line -> origin).parse(text, false);
  }

  private YamlNode parse(String text, boolean namedJson) {
    Limits.require(place.apply(1), text.length(), "characters", Limits.STUDY_BYTES);
    long separators =
        text.chars().filter(c -> c == ',' || c == '\n' || c == ':' || c == '[').count();
    Limits.require(place.apply(1), separators, "values and lines", MOST_VALUES);
    Limits.requireMemory("reading " + place.apply(1), (double) BYTES_A_VALUE * separators);
    // JSON is not quite YAML: it may be indented with tabs, and may escape a slash.
    if (Stream.of("{", "[", "// ", "/* ").anyMatch(text.stripLeading()::startsWith)) {
      try (JsonParser parser = LENIENT_JSON.createParser(text)) {
        if (parser.nextToken() == null) {
          return new YamlNode(Kind.BLANK, place.apply(1), "", List.of());
        }
        YamlNode root = json(parser, 0);
        if (parser.nextToken() != null) {
          throw new JsonParseException(parser, "more follows the closing bracket");
        }
        return root;
      } catch (JsonProcessingException e) {
        if (namedJson) {
          throw error(
              e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
              "not valid JSON: "
                  + e.getOriginalMessage()
                      .replaceAll("(?s) \\((start marker|for \\w+ starting).*|\n.*", ""));
        }
        values = 0;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    try {
      return yaml(text);
    } catch (InputException e) {
      String respelt = fromYaml11(text);
      if (respelt.equals(text)) {
        throw e;
      }
      values = 0;
      return yaml(respelt);
    }
  }

  /**
   * Respells what only YAML 1.1 allows, which stored studies may use: a lone dash as in {@code [NA,
   * -]}, Unicode's line breaks and their escapes, and an alias as a key.
   */
  private static String fromYaml11(String text) {
    return LONE_MARK
        .matcher(text)
        .replaceAll("$1'$2'")
        .replaceAll("[\\x85\\u2028\\u2029]", "\n")
        .replaceAll("(?<!\\\\)\\\\L", "\\\\u2028")
        .replaceAll("(?<!\\\\)\\\\P", "\\\\u2029")
        .replaceAll("([\\s{,]\\*[\\w-]++):", "$1 :");
  }

  private YamlNode json(JsonParser parser, int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    count(line, depth);
    JsonToken token = parser.currentToken();
    if (token.isScalarValue()) {
      return new YamlNode(
          token == JsonToken.VALUE_NULL ? Kind.NULL : Kind.SCALAR,
          place.apply(line),
          parser.getText(),
          List.of());
    }
    List<YamlNode> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      if (token == JsonToken.START_ARRAY) {
        children.add(json(parser, depth + 1));
        continue;
      }
      String key = YamlNode.trim(parser.getText());
      String where = place.apply(parser.currentTokenLocation().getLineNr());
      parser.nextToken();
      children.add(json(parser, depth + 1).under(key, where));
    }
    return new YamlNode(
        token == JsonToken.START_ARRAY ? Kind.LIST : Kind.MAP, place.apply(line), "", children);
  }

  private YamlNode yaml(String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setCodePointLimit(Limits.STUDY_BYTES)
            .setMaxAliasesForCollections(Limits.YAML_ALIASES)
            .setAllowNonScalarKeys(true)
            .build();
    String spaced =
        text.indexOf('\u00a0') < 0
            ? text
            : LINE_START.matcher(text).replaceAll(start -> start.group().replace('\u00a0', ' '));
    StreamReader reader =
        new StreamReader(settings, spaced.replaceAll("(?m)(?<![ \\t])[ \\t]++$", ""));
    try {
      Node root = onlyDocument(new DepthLimited(settings, reader));
      return root == null
          ? new YamlNode(Kind.BLANK, place.apply(1), "", List.of())
          : convert(root, 0);
    } catch (MarkedYamlEngineException e) {
      if (String.valueOf(e.getProblem()).contains("could not find expected ':'")) {
        throw error(
            line(e.getContextMark()),
            "not valid YAML: write key: value, with a space after the colon");
      }
      throw error(line(e.getProblemMark()), "not valid YAML: " + explain(e));
    } catch (ReaderException e) {
      int line =
          (int) text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())) + 1).lines().count();
      throw error(
          line,
          "not valid YAML: it holds the control character U+%04X".formatted(e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      if (e instanceof InputException ours) {
        throw ours;
      }
      String message = String.valueOf(e.getMessage());
      throw error(
          reader.getLine() + 1,
          message.contains("aliases")
              ? "more than the limit of " + Limits.YAML_ALIASES + " aliases"
              : "not valid YAML: " + Spelling.quote(message));
    }
  }

  /** The library's composer recurses without a limit, and would overflow the stack. */
  private final class DepthLimited extends Composer {
    private int depth;

    DepthLimited(LoadSettings settings, StreamReader reader) {
      super(settings, new ParserImpl(settings, reader));
    }

    @Override
    protected SequenceNode composeSequenceNode(Optional<Anchor> anchor) {
      return nested(() -> super.composeSequenceNode(anchor));
    }

    @Override
    protected Node composeMappingNode(Optional<Anchor> anchor) {
      return nested(() -> super.composeMappingNode(anchor));
    }

    private <T> T nested(Supplier<T> collection) {
      if (depth++ > Limits.NESTING) {
        throw error(line(parser.peekEvent().getStartMark()), tooDeep());
      }
      T node = collection.get();
      depth--;
      return node;
    }
  }

  /** A closing --- starts a second document, which does no harm while it is empty. */
  private @Nullable Node onlyDocument(Composer composer) {
    Node root = null;
    while (composer.hasNext()) {
      Node next = composer.next();
      if (next instanceof ScalarNode scalar && scalar.isPlain() && scalar.getValue().isEmpty()) {
        continue;
      }
      if (root != null) {
        throw error(
            line(next.getStartMark()), "a second document starts here, and a file holds one");
      }
      root = next;
    }
    return root;
  }

  private static String explain(MarkedYamlEngineException e) {
    String problem = String.valueOf(e.getProblem()).replace('\n', ' ');
    if (problem.contains("(TAB)")) {
      return "indent with spaces, not tabs";
    }
    if (problem.contains("'`'")) {
      return "remove the ``` lines or marks that came with it from Markdown";
    }

    if (problem.contains("mapping values")) {
      return problem + " (check the indentation, and put text that holds a colon in quotes)";
    }
    if (problem.contains("escape")) {
      return problem + " (put text that holds a backslash in single quotes)";
    }
    return e.getContext() == null || e.getContextMark().isEmpty()
        ? problem
        : problem + ", " + e.getContext() + " from line " + line(e.getContextMark());
  }

  private YamlNode convert(Node node, int depth) {
    int line = line(node.getStartMark());
    count(line, depth);
    if (!PLAIN_TAGS.contains(node.getTag())) {
      throw error(
          line,
          "the YAML tag "
              + Spelling.quote(node.getTag().getValue())
              + " is not supported; put text that starts with ! in quotes");
    }
    if (node instanceof ScalarNode scalar) {
      String text = scalar.getValue();
      Kind kind =
          !scalar.isPlain()
              ? Kind.SCALAR
              : text.isEmpty()
                  ? Kind.BLANK
                  : text.equals("~") || text.equalsIgnoreCase("null") ? Kind.NULL : Kind.SCALAR;
      return new YamlNode(kind, place.apply(line), text, List.of());
    }
    if (node instanceof SequenceNode sequence) {
      refuseDecimalCommas(sequence.getValue());
      return new YamlNode(
          Kind.LIST,
          place.apply(line),
          "",
          sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList());
    }
    return new YamlNode(Kind.MAP, place.apply(line), "", fields((MappingNode) node, depth));
  }

  private List<YamlNode> fields(MappingNode mapping, int depth) {
    List<YamlNode> fields = new ArrayList<>();
    List<YamlNode> merged = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      int line = line(tuple.getKeyNode().getStartMark());
      if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
        throw error(line, "a key must be a word, not a list or a mapping");
      }
      YamlNode value = convert(tuple.getValueNode(), depth + 1);
      List<YamlNode> sources = value.isList() ? value.children() : List.of(value);
      if (key.getValue().equals("<<") && sources.stream().allMatch(YamlNode::isMap)) {
        merged.addAll(sources);
      } else {
        fields.add(value.under(YamlNode.trim(key.getValue()), place.apply(line)));
      }
    }
    Set<String> taken =
        fields.stream().map(YamlNode::key).collect(Collectors.toCollection(HashSet::new));
    for (YamlNode source : merged) {
      source.children().stream().filter(field -> !taken.contains(field.key())).forEach(fields::add);
      source.children().forEach(field -> taken.add(field.key()));
    }
    return fields;
  }

  /** YAML reads [0,5, 1,5] as four numbers, where its writer meant two. */
  private void refuseDecimalCommas(List<Node> items) {
    String tight = null;
    boolean spaced = false;
    for (int i = 1; i < items.size(); i++) {
      if (!(items.get(i - 1) instanceof ScalarNode left
              && items.get(i) instanceof ScalarNode right
              && left.isPlain()
              && right.isPlain())
          || left.getValue().contains(".")
          || right.getValue().contains(".")) {
        return;
      }
      if (right.getStartMark().orElseThrow().getIndex() - left.getEndMark().orElseThrow().getIndex()
          != 1) {
        spaced |= line(right.getStartMark()) == line(left.getEndMark());
      } else if ((left.getValue() + "," + right.getValue()).matches("[+-]?\\d+,\\d+")) {
        tight = left.getValue() + "," + right.getValue();
      }
    }
    if (tight != null && spaced) {
      throw error(
          line(items.get(0).getStartMark()),
          Spelling.quote(tight)
              + " in this list is ambiguous: write one number with a decimal point, or two with a space after the comma");
    }
  }

  private void count(int line, int depth) {
    if (depth > Limits.NESTING) {
      throw error(line, tooDeep());
    }
    if (++values > MOST_VALUES) {
      throw error(
          line,
          "more than the limit of "
              + Numbers.count(MOST_VALUES)
              + " values, with aliases written out");
    }
  }

  private static String tooDeep() {
    return "nested deeper than the limit of " + Limits.NESTING;
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(known -> known.getLine() + 1).orElse(1);
  }

  private InputException error(int line, String problem) {
    return new InputException(place.apply(line) + ": " + problem);
  }
}
