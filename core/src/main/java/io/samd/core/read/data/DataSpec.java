package io.samd.core.read.data;

import io.samd.core.Internal;
import io.samd.core.data.Loss;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a data set and what to fit to it. A column is a name or a number counted from 1.
 *
 * @param label the column to predict; null for the last
 * @param positive the label value of the positive class
 * @param missing marks for a missing value, beside the usual ones
 * @param header whether a table's first row names its columns; null to tell from the content
 * @param split null where every node sees all the rows
 */
@Internal
public record DataSpec(
    Path file,
    Loss loss,
    double l1,
    double l2,
    @Nullable String label,
    @Nullable String positive,
    List<String> ignore,
    List<String> categorical,
    List<String> missing,
    @Nullable Boolean header,
    boolean standardize,
    boolean intercept,
    @Nullable Split split,
    @Nullable Test test) {

  /** Which node sees each row. */
  public sealed interface Split {
    /** The node that a column names. */
    record ByColumn(String column) implements Split {}

    /**
     * Each node has its own mix of the labels; the smaller the concentration, the more they differ.
     */
    record Dirichlet(double concentration) implements Split {}

    /** In the order of their labels. */
    record Sorted() implements Split {}
  }

  /** The rows that are held out to score the models. */
  public sealed interface Test {
    /** A random share of the file's own. */
    record Share(double share) implements Test {}

    /** Those of a second file with the same columns. */
    record File(Path file) implements Test {}
  }

  /** Whether numeric labels are amounts, and not the names of classes. */
  boolean regression() {
    return loss == Loss.SQUARES && positive == null;
  }

  @Nullable String nodeColumn() {
    return split instanceof Split.ByColumn by ? by.column() : null;
  }
}
