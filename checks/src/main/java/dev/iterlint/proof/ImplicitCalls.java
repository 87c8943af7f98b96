package dev.iterlint.proof;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.iterlint.model.Purity;
import dev.iterlint.program.Callees;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.SourceUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;

/**
 * Adds the {@code equals}, {@code compareTo} and the like that library code calls to a footprint.
 */
final class ImplicitCalls {
  private static final int DEEPEST_TYPE = 8;

  private final Footprint footprint;
  private final SourceUnit unit;
  private final boolean presumes;
  private final Set<Body> followed = new HashSet<>();
  private final Set<Symbol> records = new HashSet<>();

  ImplicitCalls(Footprint footprint, SourceUnit unit, boolean presumes) {
    this.footprint = footprint;
    this.unit = unit;
    this.presumes = presumes;
  }

  /** The calls on an object of the type, which a record or a collection passes on to its parts. */
  void on(Type type) {
    on(type, 0);
  }

  /**
   * The calls on what an array, a collection, a stream or a function of the type holds or gives.
   */
  void inside(Type type) {
    inside(type, 0);
  }

  private void inside(Type type, int depth) {
    (type instanceof Type.ArrayType array ? List.of(array.elemtype) : type.getTypeArguments())
        .forEach(part -> on(part, depth + 1));
  }

  private void on(Type held, int depth) {
    Type type =
        held instanceof Type.WildcardType wildcard && wildcard.type != null ? wildcard.type : held;
    if (presumes || type instanceof Type.WildcardType || Purity.isDeeplyValue(type)) {
      return;
    }
    Type erased = unit.types().erasure(type);
    if (depth > DEEPEST_TYPE) {
      footprint.runsUnseenCode = true;
    } else if (FootprintScanner.hasContent(type, unit)) {
      footprint.read.add(Ownership.unknown(type));
      inside(type, depth);
    } else if (erased.tsym instanceof ClassSymbol record
        && record.getKind() == ElementKind.RECORD) {
      if (records.add(record)) {
        record.getRecordComponents().forEach(part -> on(part.type, depth + 1));
      }
    } else {
      footprint.inspectsObjects = true;
      footprint.inspectsUnseenObjects |=
          erased.isInterface() || unit.declaration(erased.tsym) == null;
    }
    addBodies(erased);
  }

  private void addBodies(Type type) {
    for (String name : Purity.IMPLICIT_METHODS) {
      for (Body body : Callees.named(name, unit)) {
        Type owner = requireNonNull(body.method()).owner.type;
        if ((unit.isErasedSubtype(owner, type) || unit.isErasedSubtype(type, owner))
            && followed.add(body)) {
          CalleeFootprints.inherit(footprint, body, null, presumes);
        }
      }
    }
  }
}
