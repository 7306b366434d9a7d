package io.samd.core.read.data;

import io.samd.core.Numbers;
import io.samd.core.Seeds;
import io.samd.core.data.DataSet;
import io.samd.core.data.Encoding;
import io.samd.core.data.Examples;
import io.samd.core.data.Feature;
import io.samd.core.data.RowDealer;
import io.samd.core.data.Schema;
import io.samd.core.data.SparseRows;
import io.samd.core.io.Limits;
import io.samd.core.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Parts a file's rows into the nodes' and the held-out ones, and encodes all by the nodes' alone.
 */
final class DataSetBuilder {
  private final Source source;
  private final DataSpec spec;
  private final Network network;
  private final long seed;
  private final FileRows file;
  private List<Feature> features;
  private Examples training;
  private @Nullable Examples test;
  private int[] nodeOfRow;

  private DataSetBuilder(Source source, Network network, long seed) {
    this.source = source;
    this.network = network;
    this.seed = seed;
    spec = source.spec();
    file = FileRows.read(source, 2L * network.nodes());
    SparseRows rows = file.rows();
    if (rows.stored() == 0 && !spec.intercept()) {
      throw source.error(" has no feature that is not 0; it needs a column beside the label");
    }
    Limits.requireMemory(
        "fitting " + source.name(),
        200.0 * rows.columns()
            + 100.0 * rows.size()
            + (spec.split() == null ? 30.0 : 60.0) * rows.stored());
    if (spec.standardize() && file.sparse()) {
      source.note("the features were scaled but not centred, to keep the rows sparse");
    }
    features = file.features();
    training = new Examples(rows, file.labels().targets());
    nodeOfRow =
        spec.nodeColumn() == null
            ? new int[rows.size()]
            : NodeColumn.nodesOf(file.nodeCells(), network, source);
    NodeColumn.suggest(file.ids(), network, source);
  }

  static DataSet build(Source source, Network network, long seed) {
    return new DataSetBuilder(source, network, seed).build();
  }

  private DataSet build() {
    if (spec.test() instanceof DataSpec.Test.Share share) {
      holdOut(share.share());
    } else if (spec.test() instanceof DataSpec.Test.File second) {
      Source other = new Source(second.file(), spec, source.notes());
      FileRows rows = file.alike().apply(other).requireRows(other);
      test = new Examples(rows.rows(), rows.labels().targetsLike(file.labels()));
    }
    int[] starts = spec.split() == null ? new int[] {0, training.size()} : groupByNode();
    Schema schema =
        new Schema(features, file.labels().name(), file.labels().positive(), file.sparse());
    Encoding encoding = new Encoding(schema, training.rows(), spec.standardize(), spec.intercept());
    return new DataSet(
        encoding,
        training.withRows(encoding::encode),
        starts,
        test == null ? null : test.withRows(encoding::encode));
  }

  private void holdOut(double share) {
    BitSet held = RowDealer.holdOut(nodeOfRow, share, Seeds.heldOutRows(seed));
    if (held.isEmpty()) {
      throw source.error(
          " has too few rows to hold any out, since each node keeps one; remove test:");
    }
    int[] kept = IntStream.range(0, training.size()).filter(row -> !held.get(row)).toArray();
    Examples rest = training.select(kept);
    // A category that only held-out rows have is no feature.
    BitSet seen = new BitSet();
    for (int row = 0; row < rest.size(); row++) {
      rest.rows().visit(row, (column, value) -> seen.set(column));
    }
    int[] columns =
        IntStream.range(0, features.size())
            .filter(k -> seen.get(k) || features.get(k).numeric())
            .toArray();
    int[] places =
        IntStream.range(0, features.size()).map(k -> Arrays.binarySearch(columns, k)).toArray();
    UnaryOperator<SparseRows> narrowed = rows -> rows.withColumnsAt(places, columns.length);
    test = training.select(held.stream().toArray()).withRows(narrowed);
    training = rest.withRows(narrowed);
    nodeOfRow = Arrays.stream(kept).map(row -> nodeOfRow[row]).toArray();
    if (columns.length < features.size()) {
      features = Arrays.stream(columns).mapToObj(features::get).toList();
    }
  }

  /** Sorts the training rows by node, and returns where each node's start. */
  private int[] groupByNode() {
    int nodes = network.nodes();
    if (training.size() < nodes) {
      throw source.error(
          " has %s training rows, too few to split among %s nodes",
          Numbers.count(training.size()), Numbers.count(nodes));
    }
    if (spec.split() instanceof DataSpec.Split.Dirichlet dirichlet) {
      nodeOfRow =
          RowDealer.dirichlet(
              training.labels(), nodes, dirichlet.concentration(), Seeds.dealtRows(seed));
    } else if (spec.split() instanceof DataSpec.Split.Sorted) {
      nodeOfRow = RowDealer.sorted(training.labels(), nodes, Seeds.dealtRows(seed));
    }
    int[] starts = new int[nodes + 1];
    Arrays.stream(nodeOfRow).forEach(node -> starts[node + 1]++);
    for (int node = 0; node < nodes; node++) {
      starts[node + 1] += starts[node];
    }
    int[] next = starts.clone();
    int[] order = new int[nodeOfRow.length];
    for (int row = 0; row < order.length; row++) {
      order[next[nodeOfRow[row]]++] = row;
    }
    training = training.select(order);
    return starts;
  }
}
