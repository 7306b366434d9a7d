package io.samd.reports.results;

import io.samd.core.Internal;
import io.samd.verify.audit.AuditResult;
import io.samd.verify.experiment.SimulationResult;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a report shows. Exactly one of {@code study}, {@code program}, {@code sweep} and {@code
 * audit} is there.
 *
 * @param warnings what is doubtful about the study's settings, a sentence each
 * @param notes what was dropped or assumed in reading its files
 */
@Internal
public record Results(
    String title,
    Provenance provenance,
    List<String> warnings,
    List<String> notes,
    @Nullable StudyAnalysis study,
    @Nullable ProgramAnalysis program,
    @Nullable SimulationResult sweep,
    @Nullable AuditResult audit) {

  public Results {
    if (Stream.of(study, program, sweep, audit).filter(Objects::nonNull).count() != 1
        || (sweep != null && sweep.results().isEmpty())) {
      throw new IllegalArgumentException("results hold one study, program, sweep or audit");
    }
  }

  /** An audit's results; {@code arguments} are the words after {@code samd} that repeat it. */
  public static Results ofAudit(AuditResult audit, List<String> arguments) {
    return new Results(
        "Audit of the claims",
        Provenance.of(audit.seed(), arguments, null),
        List.of(),
        List.of(),
        null,
        null,
        null,
        audit);
  }
}
