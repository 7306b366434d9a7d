package io.samd.core.study;

import io.samd.core.InputException;
import io.samd.core.io.Limits;
import io.samd.core.io.Spelling;
import io.samd.core.read.yaml.YamlNode;
import io.samd.core.read.yaml.YamlNode.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts a value at a path such as {@code network.nodes}, {@code compare.0.step} or {@code
 * compare[0].step}.
 */
final class Edits {
  private Edits() {}

  static List<String> steps(String path, String where) {
    List<String> steps =
        Arrays.stream(path.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1))
            .map(String::strip)
            .toList();
    if (steps.contains("") || steps.size() > Limits.NESTING) {
      throw new InputException(
          where + ": " + Spelling.quote(path) + " is not a path of keys, such as network.nodes");
    }
    // The keys under a tie are paths themselves.
    if (steps.size() > 3
        && steps.get(0).equalsIgnoreCase("sweep")
        && steps.get(1).equalsIgnoreCase("tie")) {
      return List.of("sweep", "tie", String.join(".", steps.subList(2, steps.size())));
    }
    return steps;
  }

  /**
   * A null value removes what is at the path. An index one past the end of a list appends. Choosing
   * another family, kind or source drops the keys that belonged only to the old one.
   */
  static YamlNode set(YamlNode study, List<String> steps, YamlNode value) {
    return set(study, StudyFormat.STUDY, steps, value);
  }

  private static YamlNode set(YamlNode node, Shape shape, List<String> steps, YamlNode value) {
    if (steps.isEmpty()) {
      return value;
    }
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    boolean container = node.isList() || node.isMap();
    boolean list = container ? node.isList() : isIndex(step);
    List<YamlNode> children = new ArrayList<>(node.children());
    int index = list ? index(step, children.size(), value.where()) : position(step, children);
    boolean present = index < children.size();
    String key = list ? "0" : Spelling.match(step, shape.parts().keySet()).orElse(step);
    YamlNode child =
        set(
            present
                ? children.remove(index)
                : new YamlNode(Kind.BLANK, value.where(), "", List.of()),
            shape.parts().getOrDefault(key, Scalar.TEXT),
            rest,
            value);
    if (!list || child.kind() != Kind.NULL) {
      children.add(index, child.under(list ? "" : step, child.where()));
    }
    List<String> displaced = shape.displacedBy(key, child);
    children.removeIf(field -> Spelling.match(field.key(), displaced).isPresent());
    return new YamlNode(
        list ? Kind.LIST : Kind.MAP, container ? node.where() : value.where(), "", children);
  }

  static boolean isIndex(String step) {
    return step.matches("\\d{1,9}");
  }

  private static int index(String step, int size, String where) {
    if (!isIndex(step) || Integer.parseInt(step) > size) {
      throw new InputException(
          "%s: the list has %s items, counted from 0, so %s is not a place in it"
              .formatted(where, size, Spelling.quote(step)));
    }
    return Integer.parseInt(step);
  }

  private static int position(String step, List<YamlNode> fields) {
    List<String> keys = fields.stream().map(YamlNode::key).toList();
    return Spelling.match(step, keys).map(keys::indexOf).orElse(keys.size());
  }
}
