package org.fuzzylife;

/** A file, a literal or an option is not valid. The message says where and why. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final Objection objection;

  /** Creates the exception with a message written for the user. */
  public InputException(String message) {
    this(message, Objection.NONE);
  }

  /** Creates the exception with a message, and the same for a program. */
  @Internal
  public InputException(String message, Objection objection) {
    super(message);
    this.objection = objection;
  }

  /** The places and remedies that the message names. */
  @Internal
  public Objection objection() {
    return objection;
  }
}
