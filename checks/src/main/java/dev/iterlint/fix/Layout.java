package dev.iterlint.fix;

import com.google.errorprone.util.ErrorProneToken;
import com.google.errorprone.util.ErrorProneTokens;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's line endings, indentation and comments. */
public final class Layout {
  static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("[ \t]*//[^\r\n]*");

  private static final Pattern WHOLE_LINE_COMMENT =
      Pattern.compile("//(?!.*\"\"\").*|/\\*(?:(?!\\*/).)*\\*/\\s*");

  private static final Pattern BREAK_BEFORE_DOT =
      Pattern.compile("(?:[ \t]*(?://.*)?\\R)+([ \t]*)\\.");

  private final SourceUnit unit;
  private final String text;
  private final String lineEnding;

  private Layout(SourceUnit unit) {
    this.unit = unit;
    this.text = unit.text();
    Matcher first = LINE_END.matcher(text);
    this.lineEnding = first.find() ? first.group() : "\n";
  }

  public static Layout of(SourceUnit unit) {
    return unit.analysis(Layout.class, Layout::new);
  }

  /** The white space that starts the line of a position. */
  public String indentAt(int position) {
    int start = lineStart(position);
    return text.substring(start, skipBlanks(start));
  }

  /** One level of indentation, as the code around {@code place} has it. */
  public String indentStep(Place place) {
    String inner = "";
    for (Tree tree : place) {
      if (unit.hasSource(tree)
          && (tree instanceof StatementTree || tree instanceof MethodTree)
          && startsLine(unit.start(tree))) {
        String outer = indentAt(unit.start(tree));
        if (inner.length() > outer.length() && inner.startsWith(outer)) {
          return inner.substring(outer.length());
        }
        inner = outer;
      }
    }
    return "  ";
  }

  /** Whether only white space stands before a position on its line. */
  public boolean startsLine(int position) {
    return skipBlanks(lineStart(position)) >= position;
  }

  /** Whether the line of a position is the file's first, or comes after an empty one. */
  boolean followsBlankLine(int position) {
    int start = lineStart(position);
    return start == 0 || startsLine(Math.max(0, start - lineEnding.length()));
  }

  public static List<String> commentsIn(Place code) {
    return of(code.unit()).commentsIn(code.start(), code.end());
  }

  /** The comments between two positions, each of which must lie between tokens. */
  public List<String> commentsIn(int start, int end) {
    String code = text.substring(start, end);
    List<String> comments = new ArrayList<>();
    if (code.contains("//") || code.contains("/*")) {
      for (ErrorProneToken token : ErrorProneTokens.getTokens(code + "\n;", unit.state().context)) {
        token
            .comments()
            .forEach(comment -> comments.add(withLineEndings(comment.getText().strip())));
      }
    }
    return comments;
  }

  public static boolean isMultiline(Place code) {
    return LINE_END.matcher(code.source()).find();
  }

  /** What stands ahead of the last call of a chain: a line break and indentation, or nothing. */
  public static String gapBeforeNextCall(Place chain) {
    Place receiver = Call.receiverAt(chain);
    String rest =
        receiver == null ? "" : chain.unit().text().substring(receiver.end(), chain.end());
    Matcher gap = BREAK_BEFORE_DOT.matcher(rest);
    return gap.lookingAt() ? "\n" + gap.group(1) : "";
  }

  /** The comments right above a statement, and behind it on its line. */
  public static List<String> commentsAround(Place statement) {
    Layout layout = of(statement.unit());
    if (!statement.unit().hasSource(statement.tree())) {
      return List.of();
    }
    List<String> comments =
        layout.commentsIn(layout.beforeLeadingComments(statement.start()), statement.start());
    comments.addAll(
        layout.commentsIn(statement.end(), layout.afterTrailingComment(statement.end())));
    return comments;
  }

  /** The text from the start of the line of a position to its end. */
  public String lineAt(int position) {
    return text.substring(lineStart(position), lineEnd(position));
  }

  /** The lines with an indentation ahead of all but the first and the empty ones. */
  static String indented(String lines, String indent) {
    return lines.replaceAll("\n(?=[^\n])", "\n" + indent);
  }

  /** Some of the file's text without the indentation of the line on which it starts. */
  String unindented(int start, int end) {
    return LINE_END
        .matcher(text.substring(start, end))
        .replaceAll("\n")
        .replace("\n" + indentAt(start), "\n");
  }

  Edit edit(int start, int end, String lines) {
    return new Edit(start, end, withLineEndings(lines));
  }

  int lineEnd(int position) {
    Matcher end = LINE_END.matcher(text);
    return end.find(position) ? end.start() : text.length();
  }

  /** Where the lines of some code start, other than its first and the empty ones. */
  List<Integer> furtherLineStarts(Place code) {
    return LINE_END
        .matcher(text)
        .region(code.start(), code.end())
        .results()
        .map(MatchResult::end)
        .filter(start -> nextLineStart(start) < 0)
        .toList();
  }

  /** Where the comments start that have the lines right above a statement to themselves. */
  int beforeLeadingComments(int position) {
    int start = position;
    while (startsLine(start) && lineStart(start) > 0) {
      int above = skipBlanks(lineStart(lineStart(start) - lineEnding.length()));
      if (!WHOLE_LINE_COMMENT.matcher(text).region(above, lineEnd(above)).matches()) {
        break;
      }
      start = above;
    }
    return start;
  }

  /**
   * The deletion of whole lines, together with a blank line that it would leave doubled or first.
   */
  Edit withStrayBlankLine(Edit edit) {
    boolean deletesLines =
        edit.text().isEmpty()
            && edit.start() == lineStart(edit.start())
            && edit.end() == lineStart(edit.end());
    int next = deletesLines ? nextLineStart(edit.end()) : -1;
    return next >= 0
            && (followsBlankLine(edit.start())
                || text.startsWith("{" + lineEnding, edit.start() - lineEnding.length() - 1))
        ? new Edit(edit.start(), next, "")
        : edit;
  }

  String withLineEndings(String lines) {
    return LINE_END.matcher(lines).replaceAll(lineEnding);
  }

  /** Where the last token between two positions ends. */
  int endOfLastToken(int start, int end) {
    List<ErrorProneToken> tokens =
        ErrorProneTokens.getTokens(text.substring(start, end), unit.state().context);
    // The list ends with a token for the end of the input.
    return start + tokens.get(tokens.size() - 2).endPos();
  }

  int afterTrailingComment(int position) {
    Matcher comment = TRAILING_COMMENT.matcher(text).region(position, text.length());
    return comment.lookingAt() ? comment.end() : position;
  }

  int lineStart(int position) {
    int start = position;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return start;
  }

  /** Where the next line starts, or -1 if more code follows the position on its own line. */
  int nextLineStart(int position) {
    Matcher lineEnd = LINE_END.matcher(text).region(skipBlanks(position), text.length());
    return lineEnd.lookingAt() ? lineEnd.end() : -1;
  }

  /** Removes a range, with its whole lines if it has them to itself. */
  Edit deletion(int start, int end) {
    int nextLine = nextLineStart(end);
    return startsLine(start) && nextLine >= 0
        ? new Edit(lineStart(start), nextLine, "")
        : new Edit(start, skipBlanks(end), "");
  }

  private int skipBlanks(int position) {
    int end = position;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end;
  }
}
