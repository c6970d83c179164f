package org.fuzzylife;

/** The data are valid but hold no estimate. The message says why, and what would help. */
public final class NoEstimateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message written for the user. */
  public NoEstimateException(String message) {
    super(message);
  }
}
