package io.samd.reports.results;

import io.samd.core.Internal;
import io.samd.core.Release;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What reproduces some results.
 *
 * @param command as a POSIX shell takes it
 * @param study as YAML, with its choices made; null for an audit
 */
@Internal
public record Provenance(String version, long seed, String command, @Nullable String study) {
  static Provenance of(long seed, List<String> arguments, @Nullable String study) {
    return new Provenance(
        Release.VERSION,
        seed,
        arguments.stream().map(Provenance::quoted).collect(Collectors.joining(" ", "samd ", "")),
        study);
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
