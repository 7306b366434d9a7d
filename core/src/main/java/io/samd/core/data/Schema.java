package io.samd.core.data;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file's rows stand for.
 *
 * @param features a serialisable list
 * @param positive the class whose label is +1; null where labels are amounts
 * @param sparse whether the rows are mostly zeros that centring must not fill in
 */
@Internal
public record Schema(
    List<Feature> features, String label, @Nullable String positive, boolean sparse)
    implements Serializable {}
