package dev.iterlint.flow;

/** What is known once a call has returned: its result, and the fields that it leaves set. */
public record Outcome(Range result, Facts fields) {
  public static final Outcome UNKNOWN = new Outcome(Range.ANY, Facts.NONE);

  public static Outcome returning(Range result) {
    return new Outcome(result, Facts.NONE);
  }
}
