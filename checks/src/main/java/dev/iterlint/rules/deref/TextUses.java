package dev.iterlint.rules.deref;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Classes;
import dev.iterlint.model.TextSink;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.util.ArrayList;
import java.util.List;

/** The one scan for objects, other than strings and numbers, that are turned into text. */
public final class TextUses {
  private final List<Place> objects = new ArrayList<>();
  private final List<Place> references = new ArrayList<>();

  private TextUses(SourceUnit unit) {
    for (Place sum : unit.index().ofKind(Tree.Kind.PLUS)) {
      add(sum.left());
      add(sum.right());
    }
    for (Place sum : unit.index().ofKind(Tree.Kind.PLUS_ASSIGNMENT)) {
      add(sum.child(((CompoundAssignmentTree) sum.tree()).getExpression()));
    }
    for (Place place : unit.index().callsNamed(TextSink.TABLE.names())) {
      Call call = Call.at(place);
      if (place.isMethodReference()) {
        references.add(place);
      } else if (call != null) {
        for (Place value : call.arity() == 0 ? call.operands() : call.arguments()) {
          add(value);
        }
      }
    }
  }

  /** The objects that may be turned into text; {@link #isText} tells for sure. */
  public static List<Place> candidates(SourceUnit unit) {
    return unit.analysis(TextUses.class, TextUses::new).objects;
  }

  /** The method references that may turn what they are handed into text. */
  public static List<Place> references(SourceUnit unit) {
    return unit.analysis(TextUses.class, TextUses::new).references;
  }

  private void add(Place value) {
    Type type = value.type();
    if (!type.isPrimitive()
        && !value.unit().state().getSymtab().stringType.tsym.equals(type.tsym)) {
      objects.add(value);
    }
  }

  /** Whether the value of an expression is used only for its text. */
  public static boolean isText(Place value) {
    Place user = value.user();
    if (user.is(Tree.Kind.PLUS, Tree.Kind.PLUS_ASSIGNMENT)) {
      return user.isA(Classes.STRING);
    }
    Call taker = Call.taking(value);
    if (taker == null) {
      Call call = Call.on(value);
      return call != null && call.arity() == 0 && TextSink.of(call) == TextSink.CONVERTS;
    }
    TextSink sink = TextSink.of(taker);
    if (sink == TextSink.FORMATS) {
      return taker.packsArguments() && taker.indexOf(value) >= taker.arity() - 1;
    }
    return sink != null && !(taker.parameterTypes().get(0) instanceof Type.ArrayType);
  }
}
