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

  List<Answer> answers();

  /** The sections between the first screen and the one on reproducing it. */
  void write(Document document);
}
