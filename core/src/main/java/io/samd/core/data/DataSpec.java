package io.samd.core.data;

import io.samd.core.Internal;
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
 */
@Internal
public record DataSpec(
    Path file,
    Loss loss,
    double l1,
    @Nullable String label,
    @Nullable String positive,
    List<String> ignore,
    List<String> categorical,
    List<String> missing,
    @Nullable Boolean header,
    boolean standardize,
    boolean intercept) {

  /** Whether numeric labels are amounts, and not the names of classes. */
  public boolean regression() {
    return loss == Loss.SQUARES && positive == null;
  }
}
