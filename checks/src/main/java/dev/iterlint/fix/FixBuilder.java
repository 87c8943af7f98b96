package dev.iterlint.fix;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Classes;
import dev.iterlint.syntax.BrokenCode;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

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
  private final Insertions insertions;
  private final List<String> releasedComments = new ArrayList<>();
  private boolean possible = true;

  /** Starts a fix whose new names and types must be valid at {@code place}. */
  public FixBuilder(Place place) {
    this.unit = place.unit();
    this.place = place;
    this.layout = Layout.of(place.unit());
    this.typeNames = new TypeNames(place);
    this.insertions = new Insertions(unit);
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

  /** The source of some code as {@link #insertBefore} takes it, which indents it anew. */
  public String unindented(Place code) {
    possible &= unit.hasSource(code.tree());
    return possible ? layout.unindented(code.start(), code.end()) : "";
  }

  /** The source of some code, with its further lines indented for the line of another place. */
  public String movedTo(Place target, Place code) {
    return Layout.indented(unindented(code), layout.indentAt(target.start()));
  }

  /** Writes another type in a declaration, unless that says {@code var}. */
  @CanIgnoreReturnValue
  public FixBuilder retype(Place declaration, Supplier<String> type) {
    if (unit.hasImplicitType(declaration.declared())) {
      return this;
    }
    Tree written = ((VariableTree) declaration.tree()).getType();
    // The brackets of "int marks[]" stand behind the name.
    possible &=
        !Scopes.sharesDeclaration(declaration) && nameStart(declaration) >= unit.end(written);
    return replace(written, type.get());
  }

  /** Gives a declaration another name; its uses are left to the caller. */
  @CanIgnoreReturnValue
  public FixBuilder rename(Place declaration, String name) {
    int start = nameStart(declaration);
    possible &= unit.text().startsWith(declaration.declared().name.toString(), start);
    return replace(start, start + declaration.declared().name.length(), name);
  }

  private static int nameStart(Place declaration) {
    return declaration.declared().pos;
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

  /** The first of some variable names that nothing nearby uses, nor an earlier fix. */
  public String freshName(String wanted, String... otherwise) {
    String name = FreshNames.of(unit).pick(Lists.asList(wanted, otherwise), place, newNames);
    newNames.add(name);
    return name;
  }

  public String freshIndex() {
    return freshName("i", "j", "k", "index");
  }

  @CanIgnoreReturnValue
  public FixBuilder replace(int start, int end, String text) {
    possible &= 0 <= start && start <= end && end <= unit.text().length();
    edits.add(layout.edit(start, end, text));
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

  /** Puts lines, which get its indentation, in the place of a statement of a block. */
  @CanIgnoreReturnValue
  public FixBuilder replaceStatement(Place statement, String lines) {
    possible &= canDelete(statement);
    return replace(statement, Layout.indented(lines, layout.indentAt(statement.start())));
  }

  /** Adds statements ahead of one, with braces if it is the lone body of a loop or branch. */
  @CanIgnoreReturnValue
  public FixBuilder insertBefore(Place statement, String lines) {
    possible &= insertions.add(statement, lines, /* goesBefore= */ true);
    return this;
  }

  /** Adds statements after one, with braces if it is the lone body of a loop or branch. */
  @CanIgnoreReturnValue
  public FixBuilder insertAfter(Place statement, String lines) {
    possible &= insertions.add(statement, lines, /* goesBefore= */ false);
    return this;
  }

  /** Whether a statement stands in a block by itself, unlike either half of {@code int a, b;}. */
  public boolean canDelete(Place statement) {
    return unit.hasSource(statement.tree())
        && Insertions.standsInList(statement)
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

  /**
   * Removes a statement and the comments above and behind it, which the caller may put elsewhere.
   */
  @CanIgnoreReturnValue
  public List<String> deleteWithComments(Place statement) {
    possible &= canDelete(statement);
    if (!possible) {
      return List.of();
    }
    int start = layout.beforeLeadingComments(statement.start());
    int end =
        layout.startsLine(statement.start())
            ? layout.afterTrailingComment(statement.end())
            : statement.end();
    List<String> comments = layout.commentsIn(start, statement.start());
    comments.addAll(layout.commentsIn(statement.end(), end));
    releasedComments.addAll(comments);
    edits.add(layout.deletion(start, end));
    return comments;
  }

  /**
   * Removes a statement that is only there for a variable, and the comments that are about that.
   */
  @CanIgnoreReturnValue
  public FixBuilder deleteVariable(Place statement) {
    VarSymbol variable = requireNonNullElse(statement.onlyExpression(), statement).written();
    List<String> above =
        layout.commentsIn(layout.beforeLeadingComments(statement.start()), statement.start());
    if (above.isEmpty()
        || (variable != null
            && above.stream().anyMatch(comment -> comment.contains(variable.name)))) {
      deleteWithComments(statement);
      return this;
    }
    return delete(statement);
  }

  /** Removes the comments that have the lines right above a statement to themselves. */
  public void deleteCommentsAbove(Place statement) {
    int start = layout.beforeLeadingComments(statement.start());
    if (start < statement.start()) {
      releasedComments.addAll(layout.commentsIn(start, statement.start()));
      replace(layout.lineStart(start), layout.lineStart(statement.start()), "");
    }
  }

  /** Puts a statement, with its comments, ahead of another. */
  @CanIgnoreReturnValue
  public FixBuilder move(Place statement, Place ahead) {
    deleteWithComments(statement).forEach(comment -> insertBefore(ahead, comment));
    return insertBefore(ahead, unindented(statement));
  }

  /** Keeps other fixes of the same run out of code that this one leaves but relies on. */
  @CanIgnoreReturnValue
  public FixBuilder guard(Place code) {
    guarded.add(new Edit(code.start(), code.end(), ""));
    return this;
  }

  /** A fix that only puts other text in the place of a tree. */
  public static Optional<Fix> replacing(Place place, String text, String title, Grade grade) {
    return new FixBuilder(place).replace(place, text).build(title, grade);
  }

  /** Gives an invocation or method reference another method name. */
  @CanIgnoreReturnValue
  public FixBuilder rename(Call call, String name) {
    int end = unit.end(call.select());
    return replace(end - call.name().length(), end, name);
  }

  /** Code that does not compile proves nothing, so a fix beside it is a suggestion at most. */
  public Optional<Fix> build(String title, Grade grade) {
    if (possible) {
      UnusedLocals.leftBy(insertions.around(edits), place).stream()
          .filter(this::canDelete)
          .forEach(this::deleteVariable);
    }
    List<Edit> joined = possible ? joined(insertions.around(edits)) : List.of();
    if (joined.isEmpty() || losesComment(joined)) {
      return Optional.empty();
    }
    List<Edit> tidied =
        joined(new ArrayList<>(Lists.transform(joined, layout::withStrayBlankLine)));
    List<Edit> broken = new LineBreaks(place).addedTo(tidied.isEmpty() ? joined : tidied);
    List<Edit> standalone = new ImportList(unit).withImportEdits(broken, typeNames.imports());
    return Optional.of(
        new Fix(
            title,
            BrokenCode.surrounds(place) ? Grade.SUGGESTED : grade,
            broken,
            standalone,
            joined,
            typeNames.imports(),
            List.copyOf(guarded),
            newNames));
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
        .anyMatch(comment -> !written.contains(comment) && !releasedComments.contains(comment));
  }
}
