package io.samd.core.study;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import io.samd.core.io.Spelling;
import io.samd.core.read.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A user's claim that E[observe] ≤ bound.
 *
 * @param when a side condition, outside which the claim says nothing
 * @param where the file and line
 */
@Internal
public record ClaimSpec(
    String name, Observable observe, String bound, @Nullable String when, String where) {
  /** A claim with the values of the further keys that its reader allowed. */
  @Internal
  public record Extended(ClaimSpec claim, Map<String, YamlNode> extras) {}

  /**
   * Reads a list of claims, in a study or in a file of its own, each of which may also have {@code
   * extraKeys}.
   */
  public static List<Extended> readAll(YamlNode list, Collection<String> extraKeys) {
    List<String> known = new ArrayList<>(StudyFormat.CLAIM.parts().keySet());
    known.addAll(extraKeys);
    Map<String, Extended> claims = new LinkedHashMap<>();
    for (YamlNode item : list.items()) {
      Map<String, YamlNode> given = item.fields(known);
      JsonNode tree = StudyFormat.CLAIM.read(item, given);
      ClaimSpec claim =
          new ClaimSpec(
              tree.path("name").asText(),
              Objects.requireNonNull(
                  StudyFormat.named(Observable.values(), Observable::id, tree.path("observe"))),
              tree.path("bound").asText(),
              tree.path("when").textValue(),
              given.getOrDefault("bound", item).where());
      given.keySet().retainAll(extraKeys);
      if (claims.put(claim.name, new Extended(claim, given)) != null) {
        throw item.error("has the same name as an earlier claim, " + Spelling.quote(claim.name));
      }
    }
    return List.copyOf(claims.values());
  }
}
