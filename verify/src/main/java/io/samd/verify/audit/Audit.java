package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.study.ClaimSpec;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.claim.Claim;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Workers;
import io.samd.verify.program.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Do claims hold over generated studies? The result depends on the seed and the effort, and not on
 * the threads.
 */
@Internal
public final class Audit {

  /** The share of δ for a claim that is no theorem's. It stays the same when a theorem is added. */
  private static final double FIXED_SHARE = 1.0 / 35;

  /** A program's updates go through a pipe, so its search gets this many times the work. */
  private static final int PROGRAM_WORK = 3;

  private final long seed;
  private final int effort;
  private final double falseAlarm;
  private final int threads;
  private final Progress progress;

  public Audit(long seed, int effort, double falseAlarm, int threads, Progress progress) {
    this.seed = seed;
    this.effort = Effort.requireFactor(effort);
    this.falseAlarm = Budget.upTo(1, falseAlarm).falseAlarm();
    this.threads = threads;
    this.progress = progress;
  }

  /** The paper's claims and samd's; with prefixes, only those whose ids start with one. */
  public AuditResult ofPaper(List<String> prefixes) {
    List<Target> all = Targets.all();
    List<Target> targets = only(all, prefixes);
    // Each claim keeps its share of δ, so that it gets the same finding when it is audited alone.
    List<Claim.About> subjects = all.stream().map(target -> target.claim().about()).toList();
    long theorems = subjects.stream().filter(Claim.About::needsRun).count();
    long others = subjects.stream().filter(Claim.About::sampled).count() - theorems;
    double ofTheorem = (1 - FIXED_SHARE * (double) others) / (double) theorems;
    List<Finding> findings =
        search(targets, null, claim -> claim.about().needsRun() ? ofTheorem : FIXED_SHARE);
    List<String> surprises = new ArrayList<>();
    for (int k = 0; k < targets.size(); k++) {
      surprise(findings.get(k), targets.get(k).documented()).ifPresent(surprises::add);
    }
    return result(findings, surprises, prefixes, all.size(), null);
  }

  /**
   * A user's claims. One that is refuted, or that no case could have broken, is a surprise.
   *
   * @param program the user's own, to run in place of the built-in algorithm
   * @param requireSupport whether a claim that stays undecided is a surprise too
   */
  public AuditResult of(
      ClaimsFile file, List<String> prefixes, @Nullable Program program, boolean requireSupport) {
    List<Target> targets =
        only(file.entries.stream().map(ClaimsFile.Entry::target).toList(), prefixes);
    List<Finding> findings = search(targets, program, claim -> 1.0 / file.entries.size());
    for (ClaimsFile.Entry entry : file.entries) {
      for (Finding finding : findings) {
        if (finding.claim().equals(entry.spec().name())
            && finding.witness() instanceof ObjectNode witness) {
          write(entry.spec(), witness.putArray("claims").addObject());
        }
      }
    }
    List<String> surprises =
        findings.stream()
            .filter(finding -> requireSupport || finding.verdict() != Verdict.INCONCLUSIVE)
            .flatMap(finding -> surprise(finding, Verdict.SUPPORTED).stream())
            .toList();
    return result(findings, surprises, prefixes, file.entries.size(), program);
  }

  private AuditResult result(
      List<Finding> findings,
      List<String> surprises,
      List<String> prefixes,
      int claims,
      @Nullable Program program) {
    return new AuditResult(
        seed,
        effort,
        falseAlarm,
        findings,
        surprises,
        findings.size() < claims ? new AuditResult.Only(prefixes, claims) : null,
        program == null ? null : program.name());
  }

  private static List<Target> only(List<Target> targets, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (targets.stream().noneMatch(target -> target.claim().id().startsWith(prefix))) {
        throw new InputException(
            "no claim's id starts with \""
                + prefix
                + "\"; they start with "
                + targets.stream()
                    .map(target -> target.claim().id().replaceFirst("/.*", ""))
                    .distinct()
                    .collect(Collectors.joining(", ")));
      }
    }
    return targets.stream()
        .filter(
            target ->
                prefixes.isEmpty() || prefixes.stream().anyMatch(target.claim().id()::startsWith))
        .toList();
  }

  private List<Finding> search(
      List<Target> targets, @Nullable Program program, ToDoubleFunction<Claim> share) {
    // jqwik runs one property at a time, so the climbs are spread among the claims that have none.
    List<Target> order = new ArrayList<>(targets);
    Collections.shuffle(order, new Random(0));
    AtomicInteger done = new AtomicInteger();
    progress.update("auditing", 0, targets.size());
    try (Workers workers = new Workers(Math.min(threads, targets.size()))) {
      List<Finding> findings =
          workers.map(
              order.size(),
              k -> {
                Target target = order.get(k);
                Finding finding =
                    new CounterexampleSearch(
                            target.claim(),
                            target.space(),
                            program,
                            target
                                .effort()
                                .times(effort)
                                .withWork(program == null ? 1 : PROGRAM_WORK),
                            seed,
                            falseAlarm * share.applyAsDouble(target.claim()))
                        .run(target.witness());
                synchronized (done) {
                  progress.update("auditing", done.incrementAndGet(), targets.size());
                }
                return finding;
              });
      return targets.stream().map(target -> findings.get(order.indexOf(target))).toList();
    }
  }

  static Optional<String> surprise(Finding finding, Verdict documented) {
    String is = finding.label() + " is " + finding.verdict().id();
    if (finding.verdict() == documented) {
      return finding.fails(false)
          ? Optional.of(is + ", and no known erratum explains it.")
          : Optional.empty();
    }
    if (finding.origin() == Origin.USER) {
      return Optional.of(
          is
              + (finding.verdict() == Verdict.REFUTED || finding.verdict() == Verdict.INCONCLUSIVE
                  ? "."
                  : " in every case, so nothing was checked."));
    }
    return Optional.of(is + ", but is documented as " + documented.id() + ".");
  }

  private static void write(ClaimSpec spec, ObjectNode claim) {
    claim.put("name", spec.name()).put("observe", spec.observe().id()).put("bound", spec.bound());
    if (spec.when() != null) {
      claim.put("when", spec.when());
    }
  }
}
