package io.samd.verify.audit;

import io.samd.verify.Verdict;
import io.samd.verify.claim.Claim;

/**
 * A claim to audit, with where and how hard to look.
 *
 * @param documented the verdict that the manual gives it
 */
record Target(Claim claim, StudySpace space, Effort effort, Verdict documented) {}
