package io.samd.reports.markup;

import io.samd.core.Internal;
import java.util.List;

/** One of the questions that a report answers first. The terminal shows the same words. */
@Internal
public record Answer(String question, Tone tone, String headline, List<String> details) {
  public static Answer of(String question, Tone tone, String headline, String... details) {
    return new Answer(question, tone, headline, List.of(details));
  }
}
