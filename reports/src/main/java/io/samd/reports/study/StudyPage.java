package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import io.samd.reports.page.FindingsSection;
import io.samd.reports.page.ReportPage;
import io.samd.reports.page.Words;
import io.samd.reports.results.StudyAnalysis;
import java.util.List;

/** The report of one configuration. */
@Internal
public final class StudyPage implements ReportPage {
  private final StudyAnalysis study;

  public StudyPage(StudyAnalysis study) {
    this.study = study;
  }

  @Override
  public String introduction() {
    int nodes = study.network().nodes();
    CheckResult run = study.check();
    String samples = Words.count((long) study.value(Symbol.SAMPLES), "sample");
    return (nodes == 1
            ? "One node learns from a stream of " + samples
            : Numbers.count(nodes)
                + " nodes learn together, each from its own stream of "
                + samples)
        + ", using "
        + study.scheme()
        + ": after every "
        + (run.batch() == 1 ? "sample" : Words.count(run.batch(), "sample"))
        + (nodes == 1
            ? " it takes a step."
            : " they exchange "
                + Words.count(run.rounds(), "round")
                + " of messages and take a step.")
        + " A node's gap is how much worse its answer is than the best possible. The run is judged by the bounds of Nokleby and Bajwa's paper, and by samd's own sharp ones.";
  }

  @Override
  public List<Answer> answers() {
    return new StudyAnswers(study).all();
  }

  @Override
  public void write(Document document) {
    NetworkSection.write(document, study.network(), study.drawing());
    ConditionsSection.write(document, study.check());
    ConvergenceSection.write(document, study);
    if (study.comparison() != null) {
      ComparisonSection.write(document, study.comparison());
    }
    OverheadSection.write(document, study);
    FindingsSection.write(document, study.findings());
    FormulasSection.write(document, study);
  }
}
