package io.samd.core.io;

import io.samd.core.InputException;
import io.samd.core.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names that enum constants have in studies and on the command line. */
@Internal
public final class Ids {
  private Ids() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this id, in any letter case and with or without its hyphens. */
  public static <E extends Enum<E>> E parse(E[] constants, String what, String id) {
    List<String> ids = Arrays.stream(constants).map(Ids::of).toList();
    Optional<String> known = Spelling.match(id.strip(), ids);
    if (known.isPresent()) {
      return constants[ids.indexOf(known.get())];
    }
    throw new InputException(
        "unknown " + what + " '" + id + "'; use one of " + String.join(", ", ids));
  }
}
