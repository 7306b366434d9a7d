package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.formula.Symbol;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Scheme;
import io.samd.verify.search.Genes;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;

/** A generated study's stream and algorithm. */
final class GeneratedSchedule {
  /** On a bounded domain a p-norm's prox mapping is a search, so its runs are short. */
  private static final Range FEW_UPDATES = new Range(1, 4);

  private static final double SHORTEST_STEP = 1e-4;

  /** A wide search goes down to steps whose sum is this share of α/L. */
  private static final double SHORTEST_TOTAL = 0.01;

  private static final Pattern GAMMA = Pattern.compile("\\bgamma\\b|γ");

  private final StudySpace space;
  private final Genes genes;
  private final Circumstances given;
  private final Scheme scheme;
  private final long samples;
  private final double ratio;
  private final long batch;
  private final long rounds;
  private final double step;

  GeneratedSchedule(
      StudySpace space, Genes genes, Circumstances given, int nodes, double stepUnit) {
    this.space = space;
    this.genes = genes;
    this.given = given;
    scheme = StudyDial.SCHEME.choose(genes, space.schemes);
    Reach reach = space.reach;
    long size = space.whole(Symbol.BATCH, reach.batch(), StudyDial.BATCH, genes);
    long wanted = space.whole(Symbol.ROUNDS, reach.rounds(), StudyDial.ROUNDS, genes);
    boolean searchedProx =
        given.mirror().equals("p-norm") && !(reach.wide() && given.domain().equals("unbounded"));
    Range lengths = searchedProx ? FEW_UPDATES : reach.updates();
    long updates =
        Math.min(
            space.whole(Symbol.UPDATES, lengths, StudyDial.UPDATES, genes),
            (long) (StudySpace.MOST_NODE_UPDATES / nodes));
    boolean freeBatch = !space.ranges.containsKey(Symbol.BATCH);
    Range ratios = space.ranges.get(Symbol.RATIO);
    double heldRatio = ratios == null ? 0 : ratios.at(StudyDial.RATIO.signed(genes));
    if (ratios != null && freeBatch) {
      size = Math.max(size, DataStream.of(1, heldRatio).leastBatch(scheme, wanted));
    }
    if (space.ranges.containsKey(Symbol.SAMPLES)) {
      samples = space.whole(Symbol.SAMPLES, lengths, StudyDial.SAMPLES, genes);
      batch = freeBatch ? Math.max(1, samples / updates) : size;
    } else {
      samples = size * updates;
      batch = size;
    }
    ratio = ratios == null ? ratioFor(wanted) : heldRatio;
    rounds = Math.max(1, Math.min(wanted, DataStream.of(1, ratio).mostRounds(scheme, batch)));
    step = step(stepUnit);
  }

  private double ratioFor(long wanted) {
    double sent = (double) wanted * Math.max(1, scheme.definition().vectors());
    int spare = StudyDial.RATIO.choose(genes, List.of(1, 1, 1, 2, 10));
    return Range.round(sent / (double) batch * spare, 3, RoundingMode.UP);
  }

  /** The dial's 0 is the paper's limit α/(2L), exactly, so that a condition can ask for it. */
  private double step(double unit) {
    double dial = StudyDial.STEP.signed(genes);
    Range held = space.ranges.get(Symbol.STEP);
    if (held != null) {
      return held.at(dial);
    }
    double shortest =
        space.reach.wide() ? Math.min(SHORTEST_STEP, SHORTEST_TOTAL / stepsInAll()) : SHORTEST_STEP;
    double end = dial > 0 && space.largestStep > 0.5 ? 2 * space.largestStep : shortest;
    double drawn = unit / 2 * Math.pow(end, Math.abs(dial));
    return dial == 0 ? drawn : Range.round(drawn, 3, RoundingMode.DOWN);
  }

  private long updates() {
    return Math.max(1, samples / batch);
  }

  /** Σ β_s, about. */
  private double stepsInAll() {
    return (double) updates() * scheme.definition().stepFactor((updates() + 1) / 2);
  }

  Strengths strengths(int nodes) {
    double used = (double) scheme.definition().samplesUsed(batch) * (double) updates();
    return Strengths.againstRun(genes, step * stepsInAll(), updates(), used * nodes);
  }

  void writeStream(ObjectNode stream) {
    stream.put("samples", samples).put("ratio", ratio);
  }

  void writeAlgorithm(ObjectNode algorithm) {
    algorithm.put("name", scheme.id()).put("batch", batch);
    if (scheme.networked()) {
      algorithm.put("rounds", rounds);
      if (given.consensus() != Protocol.PLAIN) {
        algorithm.put("consensus", given.consensus().id());
      }
    }
    String formula = StudyDial.STEP_RULE.choose(genes, space.steps);
    if (GAMMA.matcher(formula).matches()) {
      algorithm.put("step", step);
    } else {
      algorithm.put("step", GAMMA.matcher(formula).replaceAll("(" + step + ")"));
    }
    if (scheme.definition().averages()) {
      algorithm.put("averaging", StudyDial.AVERAGING.choose(genes, space.averagings).id());
    }
  }
}
