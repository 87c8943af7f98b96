package dev.iterlint.fix;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.iterlint.model.Naming;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Breaks the lines that a fix would make too long, where a person would. */
final class LineBreaks {
  private static final int WIDTH = 100;

  /** Best first. A line breaks at the {@code |}. */
  private static final ImmutableList<String> JOINTS =
      ImmutableList.of(
          ";| ", " =| ", " :| ", "| || ", "| && ", " ->| ", "| ? ", "| + ", "| - ", "| * ", "| / ",
          ",| ", ")|.", "(|");

  private static final Pattern LITERALS_AND_TYPES =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'|(?<=\\w)<[\\w.,?<> \\[\\]]*>");

  private final SourceUnit unit;
  private final Layout layout;
  private final String continuation;

  /** A place to break at; those inside fewer parentheses have a lower rank, and are better. */
  private record Joint(int position, int rank) {}

  LineBreaks(Place place) {
    this.unit = place.unit();
    this.layout = Layout.of(unit);
    this.continuation = layout.indentStep(place).repeat(2);
  }

  /** The edits, with those that share a line made into one where that line has to be broken. */
  List<Edit> addedTo(List<Edit> edits) {
    List<Edit> result = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= edits.size(); next++) {
      if (next == edits.size()
          || edits.get(next).start() > layout.lineEnd(edits.get(next - 1).end())) {
        result.addAll(onSameLines(edits.subList(first, next)));
        first = next;
      }
    }
    return result;
  }

  private List<Edit> onSameLines(List<Edit> edits) {
    int start = edits.get(0).start();
    int end = Iterables.getLast(edits).end();
    int from = layout.lineStart(start);
    int to = layout.lineEnd(end);
    String before = unit.text().substring(from, to);
    StringBuilder edited = new StringBuilder(before);
    Lists.reverse(edits)
        .forEach(edit -> edited.replace(edit.start() - from, edit.end() - from, edit.text()));
    String after = edited.toString();
    // A line that was as long before shows that the file has another limit, or none.
    if (longestLine(after) <= Math.max(WIDTH, longestLine(before))
        || after.contains("\"\"\"")
        || after.contains("/*")
        || after.lines().anyMatch(Naming.LITERAL_MARKER::matches)) {
      return edits;
    }
    String broken =
        layout.withLineEndings(
            Splitter.on(Layout.LINE_END)
                .splitToStream(after)
                .map(this::broken)
                .collect(joining("\n")));
    int head = Math.min(start - from, Strings.commonPrefix(before, broken).length());
    int tail = Math.min(to - end, Strings.commonSuffix(before, broken).length());
    return List.of(
        new Edit(from + head, to - tail, broken.substring(head, broken.length() - tail)));
  }

  private static int longestLine(String text) {
    return text.lines().mapToInt(String::length).max().orElse(0);
  }

  private String broken(String line) {
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    return broken(line, line.stripLeading().startsWith(".") ? indent : indent + continuation);
  }

  private String broken(String line, String indent) {
    if (line.length() <= WIDTH) {
      return line;
    }
    Optional<Joint> best =
        joints(line).stream()
            .filter(
                joint ->
                    joint.position() <= WIDTH
                        && joint.position() > indent.length() + continuation.length())
            .min(
                Comparator.comparing(
                        (Joint joint) ->
                            indent.length() + line.length() - joint.position() - 1 > WIDTH)
                    .thenComparingInt(Joint::rank)
                    .thenComparingInt(joint -> -joint.position()));
    if (best.filter(joint -> line.charAt(joint.position()) == '.').isPresent()) {
      return withCallPerLine(line, best.get().rank(), indent);
    }
    return best.map(
            joint ->
                line.substring(0, joint.position())
                    + "\n"
                    + broken(indent + line.substring(joint.position()).stripLeading(), indent))
        .orElse(line);
  }

  /** A chain that has to be broken reads best with each call on a line of its own. */
  private String withCallPerLine(String line, int rank, String indent) {
    List<String> lines = new ArrayList<>();
    int from = 0;
    for (Joint joint : joints(line)) {
      if (joint.rank() == rank) {
        lines.add((from == 0 ? "" : indent) + line.substring(from, joint.position()));
        from = joint.position();
      }
    }
    lines.add(indent + line.substring(from));
    return lines.stream().map(each -> broken(each, indent + continuation)).collect(joining("\n"));
  }

  private static List<Joint> joints(String line) {
    List<Joint> joints = new ArrayList<>();
    String code =
        LITERALS_AND_TYPES.matcher(line).replaceAll(found -> "x".repeat(found.group().length()));
    int depth = 0;
    for (int position = 1;
        position < code.length() && !code.startsWith("//", position);
        position++) {
      depth += code.charAt(position - 1) == '(' ? 1 : code.charAt(position - 1) == ')' ? -1 : 0;
      for (int kind = 0; kind < JOINTS.size(); kind++) {
        String joint = JOINTS.get(kind);
        int bar = joint.indexOf('|');
        if (code.startsWith(joint.substring(0, bar) + joint.substring(bar + 1), position - bar)
            && !code.substring(position).stripLeading().startsWith(")")
            && !code.substring(position).stripLeading().startsWith("//")) {
          joints.add(new Joint(position, depth * JOINTS.size() + kind));
        }
      }
    }
    return joints;
  }
}
