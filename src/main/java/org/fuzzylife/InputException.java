package org.fuzzylife;

/** A file, a literal or an option is not valid. The message says where and why. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message written for the user. */
  public InputException(String message) {
    super(message);
  }
}
