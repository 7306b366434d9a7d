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
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Text to {@link YamlNode}s. It calls SnakeYAML directly because Jackson's YAML parser reads an
 * alias as its name. No object is ever constructed from a tag.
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

  /** Tabs after a key or before a comment, which YAML allows and SnakeYAML does not. */
  private static final Pattern ALIGNING_TABS =
      Pattern.compile("(?m)(^[ -]*+[\\w-]++:)[ \\t]++|(?<![ \\t])[ \\t]++(?=#)");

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
    return yaml(text);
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
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.STUDY_BYTES);
    options.setNestingDepthLimit(Limits.NESTING);
    options.setMaxAliasesForCollections(Limits.YAML_ALIASES);
    Resolver untyped =
        new Resolver() {
          @Override
          protected void addImplicitResolvers() {}
        };
    String spaced =
        text.indexOf('\u00a0') < 0
            ? text
            : LINE_START.matcher(text).replaceAll(start -> start.group().replace('\u00a0', ' '));
    if (text.indexOf('\t') >= 0) {
      spaced = ALIGNING_TABS.matcher(spaced).replaceAll(gap -> gap.group().replace('\t', ' '));
    }
    StreamReader reader = new StreamReader(spaced.replaceAll("(?m)(?<![ \\t])[ \\t]++$", ""));
    try {
      Node root = onlyDocument(new Composer(new ParserImpl(reader, options), untyped, options));
      return root == null
          ? new YamlNode(Kind.BLANK, place.apply(1), "", List.of())
          : convert(root, 0);
    } catch (MarkedYAMLException e) {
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
    } catch (YAMLException | IllegalArgumentException e) {
      if (e instanceof InputException ours) {
        throw ours;
      }
      String message = String.valueOf(e.getMessage());
      throw error(
          reader.getLine() + 1,
          message.contains("aliases")
              ? "more than the limit of " + Limits.YAML_ALIASES + " aliases"
              : message.contains("Nesting")
                  ? tooDeep()
                  : "not valid YAML: " + Spelling.quote(message));
    }
  }

  /** A closing --- starts a second document, which does no harm while it is empty. */
  private @Nullable Node onlyDocument(Composer composer) {
    Node root = null;
    while (composer.checkNode()) {
      Node next = composer.getNode();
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

  private static String explain(MarkedYAMLException e) {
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
    return e.getContext() == null || e.getContextMark() == null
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
      if (right.getStartMark().getIndex() - left.getEndMark().getIndex() != 1) {
        spaced |= right.getStartMark().getLine() == left.getEndMark().getLine();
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

  private static int line(@Nullable Mark mark) {
    return mark == null ? 1 : mark.getLine() + 1;
  }

  private InputException error(int line, String problem) {
    return new InputException(place.apply(line) + ": " + problem);
  }
}
