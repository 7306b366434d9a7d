package io.samd.verify.conform;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.JsonNode;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.sim.Run;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether an implementation or a log is a run of a built-in scheme.
 *
 * @param conforms false also when nothing was compared
 * @param cases how many runs were compared
 * @param skipped how many more the program declined
 * @param updates how many were compared, over all cases
 * @param covered what the compared cases reached, as a clause
 * @param cause a known fault that gives the very same run
 * @param witness a study that shows the difference again
 * @param spread of a log
 */
@Internal
public record Conformance(
    boolean conforms,
    String algorithm,
    double tolerance,
    int cases,
    int skipped,
    long updates,
    String covered,
    List<Group> groups,
    List<Skip> skips,
    @Nullable Difference difference,
    @Nullable String cause,
    @Nullable JsonNode witness,
    @Nullable LoggedSpread spread,
    List<String> notes) {
  /** The cases of one kind. {@code failed} says that one of them showed the difference. */
  @Internal
  public record Group(
      String kind, int cases, int skipped, boolean failed, @JsonIgnore @Nullable Duration time) {}

  @Internal
  public record Skip(String reason, int cases) {}

  static Conformance ofOneRun(
      String kind, RunComparison.Result result, @Nullable LoggedSpread spread, List<String> notes) {
    Run run = result.recording().run();
    Difference difference = result.difference();
    int cases = result.updates() > 0 ? 1 : 0;
    return new Conformance(
        difference == null && cases > 0,
        run.schedule().scheme().id(),
        result.recording().tolerance(),
        cases,
        0,
        result.updates(),
        "%s of the study's %s updates"
            .formatted(Numbers.count(result.updates()), Numbers.count(run.updates())),
        List.of(new Group(kind, cases, 0, difference != null, null)),
        List.of(),
        difference,
        difference == null || result.recording().length() == 0
            ? null
            : KnownFaults.cause(result.recording(), List.of()).orElse(null),
        null,
        spread,
        Stream.concat(notes.stream(), result.caveats().stream()).toList());
  }

  /** The first difference and its likely cause, in whole sentences; empty if there is none. */
  public String explanation() {
    return (difference == null ? "" : difference.description())
        + (cause == null ? "" : "\nLikely cause: " + cause + ".");
  }
}
