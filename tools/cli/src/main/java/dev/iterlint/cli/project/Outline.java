package dev.iterlint.cli.project;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;

/**
 * What a file declares and imports. It is read for every file of a project, even to check one, so
 * this skims the text where javac's parser would take many times as long.
 *
 * @param imports as written, with any {@code *}
 * @param classes the qualified names of the top-level classes
 */
public record Outline(String packageName, List<String> imports, List<String> classes) {
  private static final ImmutableSet<String> DECLARING =
      ImmutableSet.of("class", "interface", "enum", "record");

  static Outline of(String text) {
    String packageName = "";
    List<String> imports = new ArrayList<>();
    List<String> classes = new ArrayList<>();
    TopLevelTokens tokens = new TopLevelTokens(text);
    for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
      if (token.equals("package")) {
        packageName = tokens.nameUpToSemicolon();
      } else if (token.equals("import")) {
        imports.add(tokens.nameUpToSemicolon());
      } else if (DECLARING.contains(token)) {
        classes.add((packageName.isEmpty() ? "" : packageName + ".") + tokens.next());
      }
    }
    return new Outline(packageName, imports, classes);
  }

  /** The words and signs that are outside all brackets, comments and literals. */
  private static final class TopLevelTokens {
    private final String text;
    private int position;
    private int depth;

    TopLevelTokens(String text) {
      this.text = text;
    }

    String nameUpToSemicolon() {
      StringBuilder name = new StringBuilder();
      for (String token = next(); !token.isEmpty() && !token.equals(";"); token = next()) {
        name.append(token.equals("static") ? "" : token);
      }
      return name.toString();
    }

    /** Empty at the end. */
    String next() {
      while (position < text.length()) {
        int start = position++;
        char first = text.charAt(start);
        switch (first) {
          case '{', '(' -> depth++;
          case '}', ')' -> depth--;
          case '/' -> skipComment();
          case '\'' -> skipLiteral("'");
          case '"' -> skipLiteral(text.startsWith("\"\"", position) ? "\"\"\"" : "\"");
          default -> {
            if (depth == 0 && first > ' ') {
              while (isInWord(first)
                  && position < text.length()
                  && isInWord(text.charAt(position))) {
                position++;
              }
              return text.substring(start, position);
            }
          }
        }
      }
      return "";
    }

    private static boolean isInWord(char character) {
      return Character.isJavaIdentifierPart(character) || Character.isSurrogate(character);
    }

    private void skipComment() {
      if (text.startsWith("*", position)) {
        int end = text.indexOf("*/", position + 1);
        position = end < 0 ? text.length() : end + 2;
      } else if (text.startsWith("/", position)) {
        while (position < text.length()
            && text.charAt(position) != '\n'
            && text.charAt(position) != '\r') {
          position++;
        }
      }
    }

    private void skipLiteral(String quote) {
      position += quote.length() - 1;
      while (position < text.length() && !text.startsWith(quote, position)) {
        position += text.charAt(position) == '\\' ? 2 : 1;
      }
      position += quote.length();
    }
  }
}
