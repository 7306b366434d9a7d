package io.samd.reports.study;

import io.samd.bounds.answer.CheckResult;
import io.samd.bounds.formula.Symbol;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Scheme;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import io.samd.reports.page.FindingsSection;
import io.samd.reports.page.ReportPage;
import io.samd.reports.page.Words;
import io.samd.reports.results.StudyAnalysis;
import java.util.List;
import java.util.stream.IntStream;

/** The report of one configuration. */
@Internal
public final class StudyPage implements ReportPage {
  static final String GAP = "A node's gap is how much worse its answer is than the best possible.";

  private final StudyAnalysis study;
  private final Outlook outlook;

  public StudyPage(StudyAnalysis study) {
    this.study = study;
    this.outlook = Outlook.of(study);
  }

  @Override
  public String introduction() {
    int nodes = study.network().nodes();
    CheckResult run = study.check();
    String samples = Words.count((long) study.value(Symbol.SAMPLES), "sample");
    boolean talking =
        nodes > 1 && Words.schemeNamed(run.algorithm()).map(Scheme::networked).orElse(true);
    return (nodes == 1
            ? "One node has a stream of " + samples + ". It runs "
            : Numbers.count(nodes) + " nodes each have a stream of " + samples + ". They learn by ")
        + study.scheme()
        + ", with a step after every "
        + (run.batch() == 1 ? "sample" : Words.count(run.batch(), "sample"))
        + (talking ? " and " + Words.count(run.rounds(), "round") + " of messages. " : ". ")
        + IdealSection.departures(study)
        + GAP;
  }

  @Override
  public List<Answer> answers() {
    TheoryAnswers theory = new TheoryAnswers(study);
    return List.of(
        ErrorAnswer.of(outlook),
        ChangeAdvice.of(outlook, study),
        theory.optimality(),
        theory.guarantee(),
        FailureAnswer.of(outlook, study.findings()));
  }

  @Override
  public List<Answer> answersAsReleased() {
    return asReleased(answers());
  }

  /** Order-optimality, the guarantee, the change and the failures, and then the error. */
  static List<Answer> asReleased(List<Answer> firstScreen) {
    return IntStream.of(2, 3, 1, 4, 0).mapToObj(firstScreen::get).toList();
  }

  @Override
  public void write(Document document) {
    ExpectedSection.write(document, outlook);
    IdealSection.write(document, study);
    if (study.comparison() != null) {
      ComparisonSection.write(document, study.comparison());
    }
    NetworkSection.write(
        document, study.network(), study.drawing(), study.course(), study.check().rounds());
    ConditionsSection.write(document, study.check());
    new ConvergenceSection(study.course(), study.network().nodes(), study.findings())
        .write(document, study.brokenAssumptions());
    OverheadSection.write(document, study);
    FindingsSection.write(document, study.findings());
    FormulasSection.write(document, study);
  }
}
