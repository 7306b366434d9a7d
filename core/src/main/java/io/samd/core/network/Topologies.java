package io.samd.core.network;

import io.samd.core.InputException;
import io.samd.core.read.network.TopologyFile;
import io.samd.core.read.text.DelimitedText;
import io.samd.core.read.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads topology files: GraphML, GML, DOT, node-link JSON, Matrix Market, edge lists and matrices.
 */
public final class Topologies {
  private Topologies() {}

  /**
   * The simple graph in the file, whose format is told from its content. It may be disconnected.
   *
   * @param notes receives a line for whatever was dropped or assumed
   * @throws InputException if the file is missing, damaged or ambiguous
   */
  public static Topology read(Path file, Consumer<String> notes) {
    TopologyFile read = TopologyFile.parse(TextFile.read(file), file.toString(), null, null, null);
    read.notes().forEach(notes);
    return new Topology(read.graph());
  }

  /** The file's graph if it is connected, or its largest component if that was asked for. */
  static Topology connected(TopologyFile read, String name, boolean largest, List<String> notes) {
    Topology graph = new Topology(read.graph());
    Components components = new Components(graph);
    if (components.count() == 1) {
      return graph;
    }
    if (!largest) {
      throw new InputException(
          "%s is disconnected: %s; the smallest holds %s\n%s"
              .formatted(
                  name,
                  components.describe(),
                  DelimitedText.quote(graph.label(components.inSmallest())),
                  read.remedy().get()));
    }
    int[] kept = components.largest();
    notes.add(
        "%s: kept %s of %s nodes, the largest of %s"
            .formatted(name, kept.length, graph.nodes(), components.describe()));
    return new Topology(read.graph().restrictedTo(kept));
  }
}
