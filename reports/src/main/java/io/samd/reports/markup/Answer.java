package io.samd.reports.markup;

import io.samd.core.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the questions that a report answers first. The terminal shows the same words.
 *
 * @param paste lines for the reader to copy into the study
 */
@Internal
public record Answer(
    String question, Tone tone, String headline, List<String> details, @Nullable String paste) {
  public Answer(String question, Tone tone, String headline, List<String> details) {
    this(question, tone, headline, details, null);
  }

  public static Answer of(String question, Tone tone, String headline, String... details) {
    return new Answer(question, tone, headline, List.of(details));
  }
}
