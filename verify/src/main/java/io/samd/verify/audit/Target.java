package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Claim;
import org.jspecify.annotations.Nullable;

/**
 * A claim to audit, with where and how hard to look.
 *
 * @param documented the verdict that the manual gives it
 * @param witness a study that is known to refute it
 */
record Target(
    Claim claim,
    StudySpace space,
    Effort effort,
    Verdict documented,
    @Nullable ObjectNode witness) {
  Target(Claim claim, StudySpace space, Effort effort, Verdict documented) {
    this(claim, space, effort, documented, null);
  }
}
