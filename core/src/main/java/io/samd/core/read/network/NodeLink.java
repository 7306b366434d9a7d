package io.samd.core.read.network;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.samd.core.io.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Node-link JSON, as NetworkX, D3, Cytoscape, Sigma and vis.js write it. It is read an element at a
 * time.
 */
final class NodeLink {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();

  private static final int PAIRS_JUDGED = 1000;

  private final JsonParser json;
  private final GraphBuilder graph;
  // The two ends of each link in turn. Whether they are ids or indices shows only at the end.
  private final List<String> ends = new ArrayList<>();
  private final List<@Nullable String> weights = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  // Every other list or object, in case the file is {"a": ["b", "c"], "b": ["a"], ...}.
  private final Map<String, Map<String, @Nullable String>> neighbourMap = new LinkedHashMap<>();
  private final boolean wrapped;
  private boolean directed;
  private boolean nameless;
  private @Nullable String linksKey;

  private NodeLink(JsonParser json, GraphBuilder graph, boolean wrapped) {
    this.wrapped = wrapped;
    this.json = json;
    this.graph = graph;
  }

  static void read(String text, GraphBuilder graph) {
    try (JsonParser json = FACTORY.createParser(text)) {
      new NodeLink(json, graph, isWrapped(text)).document();
    } catch (StreamConstraintsException e) {
      throw graph.error(
          "nested more deeply than the limit of %s levels, or a value is too long"
              .formatted(Limits.NESTING));
    } catch (JsonProcessingException e) {
      throw graph.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "not valid JSON: "
              + e.getOriginalMessage().replaceAll("(?s)( \\(start marker| \\(for |\\n).*", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Whether 'graph' holds the lists. Beside lists at the top, it holds only attributes, of any
   * name.
   */
  private static boolean isWrapped(String text) throws IOException {
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        if (json.nextToken().isStructStart() && key.matches("(?i)nodes|links|edges|elements")) {
          return false;
        }
        json.skipChildren();
      }
      return true;
    }
  }

  private void document() throws IOException {
    // More than one value is JSON Lines, with a link on each line.
    for (int values = 0; json.nextToken() != null; values++) {
      if (values > 0 && linksKey != null) {
        throw graph.error(line(), "more follows the end of the graph; keep one graph in a file");
      }
      if (json.currentToken() == JsonToken.START_ARRAY) {
        links("links");
      } else {
        Map<String, String> rest = container();
        if (linksKey == null && source(rest) != null) {
          link(rest);
        }
      }
    }
    if (linksKey == null && ends.isEmpty() && graph.nodes() == 0 && isNeighbourMap()) {
      neighbourMap.forEach((node, others) -> graph.node(node));
      neighbourMap.forEach(
          (node, others) ->
              others.forEach(
                  (other, weight) -> graph.edge(graph.node(node), graph.node(other), weight)));
      return;
    }
    if (linksKey == null && ends.isEmpty() && graph.nodes() != 1) {
      throw graph.error("this JSON has no list of 'links' or 'edges'");
    }
    resolve();
  }

  private boolean isNeighbourMap() {
    return neighbourMap.size() > 1
        && neighbourMap.values().stream()
            .allMatch(others -> neighbourMap.keySet().containsAll(others.keySet()));
  }

  /** Reads an object that may hold the lists, and returns its other values. */
  private Map<String, String> container() throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw graph.error(line(), "expected an object with 'nodes' and 'links'");
    }
    Map<String, String> rest = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = key();
      JsonToken value = json.nextToken();
      boolean list = value == JsonToken.START_ARRAY;
      if (value.isScalarValue()) {
        putScalar(rest, key);
      } else if (key.equals("nodes") || key.equals("vertices")) {
        nodes(list);
      } else if (list && List.of("links", "edges", "elements", "adjacency").contains(key)) {
        links(key);
      } else if (!list && ((wrapped && key.equals("graph")) || key.equals("elements"))) {
        container();
      } else if (wrapped) {
        neighbourMap.put(json.getParsingContext().getParent().getCurrentName(), neighbours(list));
      } else {
        json.skipChildren();
      }
    }
    directed |= "true".equalsIgnoreCase(rest.get("directed"));
    return rest;
  }

  private void nodes(boolean list) throws IOException {
    while (!json.nextToken().isStructEnd()) {
      String id = list ? null : json.currentName();
      if (!list) {
        json.nextToken();
      }
      Map<String, String> values =
          json.currentToken() == JsonToken.START_OBJECT
              ? fields()
              : new HashMap<>(Map.of("id", reference()));
      if (id != null) {
        values.put("id", id);
      }
      node(values);
    }
  }

  private void node(Map<String, String> values) {
    String id = values.getOrDefault("id", values.get("key"));
    nameless |= id == null;
    int node = graph.declare(id == null ? Integer.toString(graph.nodes()) : id, line());
    graph.describe(node, values);
    Matcher pair = Pattern.compile("\\[([^,]+),([^,\\]]+)").matcher(values.getOrDefault("pos", ""));
    if (pair.lookingAt()) {
      graph.place(node, pair.group(1), pair.group(2));
    }
  }

  private void links(String key) throws IOException {
    if (linksKey != null && !ends.isEmpty()) {
      if (json.nextToken() == JsonToken.END_ARRAY) {
        return;
      }
      throw graph.error(
          line(), "there are two lists of links, '" + linksKey + "' and '" + key + "'; keep one");
    }
    linksKey = key;
    List<List<String>> lists = new ArrayList<>();
    for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
      if (json.currentToken() == JsonToken.START_OBJECT) {
        Map<String, String> values = fields();
        if (key.equals("elements") && source(values) == null) {
          node(values);
        } else {
          link(values);
        }
      } else if (json.currentToken() != JsonToken.START_ARRAY) {
        throw graph.error(line(), "a link must be an object with 'source' and 'target', or a pair");
      } else if (key.equals("adjacency")) {
        neighbours(index);
      } else {
        List<String> items = pair();
        if (lists.size() < PAIRS_JUDGED) {
          lists.add(items);
        }
      }
    }
    requirePairs(lists, key);
  }

  /** Adds a link given as two ends and perhaps a weight or attributes, and returns its values. */
  private List<String> pair() throws IOException {
    List<String> items = new ArrayList<>();
    String weight = null;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (items.size() > 1 && json.currentToken() == JsonToken.START_OBJECT) {
        weight = GraphBuilder.weightIn(fields());
      } else {
        items.add(reference());
      }
    }
    add(
        WordLines.word(items, 0),
        WordLines.word(items, 1),
        weight == null && items.size() == 3 ? items.get(2) : weight);
    return items;
  }

  /** A list of sources and one of targets, a matrix, or lists of neighbours would pass as pairs. */
  private void requirePairs(List<List<String>> lists, String key) {
    Set<String> nodes = new HashSet<>();
    lists.forEach(items -> nodes.addAll(items.subList(0, 2)));
    List<String> extras = lists.stream().flatMap(items -> items.stream().skip(2)).toList();
    boolean ragged = lists.stream().map(List::size).distinct().count() > 1;
    boolean sideBySide = lists.size() == 2 && (extras.size() > 2 || nodes.containsAll(extras));
    boolean matrix = lists.size() > 2 && nodes.size() < 3 && lists.get(0).size() == lists.size();
    if (!extras.isEmpty()
        && (sideBySide || matrix || (ragged && extras.stream().anyMatch(nodes::contains)))) {
      throw graph.error(
          line(),
          "'%s' looks like %s, not a list of pairs; write each link as [source, target]"
              .formatted(
                  key,
                  sideBySide
                      ? "a row of sources and a row of targets"
                      : matrix ? "a matrix" : "lists of neighbours"));
    }
  }

  /**
   * NetworkX's adjacency data: for each node in turn, a list of objects that name its neighbours.
   */
  private void neighbours(int index) throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (index >= graph.nodes() || json.currentToken() != JsonToken.START_OBJECT) {
        throw graph.error(
            line(),
            "'adjacency' must follow 'nodes' and hold, for each node, a list of objects with an 'id'");
      }
      Map<String, String> values = fields();
      graph.edge(index, graph.node(values.getOrDefault("id", "")), GraphBuilder.weightIn(values));
    }
  }

  private static @Nullable String source(Map<String, String> values) {
    return values.getOrDefault("source", values.getOrDefault("from", values.get("src")));
  }

  private void link(Map<String, String> values) {
    add(
        source(values),
        values.getOrDefault("target", values.getOrDefault("to", values.get("dst"))),
        GraphBuilder.weightIn(values));
  }

  private void add(@Nullable String from, @Nullable String to, @Nullable String weight) {
    if (from == null || to == null || from.isBlank() || to.isBlank()) {
      throw graph.error(line(), "a link lacks its source or its target");
    }
    Limits.require(graph.file, ends.size() / 2, "links or more", 2L * Limits.EDGES);
    // Only whether it is 0 matters.
    weights.add(weight == null ? null : GraphBuilder.isZero(weight) ? "0" : "1");
    ends.add(shared.computeIfAbsent(from, end -> end));
    ends.add(shared.computeIfAbsent(to, end -> end));
  }

  /**
   * Ends are ids; failing that names, or positions in the list of nodes, as older D3 files have
   * them.
   */
  private void resolve() {
    int nodes = graph.nodes();
    Map<String, Integer> other = new HashMap<>();
    if (nodes > 0 && !shared.keySet().stream().allMatch(graph::has)) {
      for (int node = 0; node < nodes; node++) {
        other.put(graph.labels().get(node), node);
      }
      if (!nameless || other.size() < nodes || !other.keySet().containsAll(shared.keySet())) {
        other.clear();
        for (int node = 0; node < nodes; node++) {
          other.put(Integer.toString(node), node);
        }
        if (other.keySet().containsAll(shared.keySet())) {
          graph.note(
              "the links' ends are not ids, and were read as positions in the list of nodes, from 0");
        } else {
          other.clear();
        }
      }
    }
    for (int at = 0; at < ends.size(); at += 2) {
      graph.edge(index(ends.get(at), other), index(ends.get(at + 1), other), weights.get(at / 2));
    }
    graph.countDirected(directed ? ends.size() / 2 : 0);
  }

  private int index(String end, Map<String, Integer> other) {
    Integer known = other.get(end);
    return known != null ? known : graph.node(end);
  }

  /**
   * An object's values under lower-case keys, with those of its 'data' and its position drawn in.
   */
  private Map<String, String> fields() throws IOException {
    Map<String, String> values = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = key();
      JsonToken value = json.nextToken();
      if (value.isScalarValue()) {
        putScalar(values, key);
      } else if (value == JsonToken.START_OBJECT
          && List.of("data", "attributes", "position").contains(key)) {
        fields().forEach(values::putIfAbsent);
      } else if (List.of("id", "source", "target", "pos").contains(key)) {
        values.put(key, reference());
      } else {
        json.skipChildren();
      }
    }
    return values;
  }

  private void putScalar(Map<String, String> values, String key) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_NULL
        && values.put(key, reference()) != null
        && (key.equals("source") || key.equals("target"))) {
      throw graph.error(line(), "duplicate key '" + key + "' in one link");
    }
  }

  /** A value that names a node: a scalar, a tuple such as [0, 1], or the node's whole object. */
  private String reference() throws IOException {
    return switch (json.currentToken()) {
      case START_ARRAY -> items().toString();
      case START_OBJECT -> {
        Map<String, String> node = fields();
        yield node.getOrDefault("id", node.getOrDefault("index", node.getOrDefault("name", "")));
      }
      case VALUE_NUMBER_FLOAT -> NodeNames.canonical(json.getText());
      case VALUE_NULL -> "";
      default -> json.getText();
    };
  }

  private List<String> items() throws IOException {
    List<String> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(reference());
    }
    return items;
  }

  /** A list of a node's neighbours, or an object from each to its weight or its attributes. */
  private Map<String, @Nullable String> neighbours(boolean list) throws IOException {
    Map<String, @Nullable String> others = new LinkedHashMap<>();
    if (list) {
      items().forEach(other -> others.put(other, null));
      return others;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String other = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT) {
        others.put(other, GraphBuilder.weightIn(fields()));
      } else if (value != JsonToken.VALUE_NULL && !(value.isNumeric() && json.isNaN())) {
        others.put(other, value.isScalarValue() ? json.getText() : null);
        json.skipChildren();
      }
    }
    return others;
  }

  private String key() throws IOException {
    return json.currentName().strip().toLowerCase(Locale.ROOT);
  }

  private int line() {
    return json.currentLocation().getLineNr();
  }
}
