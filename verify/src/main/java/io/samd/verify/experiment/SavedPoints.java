package io.samd.verify.experiment;

import com.fasterxml.jackson.databind.DeserializationFeature;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.Release;
import io.samd.core.io.AtomicFiles;
import io.samd.core.io.Json;
import io.samd.core.sim.Summary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The finished part of a long run, kept in a file so that the same command can go on from it.
 *
 * <p>The file is named by a fingerprint of the study and of the files it reads, and holds that
 * fingerprint and samd's version. So nothing saved by another study or release is ever used.
 */
@Internal
public final class SavedPoints {
  /** The trials so far of one scheme at one point, and the step they used. */
  record Point(double step, Summary summary) {}

  record Contents(int formatVersion, String samd, String study, Map<Integer, Point> points) {}

  private static final long SAVE_EVERY_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final @Nullable Path file;
  private final String fingerprint;
  private final Consumer<String> notes;
  private final Map<Integer, Point> points = new TreeMap<>();
  private boolean writable = true;
  private long lastSave = System.nanoTime();

  private SavedPoints(@Nullable Path file, String fingerprint, Consumer<String> notes) {
    this.file = file;
    this.fingerprint = fingerprint;
    this.notes = notes;
  }

  /** Keeps nothing. */
  public static SavedPoints none() {
    return new SavedPoints(null, "", note -> {});
  }

  /**
   * What this folder holds for the work that {@code identity} spells out; {@code notes} hears of a
   * resumption and of any trouble.
   */
  public static SavedPoints in(Path folder, String identity, Consumer<String> notes) {
    String fingerprint =
        UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString();
    Path file = folder.resolve(fingerprint + ".json");
    SavedPoints saved = new SavedPoints(file, fingerprint, notes);
    if (Files.exists(file)) {
      saved.load(file);
    }
    return saved;
  }

  private void load(Path from) {
    try {
      Contents contents =
          Json.MAPPER
              .readerFor(Contents.class)
              .with(
                  DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                  DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
              .readValue(from.toFile());
      if (contents == null
          || contents.formatVersion() != Release.FORMAT_VERSION
          || !contents.samd().equals(Release.VERSION)
          || !contents.study().equals(fingerprint)) {
        notes.accept(
            "starting over: " + from + " was saved by another study or another version of samd");
        return;
      }
      points.putAll(contents.points());
      long trials = points.values().stream().mapToLong(point -> point.summary().trials()).sum();
      notes.accept("resuming: " + Numbers.count(trials) + " trials were saved in " + from);
    } catch (IOException e) {
      notes.accept("starting over: the saved points in " + from + " cannot be read");
    }
  }

  /** The step that this entry's saved trials used, which spares a second search for it. */
  Optional<Double> step(int entry) {
    return Optional.ofNullable(points.get(entry)).map(Point::step);
  }

  public Summary trials(int entry) {
    return points.containsKey(entry) ? points.get(entry).summary() : Summary.EMPTY;
  }

  /** Saves an entry's trials so far if it is {@code due}, and otherwise every few seconds. */
  public void offer(int entry, double step, Summary sofar, boolean due) {
    if (due || System.nanoTime() - lastSave > SAVE_EVERY_NANOS) {
      points.put(entry, new Point(step, sofar));
      save();
      lastSave = System.nanoTime();
    }
  }

  private void save() {
    if (file == null || !writable) {
      return;
    }
    try {
      AtomicFiles.write(
          file,
          Json.versioned(
              new Contents(Release.FORMAT_VERSION, Release.VERSION, fingerprint, points)));
    } catch (InputException e) {
      writable = false;
      notes.accept("this run cannot be resumed if it is interrupted: " + e.getMessage());
    }
  }

  /** To be called once the results are safe elsewhere. */
  public void discard() {
    points.clear();
    if (file != null && !file.toFile().delete() && Files.exists(file)) {
      notes.accept("could not remove " + file);
    }
  }
}
