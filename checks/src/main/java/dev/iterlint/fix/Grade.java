package dev.iterlint.fix;

/** Whether a fix may be applied without a person reading it. */
public enum Grade {
  /** Proved to keep the behaviour, or the one evident repair with its preconditions proved. */
  SURE,
  /** What was most likely meant. */
  SUGGESTED;

  public static Grade sureIf(boolean isProved) {
    return isProved ? SURE : SUGGESTED;
  }
}
