package io.samd.core;

import java.util.Objects;

/** Which samd this is. */
@Internal
public final class Release {
  /** The version in the jar's manifest. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          Release.class.getPackage().getImplementationVersion(), "unpackaged");

  /** The {@code formatVersion} of every JSON file and output. */
  public static final int FORMAT_VERSION = 1;

  private Release() {}
}
