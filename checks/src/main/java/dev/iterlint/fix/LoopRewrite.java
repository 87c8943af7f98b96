package dev.iterlint.fix;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Classes;
import dev.iterlint.model.ElementTypes;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a for-each loop another head, and leaves its body and jumps alone. */
public final class LoopRewrite {
  /** The kinds of object that a loop can step. */
  public enum Cursor {
    ITERATOR(Classes.ITERATOR, "hasNext", "next"),
    LIST_ITERATOR(Classes.LIST_ITERATOR, "hasNext", "next"),
    BACKWARDS(Classes.LIST_ITERATOR, "hasPrevious", "previous"),
    ENUMERATION(Classes.ENUMERATION, "hasMoreElements", "nextElement");

    private final String type;
    private final String test;
    private final String step;

    Cursor(String type, String test, String step) {
      this.type = type;
      this.test = test;
      this.step = step;
    }
  }

  private final Place path;
  private final EnhancedForLoopTree loop;
  private final FixBuilder fix;
  private final SourceUnit unit;
  private boolean usesVar;
  private boolean dropsVariable;

  public LoopRewrite(Place path, FixBuilder fix) {
    this.path = path;
    this.loop = (EnhancedForLoopTree) path.tree();
    this.fix = fix;
    this.unit = path.unit();
  }

  /** Declares the new variable with {@code var} if the loop's own variable is. */
  @CanIgnoreReturnValue
  public LoopRewrite keepingVar() {
    usesVar = unit.hasImplicitType(path.loopVariable());
    return this;
  }

  /** Only steps the cursor, where nothing will read the element. */
  @CanIgnoreReturnValue
  public LoopRewrite droppingVariableIf(boolean isUnused) {
    dropsVariable = isUnused;
    return this;
  }

  /** {@code for (Iterator<E> name = opener; name.hasNext(); )}, over the elements of a source. */
  public void toCursor(Cursor cursor, Place source, String name, String opener) {
    Type element = unit.types().boxedTypeOrType(ElementTypes.of(source).get(0));
    String type = usesVar ? "var" : fix.type(cursor.type) + "<" + fix.typeArgument(element) + ">";
    rewrite(
        "%s %s = %s; %2$s.%s(); ".formatted(type, name, opener, cursor.test),
        name + "." + cursor.step + "()");
  }

  public void toCursor(Cursor cursor, Place source, String opener) {
    toCursor(cursor, source, fix.freshName("it", "iterator"), opener);
  }

  /** {@code while (name.hasNext())}, for a cursor that has a name already. */
  public void toWhile(Cursor cursor, String name) {
    fix.replace(unit.start(loop), unit.start(loop) + "for".length(), "while");
    rewrite(name + "." + cursor.test + "()", name + "." + cursor.step + "()");
  }

  /** {@code for (int index = 0; index < size; index++)} */
  public void toIndex(String index, String size, @Nullable String element) {
    rewrite("int %s = 0; %1$s < %s; %1$s++".formatted(index, size), element);
  }

  /** {@code for (Map.Entry<K, V> name : map.entrySet())}, for a map that is not raw. */
  public void toEntries(String name, Place map, @Nullable String element) {
    String type =
        usesVar
            ? "var"
            : ElementTypes.of(map).stream()
                .map(fix::typeArgument)
                .collect(joining(", ", fix.type(Classes.MAP) + ".Entry<", ">"));
    rewrite(type + " " + name + " : " + fix.operand(map) + ".entrySet()", element);
  }

  /** Starts the body by giving the old variable its {@code element}, unless that is null. */
  private void rewrite(String head, @Nullable String element) {
    int open = unit.text().indexOf('(', unit.start(loop));
    boolean isPlain = unit.text().substring(unit.start(loop), open).strip().equals("for");
    fix.replace(isPlain ? open + 1 : -1, unit.end(loop.getExpression()), head);
    if (element == null) {
      return;
    }
    int colon = unit.text().lastIndexOf(':', unit.start(loop.getExpression()));
    String first =
        (dropsVariable ? "" : unit.text().substring(open + 1, colon).strip() + " = ")
            + element
            + ";";
    List<Place> body = path.loopBody().statements();
    if (body.isEmpty()) {
      fix.replace(loop.getStatement(), "{ " + first + " }");
    } else {
      fix.insertBefore(body.get(0), first);
    }
  }

  /** The condition, if the code is nothing but {@code if (condition) action;} */
  public static @Nullable Place onlyCondition(Place code, Place action) {
    List<Place> body = code.statements();
    Place branch = body.size() == 1 ? body.get(0).onlyBranch() : null;
    return branch != null && action.equals(branch.onlyExpression())
        ? branch
            .up()
            .child(ASTHelpers.stripParentheses(((IfTree) branch.up().tree()).getCondition()))
        : null;
  }

  /** Puts {@code source.removeIf(test)} in the place of a loop, or of a call to {@code forEach}. */
  public static Optional<Fix> toRemoveIf(
      Place traversal, Place source, String test, String title, Grade grade) {
    FixBuilder fix = new FixBuilder(traversal);
    String end = traversal.isLoop() ? ");" : ")";
    return fix.replace(traversal, fix.operand(source) + ".removeIf(" + test + end)
        .build(title, grade);
  }
}
