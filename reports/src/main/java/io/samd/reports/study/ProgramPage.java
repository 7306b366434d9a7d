package io.samd.reports.study;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import io.samd.reports.markup.Tone;
import io.samd.reports.page.FindingsSection;
import io.samd.reports.page.ReportPage;
import io.samd.reports.page.Words;
import io.samd.reports.results.ProgramAnalysis;
import io.samd.verify.Finding;
import io.samd.verify.Origin;
import io.samd.verify.claim.Verification;
import io.samd.verify.experiment.SchemeResult;
import java.util.List;

/** The report of a user's program, to which no built-in scheme's bound is lent. */
@Internal
public final class ProgramPage implements ReportPage {
  private final ProgramAnalysis program;
  private final SchemeResult run;
  private final Outlook outlook;

  public ProgramPage(ProgramAnalysis program) {
    this.program = program;
    this.run = program.comparison().results().get(0);
    this.outlook = Outlook.of(program);
  }

  @Override
  public String introduction() {
    return "The program “"
        + program.name()
        + "” ran on "
        + Words.count(run.nodes(), "node")
        + ", each with a stream of "
        + Words.count(run.samples(), "sample")
        + ". It was given the study's batch of "
        + Numbers.count(run.batch())
        + ", its "
        + Words.count(run.rounds(), "round")
        + " and its step. "
        + StudyPage.GAP;
  }

  @Override
  public List<Answer> answers() {
    return List.of(
        ErrorAnswer.of(outlook),
        ChangeAdvice.ofProgram(outlook),
        Answer.of(
            TheoryAnswers.OPTIMAL,
            Tone.NEUTRAL,
            "No theorem says",
            "The paper's Corollaries 1 and 2 and samd's conditions are for built-in schemes, and not for your program."),
        claims(),
        FailureAnswer.of(outlook, program.findings()));
  }

  @Override
  public List<Answer> answersAsReleased() {
    return StudyPage.asReleased(answers());
  }

  private Answer claims() {
    List<Finding> own =
        program.findings().stream().filter(finding -> finding.origin() == Origin.USER).toList();
    return Answer.of(
        TheoryAnswers.GUARANTEED,
        Tone.NEUTRAL,
        "Nothing by samd",
        "No built-in bound covers your program.",
        own.isEmpty()
            ? "To test a bound of your own, add it to the study's claims."
            : "Your own were tested. " + Verification.summary(own));
  }

  @Override
  public void write(Document document) {
    ExpectedSection.write(document, outlook);
    ComparisonSection.write(document, program.comparison());
    NetworkSection.write(
        document, program.network(), program.drawing(), program.course(), run.rounds());
    new ConvergenceSection(program.course(), run.nodes(), List.of()).write(document, List.of());
    FindingsSection.write(document, program.findings());
  }
}
