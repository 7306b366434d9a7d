package io.samd.reports.page;

import io.samd.core.Internal;
import io.samd.reports.markup.Answer;
import io.samd.reports.markup.Document;
import java.util.List;

/** What differs between the reports of a study, a sweep and an audit. */
@Internal
public interface ReportPage {
  /** What was studied, for a reader who has not seen the paper. */
  String introduction();

  /** The first screen. */
  List<Answer> answers();

  /** The same answers for a script, where each keeps the place that it had when it was released. */
  default List<Answer> answersAsReleased() {
    return answers();
  }

  /** The sections between the first screen and the one on reproducing it. */
  void write(Document document);
}
