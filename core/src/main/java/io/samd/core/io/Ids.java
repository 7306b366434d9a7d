package io.samd.core.io;

import io.samd.core.InputException;
import io.samd.core.Internal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The names that enum constants have in studies and on the command line. */
@Internal
public final class Ids {
  private Ids() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this id, in any letter case and with or without its hyphens. */
  public static <E extends Enum<E>> E parse(E[] constants, String what, String id) {
    for (E constant : constants) {
      if (constant.name().replace("_", "").equalsIgnoreCase(id.replaceAll("[-_\\s]", ""))) {
        return constant;
      }
    }
    throw new InputException(
        "unknown "
            + what
            + " '"
            + id
            + "'; use one of "
            + Arrays.stream(constants).map(Ids::of).collect(Collectors.joining(", ")));
  }
}
