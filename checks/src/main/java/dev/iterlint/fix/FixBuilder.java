package dev.iterlint.fix;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Collects the edits of one fix. Text is written with {@code \n} and gets the file's line ending. A
 * fix that would lose a comment, touch generated trees or name an unnameable type is not built.
 */
public final class FixBuilder {
  private final SourceUnit unit;
  private final Place place;
  private final Layout layout;
  private final TypeNames typeNames;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Edit> guarded = new ArrayList<>();
  private final Set<String> newNames = new LinkedHashSet<>();
  private final Map<Tree, Surroundings> surroundings = new LinkedHashMap<>();
  private boolean possible = true;

  private record Surroundings(Place statement, List<String> before, List<String> after) {}

  /** Starts a fix whose new names and types must be valid at {@code place}. */
  public FixBuilder(Place place) {
    this.unit = place.unit();
    this.place = place;
    this.layout = Layout.of(place.unit());
    this.typeNames = new TypeNames(place);
  }

  public String source(Tree tree) {
    possible &= unit.hasSource(tree);
    return unit.source(tree);
  }

  public String source(Place path) {
    return source(path.tree());
  }

  /** The source of an expression, in parentheses if a method call on it would need them. */
  public String operand(Place expression) {
    boolean isPrimary =
        expression.isInvocation()
            || expression.isMemberSelect()
            || expression.isArrayAccess()
            || expression.is(Tree.Kind.IDENTIFIER, Tree.Kind.PARENTHESIZED)
            || expression.is(Tree.Kind.NEW_CLASS, Tree.Kind.STRING_LITERAL);
    return isPrimary ? source(expression) : "(" + source(expression) + ")";
  }

  /** The source of some code, with other text for some places in it, given in source order. */
  public String sourceWith(Place code, List<Place> replaced, String replacement) {
    StringBuilder text = new StringBuilder(source(code));
    for (Place each : Lists.reverse(replaced)) {
      possible &= unit.hasSource(each.tree());
      if (possible) {
        text.replace(each.start() - code.start(), each.end() - code.start(), replacement);
      }
    }
    return text.toString();
  }

  /** How to write a top-level class here; imports it where that is free of clashes. */
  public String type(String qualifiedName) {
    return typeNames.of(qualifiedName);
  }

  /** How to write a type here, with captured wildcards widened to what can be written. */
  public String type(Type type) {
    String name = typeNames.of(type);
    possible &= name != null;
    return name == null ? "" : name;
  }

  /** How to write a type as a type argument, where a captured wildcard stays a wildcard. */
  public String typeArgument(Type type) {
    String name = typeNames.argument(type);
    possible &= name != null;
    return name == null ? "" : name;
  }

  /** The call, from its dot on, that collects a stream into a list. */
  public String toList() {
    return unit.targetsAtLeast(16)
        ? ".toList()"
        : ".collect(" + type(Classes.COLLECTORS) + ".toList())";
  }

  /** A variable name like {@code wanted} that nothing nearby uses, nor an earlier fix. */
  public String freshName(String wanted) {
    String name = FreshNames.of(unit).pick(wanted, place, newNames);
    newNames.add(name);
    return name;
  }

  @CanIgnoreReturnValue
  public FixBuilder replace(int start, int end, String text) {
    possible &= 0 <= start && start <= end && end <= unit.text().length();
    edits.add(new Edit(start, end, layout.withLineEndings(text)));
    return this;
  }

  @CanIgnoreReturnValue
  public FixBuilder replace(Tree tree, String text) {
    possible &= unit.hasSource(tree);
    return replace(unit.start(tree), unit.end(tree), text);
  }

  @CanIgnoreReturnValue
  public FixBuilder replace(Place path, String text) {
    return replace(path.tree(), text);
  }

  /** Puts text on both sides of a tree, and leaves the tree itself to other fixes. */
  @CanIgnoreReturnValue
  public FixBuilder wrap(Place path, String prefix, String suffix) {
    Tree tree = path.tree();
    possible &= unit.hasSource(tree);
    if (!prefix.isEmpty()) {
      replace(unit.start(tree), unit.start(tree), prefix);
    }
    return suffix.isEmpty() ? this : replace(unit.end(tree), unit.end(tree), suffix);
  }

  /** Adds statements ahead of one, with braces if it is the lone body of a loop or branch. */
  @CanIgnoreReturnValue
  public FixBuilder insertBefore(Place statement, String lines) {
    around(statement).before().add(lines);
    return this;
  }

  /** Adds statements after one, with braces if it is the lone body of a loop or branch. */
  @CanIgnoreReturnValue
  public FixBuilder insertAfter(Place statement, String lines) {
    around(statement).after().add(lines);
    return this;
  }

  /** Whether a statement stands in a block by itself, unlike either half of {@code int a, b;}. */
  public boolean canDelete(Place statement) {
    return unit.hasSource(statement.tree())
        && standsInList(statement)
        && !Scopes.sharesDeclaration(statement);
  }

