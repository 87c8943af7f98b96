package dev.iterlint.fix;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The statements that a fix adds around existing ones, with the braces and indentation for them.
 */
final class Insertions {
  private static final Pattern ELSE = Pattern.compile("\\s+(?=else\\b)");

  private final SourceUnit unit;
  private final Layout layout;
  private final Map<Place, Added> byStatement = new LinkedHashMap<>();
  private final List<Place> unfolded = new ArrayList<>();

  private record Added(List<String> before, List<String> after) {}

  Insertions(SourceUnit unit) {
    this.unit = unit;
    this.layout = Layout.of(unit);
  }

  /** Returns false if the lines cannot stand there. */
  boolean add(Place statement, String lines, boolean goesBefore) {
    Place whole = statement;
    while (whole.up().is(Tree.Kind.LABELED_STATEMENT)) {
      whole = whole.up();
    }
    Added added =
        byStatement.computeIfAbsent(
            whole, unused -> new Added(new ArrayList<>(), new ArrayList<>()));
    (goesBefore ? added.before() : added.after()).add(lines);
    boolean isLoopBody = Place.loopBodyOf(whole.up().tree()) == whole.tree();
    return unit.hasSource(whole.tree())
        && !Scopes.sharesDeclaration(whole)
        && (standsInList(whole)
            || isLoopBody
            || whole.up().is(Tree.Kind.IF)
            || isArrowStatement(whole))
        && (layout.startsLine(whole.start())
            || canUnfold(whole)
            || !(needsLineEnds(lines) || (!standsInList(whole) && Layout.isMultiline(whole))));
  }

  static boolean standsInList(Place statement) {
    return statement.up().isBlock()
        || (statement.up().tree() instanceof CaseTree arm
            && arm.getCaseKind() == CaseTree.CaseKind.STATEMENT);
  }

  /** The other edits of the fix, between the openings and the closings that belong around them. */
  List<Edit> around(List<Edit> others) {
    List<Edit> all = new ArrayList<>();
    List<Edit> closing = new ArrayList<>();
    unfolded.clear();
    for (Place statement :
        ImmutableList.sortedCopyOf(Comparator.comparingInt(Place::start), byStatement.keySet())) {
      surround(statement, requireNonNull(byStatement.get(statement)), all, closing);
    }
    all.addAll(others);
    for (Place statement : unfolded) {
      layout.furtherLineStarts(statement).stream()
          .filter(
              start ->
                  others.stream().noneMatch(edit -> edit.start() < start && start < edit.end()))
          .forEach(start -> all.add(new Edit(start, start, layout.indentStep(statement))));
    }
    // Nested statements can end at one place, and the inner one must be closed first.
    all.addAll(Lists.reverse(closing));
    return all;
  }

  private static boolean isArrowStatement(Place statement) {
    return statement.up().is(Tree.Kind.CASE) && statement.up().up().is(Tree.Kind.SWITCH);
  }

  private static boolean needsLineEnds(String lines) {
    return lines.contains("\n") || lines.contains("//") || lines.contains("\"\"\"");
  }

  private static boolean needsItsIndentation(Place statement) {
    return statement.source().contains("\"\"\"");
  }

  /** Whether the body of a one-line loop or branch can move to a line of its own. */
  private boolean canUnfold(Place statement) {
    return !standsInList(statement)
        && !layout.startsLine(statement.start())
        && !needsItsIndentation(statement)
        && statement.up().children().stream()
            .noneMatch(
                other ->
                    other.tree() instanceof StatementTree
                        && statement.up().is(Tree.Kind.IF)
                        && !other.equals(statement)
                        && other.line() == statement.line())
        && layout.nextLineStart(layout.afterTrailingComment(statement.end())) >= 0
        && unit.text().substring(headerEnd(statement), statement.start()).isBlank();
  }

  private int headerEnd(Place body) {
    return layout.endOfLastToken(body.up().start(), body.start());
  }

  private void surround(Place statement, Added added, List<Edit> opening, List<Edit> closing) {
    int start = statement.start();
    boolean unfolds = canUnfold(statement);
    boolean ownLine = unfolds || layout.startsLine(start);
    String step = layout.indentStep(statement);
    String outer =
        layout.indentAt(start)
            + step.repeat((int) unfolded.stream().filter(statement::isWithin).count());
    String indent = unfolds ? outer + step : outer;
    String gap = ownLine ? "\n" + indent : " ";
    UnaryOperator<String> laidOut = lines -> Layout.indented(lines, indent);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    added.before().forEach(lines -> before.append(laidOut.apply(lines)).append(gap));
    added.after().forEach(lines -> after.append(gap).append(laidOut.apply(lines)));
    if (unfolds) {
      unfolded.add(statement);
      opening.add(layout.edit(headerEnd(statement), start, " {" + gap));
      after.append('\n').append(outer).append('}');
    } else if (!standsInList(statement) && ownLine) {
      opening.add(layout.edit(headerEnd(statement), headerEnd(statement), " {"));
      after.append('\n').append(layout.indentAt(statement.up().start())).append('}');
    } else if (!standsInList(statement)) {
      before.insert(0, "{ ");
      after.append(" }");
    }
    if (!before.isEmpty()) {
      opening.add(layout.edit(start, start, before.toString()));
    }
    if (!after.isEmpty()) {
      int position = ownLine ? layout.afterTrailingComment(statement.end()) : statement.end();
      Matcher following = ELSE.matcher(unit.text()).region(position, unit.text().length());
      boolean joinsElse =
          ownLine
              && !standsInList(statement)
              && statement.up().is(Tree.Kind.IF)
              && statement.end() < statement.up().end()
              && following.lookingAt();
      closing.add(
          layout.edit(
              position, joinsElse ? following.end() : position, after + (joinsElse ? " " : "")));
    }
  }
}
