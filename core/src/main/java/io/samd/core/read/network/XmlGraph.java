package io.samd.core.read.network;

import io.samd.core.InputException;
import io.samd.core.read.text.DelimitedText;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * GraphML, and GEXF, XGMML and SNDlib, which name nodes and edges alike. No DTD or entity is ever
 * loaded.
 */
final class XmlGraph {
  private static final List<String> TIMES =
      List.of("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");

  private final XMLStreamReader xml;
  private final GraphBuilder graph;
  private final Map<String, String> keyNames = new HashMap<>();
  private final int linesAbove;
  private int graphs;
  private boolean sndlib;
  private @Nullable String defaultWeight;

  private XmlGraph(XMLStreamReader xml, GraphBuilder graph, int linesAbove) {
    this.xml = xml;
    this.graph = graph;
    this.linesAbove = linesAbove;
  }

  static void read(String text, GraphBuilder graph) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    String body = withoutDoctype(text.stripLeading(), graph);
    int linesAbove =
        (int) text.chars().takeWhile(Character::isWhitespace).filter(c -> c == '\n').count();
    try {
      new XmlGraph(factory.createXMLStreamReader(new StringReader(body)), graph, linesAbove)
          .document();
    } catch (XMLStreamException e) {
      throw graph.error(
          linesAbove + (e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber())),
          "not well-formed XML: "
              + String.valueOf(e.getMessage())
                  .replaceAll("(?s).*Message: ", "")
                  .replace('\n', ' '));
    }
  }

  /**
   * The JDK's parser drops a DTD's entities in silence, and prints to the console if a DTD is
   * damaged.
   */
  private static String withoutDoctype(String text, GraphBuilder graph) {
    Matcher doctype = Pattern.compile("<!DOCTYPE[^>\\[]*+(>)?|<(?![?!])").matcher(text);
    if (!doctype.find() || doctype.group().length() == 1) {
      return text;
    }
    if (doctype.group(1) == null) {
      throw new InputException(
          graph.file
              + " declares entities or a DTD of its own, which samd never loads; remove its DOCTYPE");
    }
    return text.substring(0, doctype.start())
        + doctype.group().replaceAll("[^\\n]", "")
        + text.substring(doctype.end());
  }

  private void document() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        sndlib = tag().equals("network");
        if (!sndlib && !List.of("graphml", "gexf", "graph").contains(tag())) {
          throw graph.error(
              line(),
              "this XML is not GraphML, GEXF or SNDlib: it starts with "
                  + DelimitedText.quote(tag()));
        }
        structure(1, -1, false, new HashMap<>());
      }
    }
  }

  /**
   * Reads the current element. {@code owner} is the node around it, and {@code values} are that
   * node's or edge's.
   */
  private void structure(int depth, int owner, boolean directed, Map<String, String> values)
      throws XMLStreamException {
    graph.requireDepth(depth, line());
    Map<String, String> attributes = attributes();
    switch (tag()) {
      case "key" -> {
        String name = attributes.getOrDefault("attr.name", "").toLowerCase(Locale.ROOT);
        keyNames.put(attributes.getOrDefault("id", ""), name);
        children(depth, owner, directed, attributes);
        if (name.equals("weight") && !"node".equals(attributes.get("for"))) {
          defaultWeight = attributes.get("default");
        }
      }
      case "graph" -> {
        if (owner >= 0) {
          graph.group(owner);
        } else if (++graphs > 1) {
          throw graph.error(line(), "a second graph starts here; keep one graph in a file");
        }
        children(
            depth,
            owner,
            "directed"
                .equalsIgnoreCase(
                    attributes.getOrDefault("edgedefault", attributes.get("defaultedgetype"))),
            values);
      }
      case "nodes" -> {
        if (owner >= 0) {
          graph.group(owner);
        }
        children(depth, owner, directed, values);
      }
      case "node" -> {
        int node = graph.declare(attributes.get("id"), line());
        children(depth, node, directed, attributes);
        graph.describe(node, attributes);
      }
      case "edge" -> edge(depth, owner, directed, attributes);
      case "link" -> {
        if (sndlib) {
          edge(depth, owner, directed, attributes);
        } else {
          children(depth, owner, directed, values);
        }
      }
      case "source", "target", "x", "y", "default" ->
          values.putIfAbsent(tag(), content(depth, values));
      case "spell", "slice" -> values.put("start", content(depth, values));
      case "att" -> {
        if ("weight".equalsIgnoreCase(attributes.get("name"))) {
          values.put("weight", attributes.getOrDefault("value", ""));
        }
        children(depth, owner, directed, values);
      }
      case "hyperedge" ->
          throw graph.error(
              line(), "a hyperedge joins more than two nodes; list its links as edges");
      case "data" -> {
        String key = attributes.getOrDefault("key", "");
        values.put(keyNames.getOrDefault(key, key), content(depth, values));
      }
      case "position", "graphics" -> content(depth, values);
      default -> children(depth, owner, directed, values);
    }
  }

  private void edge(int depth, int owner, boolean directed, Map<String, String> values)
      throws XMLStreamException {
    int line = line();
    String own = values.getOrDefault("directed", values.get("type"));
    graph.countDirected((own == null ? directed : own.matches("(?i)true|directed")) ? 1 : 0);
    String source = values.get("source");
    String target = values.get("target");
    children(depth, owner, directed, values);
    // An attribute of the user's own may be called source, too.
    graph.edge(
        sndlib ? values.get("source") : source,
        sndlib ? values.get("target") : target,
        values.getOrDefault("weight", defaultWeight),
        line);
    if (TIMES.stream().anyMatch(values::containsKey)) {
      graph.countTimed();
    }
  }

  private void children(int depth, int owner, boolean directed, Map<String, String> values)
      throws XMLStreamException {
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        structure(depth + 1, owner, directed, values);
      }
    }
  }

  /**
   * The element's own text. yEd and Gephi keep a node's label and position in elements inside it.
   */
  private String content(int depth, Map<String, String> values) throws XMLStreamException {
    graph.requireDepth(depth, line());
    String tag = tag();
    if (tag.equals("geometry") || tag.equals("position") || tag.equals("graphics")) {
      Map<String, String> place = attributes();
      place.keySet().retainAll(List.of("x", "y"));
      place.forEach(values::putIfAbsent);
    }
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        content(depth + 1, values);
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    if (tag.equals("nodelabel")) {
      values.putIfAbsent("label", text.toString());
    }
    return text.toString();
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(
          xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
    }
    return attributes;
  }

  private String tag() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  private int line() {
    return linesAbove + xml.getLocation().getLineNumber();
  }
}