  /** Removes a statement of a block, and its line if nothing else stands there. */
  @CanIgnoreReturnValue
  public FixBuilder delete(Place statement) {
    Tree tree = statement.tree();
    possible &= canDelete(statement);
    if (possible) {
      edits.add(layout.deletion(unit.start(tree), unit.end(tree)));
    }
    return this;
  }

  /** Keeps other fixes of the same run out of code that this one leaves but relies on. */
  @CanIgnoreReturnValue
  public FixBuilder guard(Place code) {
    guarded.add(new Edit(code.start(), code.end(), ""));
    return this;
  }

  /** A fix that only puts other text in the place of a tree. */
  public static Optional<Fix> replacing(Place place, String text, String title) {
    return new FixBuilder(place).replace(place, text).build(title);
  }

  /** Gives an invocation or method reference another method name. */
  @CanIgnoreReturnValue
  public FixBuilder rename(Call call, String name) {
    int end = unit.end(call.select());
    return replace(end - call.name().length(), end, name);
  }

  public Optional<Fix> build(String title) {
    List<Edit> all = new ArrayList<>();
    List<Edit> closing = new ArrayList<>();
    if (possible) {
      List<Surroundings> outermostFirst = new ArrayList<>(surroundings.values());
      outermostFirst.sort(Comparator.comparingInt(each -> each.statement().start()));
      for (Surroundings each : outermostFirst) {
        surround(each, all, closing);
      }
      // Nested statements can end at one place, and the inner one must be closed first.
      Collections.reverse(closing);
    }
    all.addAll(edits);
    all.addAll(closing);
    List<Edit> joined = possible ? joined(all) : List.of();
    if (joined.isEmpty() || losesComment(joined)) {
      return Optional.empty();
    }
    List<Edit> standalone = new ImportList(unit).withImportEdits(joined, typeNames.imports());
    return Optional.of(
        new Fix(title, joined, standalone, typeNames.imports(), List.copyOf(guarded), newNames));
  }

  private Surroundings around(Place statement) {
    Place whole = statement;
    while (whole.up().is(Tree.Kind.LABELED_STATEMENT)) {
      whole = whole.up();
    }
    boolean isLoopBody = Place.loopBodyOf(whole.up().tree()) == whole.tree();
    possible &=
        unit.hasSource(whole.tree())
            && !Scopes.sharesDeclaration(whole)
            && (standsInList(whole)
                || isLoopBody
                || whole.up().is(Tree.Kind.IF)
                || isArrowStatement(whole));
    surroundings.putIfAbsent(
        whole.tree(), new Surroundings(whole, new ArrayList<>(), new ArrayList<>()));
    return requireNonNull(surroundings.get(whole.tree()));
  }

  private static boolean standsInList(Place statement) {
    return statement.up().isBlock()
        || (statement.up().tree() instanceof CaseTree arm
            && arm.getCaseKind() == CaseTree.CaseKind.STATEMENT);
  }

  private static boolean isArrowStatement(Place statement) {
    return statement.up().is(Tree.Kind.CASE) && statement.up().up().is(Tree.Kind.SWITCH);
  }

  private void surround(Surroundings added, List<Edit> opening, List<Edit> closing) {
    Tree tree = added.statement().tree();
    int start = unit.start(tree);
    int end = unit.end(tree);
    boolean ownLine = layout.startsLine(start);
    boolean braces = !standsInList(added.statement());
    String gap = ownLine ? "\n" + layout.indentAt(start) : " ";
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    added.before().forEach(lines -> before.append(lines.replace("\n", gap)).append(gap));
    added.after().forEach(lines -> after.append(gap).append(lines.replace("\n", gap)));
    if (braces && ownLine) {
      int parent = added.statement().up().start();
      int header = layout.endOfLastToken(parent, start);
      opening.add(new Edit(header, header, " {"));
      after.append('\n').append(layout.indentAt(parent)).append('}');
    } else if (braces) {
      before.insert(0, "{ ");
      after.append(" }");
    }
    if (!before.isEmpty()) {
      opening.add(new Edit(start, start, layout.withLineEndings(before.toString())));
    }
    if (!after.isEmpty()) {
      int position = ownLine ? layout.afterTrailingComment(end) : end;
      closing.add(new Edit(position, position, layout.withLineEndings(after.toString())));
    }
  }

  /** The edits in source order with neighbours joined, or none if two of them collide. */
  private static List<Edit> joined(List<Edit> edits) {
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    List<Edit> joined = new ArrayList<>();
    for (Edit edit : edits) {
      Edit last = Iterables.getLast(joined, null);
      if (last == null || last.end() < edit.start()) {
        joined.add(edit);
      } else if (last.end() == edit.start()) {
        joined.set(
            joined.size() - 1, new Edit(last.start(), edit.end(), last.text() + edit.text()));
      } else {
        return List.of();
      }
    }
    return joined;
  }

  private boolean losesComment(List<Edit> joined) {
    String written = joined.stream().map(Edit::text).collect(joining());
    return joined.stream()
        .flatMap(edit -> layout.commentsIn(edit.start(), edit.end()).stream())
        .anyMatch(comment -> !written.contains(comment));
  }
}
