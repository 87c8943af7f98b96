package dev.iterlint.rules.copy.fix;

import com.sun.source.tree.Tree;
import dev.iterlint.fix.FixBuilder;
import dev.iterlint.fix.Layout;
import dev.iterlint.fix.Nouns;
import dev.iterlint.proof.Footprint;
import dev.iterlint.rules.copy.Collected;
import dev.iterlint.rules.copy.Temporary;
import dev.iterlint.syntax.Place;
import java.util.function.Supplier;

/**
 * Puts a pipeline that ends in a new terminal operation where a collection was asked one question.
 *
 * @param question the expression that the result replaces
 */
record Answer(Collected collected, Temporary temporary, Place question) {

  /**
   * Whether the result needs the local: the pipeline is long, explained, or would land inside other
   * code.
   */
  boolean keepsLocal() {
    if (temporary.statements().isEmpty()) {
      return false;
    }
    return !(question.up().isDeclaration() || question.up().is(Tree.Kind.RETURN))
        || !temporary.canInline(collected.call().path())
        || !Layout.commentsAround(temporary.declaration()).isEmpty();
  }

  FixBuilder startFix() {
    return keepsLocal() ? temporary.startKeepingLocal() : temporary.startFix();
  }

  /** The name of the collection's local, which there must be. */
  String oldName() {
    return temporary.declaration().declared().name.toString();
  }

  /** The old name, less a suffix such as "List" that would no longer be true. */
  static String nameFor(Place declaration, FixBuilder fix) {
    String old = declaration.declared().name.toString();
    return Nouns.withoutKind(old).equals(old) ? old : fix.freshName(Nouns.withoutKind(old));
  }

  /** A kept local gets the type and the name, and {@code prefix} stands ahead of its use. */
  void write(String pipeline, String type, Supplier<String> name, String prefix, FixBuilder fix) {
    if (!keepsLocal()) {
      fix.replace(question, pipeline);
      return;
    }
    String local = name.get();
    fix.retype(temporary.declaration(), () -> type)
        .rename(temporary.declaration(), local)
        .replace(collected.call().path(), pipeline)
        .replace(question, prefix + local);
  }

  /**
   * A pipeline whose last call has an operand, which must go on being evaluated at the question. A
   * kept local then holds the stream itself.
   */
  String ending(String lastCall, FixBuilder fix) {
    return keepsLocal()
        ? keepStream(collected, temporary, fix) + "." + lastCall
        : collected.continued(lastCall, fix);
  }

  /** Lets the local hold the stream itself, and returns its name. */
  static String keepStream(Collected collected, Temporary temporary, FixBuilder fix) {
    Place declaration = temporary.declaration();
    String name = nameFor(declaration, fix);
    fix.retype(declaration, () -> fix.type(collected.stream().type()))
        .rename(declaration, name)
        .replace(collected.stream().end(), collected.call().path().end(), "");
    return name;
  }

  /** Whether an expression has the same value, at no risk, whenever a pipeline gets to it. */
  static boolean isFixed(Place operand) {
    Footprint footprint = Footprint.of(operand);
    return footprint.isPure() && footprint.isIsolated(operand);
  }
}
