package io.samd.core;

/** Bad input. The message names the cause in one or two lines and is shown to the user as it is. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** An error that samd or your own code found. */
  public InputException(String message) {
    super(message);
  }

  /** An error that another exception revealed. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
