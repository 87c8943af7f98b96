package dev.iterlint.generated;

/** Ways to write the same program differently. */
public enum Style {
  PLAIN,
  RENAMED,
  PARENTHESES,
  VAR,
  THIS,
  NO_BRACES,
  LAMBDAS,
  EXTRACTED_LOCALS
}
