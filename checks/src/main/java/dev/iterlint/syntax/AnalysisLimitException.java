package dev.iterlint.syntax;

/** Thrown when a body is too large to analyse; whatever needed the answer is then left unsaid. */
public final class AnalysisLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Body body;

  public AnalysisLimitException(Body body, String limit) {
    super(limit, null, false, false);
    this.body = body;
  }

  public Body body() {
    return body;
  }
}
