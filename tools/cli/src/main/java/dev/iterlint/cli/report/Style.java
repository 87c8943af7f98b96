package dev.iterlint.cli.report;

import com.google.common.base.CharMatcher;

/** The colours of a terminal. */
enum Style {
  BOLD("1"),
  PROBLEM("1;31"),
  MARGIN("1;34"),
  REMOVED("31"),
  ADDED("32");

  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.isNot('\t'));

  private final String code;

  Style(String code) {
    this.code = code;
  }

  String apply(String text, boolean hasColour) {
    return hasColour ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  /** Text from a file, made unable to steer the terminal. */
  static String printable(String text) {
    return CONTROL.replaceFrom(text, '\uFFFD');
  }
}
