package dev.iterlint.cli.recovery;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeAnnotations;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.AttrRecover;
import com.sun.tools.javac.comp.Resolve;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Warner;
import java.lang.reflect.Field;

/** Sets javac up for code whose libraries are missing. */
public final class Tolerance {
  private Tolerance() {}

  /** Call this before javac starts. */
  public static void install(Context context) {
    TolerantAttr.install(context);
    TolerantTypes.install(context);
    TolerantRecovery.install(context);
    TolerantAnnotations.install(context);
  }

  /**
   * To word its error, javac seeks each missing class in all modules. That can be half of its time.
   */
  public static void stopSeekingMissingClasses(Context context) {
    Resolve resolve = Resolve.instance(context);
    try {
      field(Resolve.class, "doRecoveryLoadClass")
          .set(resolve, field(Resolve.class, "noRecovery").get(resolve));
    } catch (IllegalAccessException | LinkageError otherJavac) {
      // It is only slower then.
    }
  }

  static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new LinkageError("this javac is not supported", e);
    }
  }

  /** javac crashes on some casts of a class whose superclass is missing. */
  private static final class TolerantTypes extends Types {
    TolerantTypes(Context context) {
      super(context);
    }

    static void install(Context context) {
      context.put(typesKey, (Context.Factory<Types>) TolerantTypes::new);
    }

    @Override
    public boolean isCastable(Type from, Type to, Warner warner) {
      try {
        return super.isCastable(from, to, warner);
      } catch (NullPointerException missingSupertype) {
        return true;
      }
    }
  }

  /** javac 17 crashes on its second try at a failed call, if a lambda there has no block. */
  private static final class TolerantRecovery extends AttrRecover {
    TolerantRecovery(Context context) {
      super(context);
    }

    static void install(Context context) {
      context.put(attrRepairKey, (Context.Factory<AttrRecover>) TolerantRecovery::new);
    }

    @Override
    public void doRecovery() {
      try {
        super.doRecovery();
      } catch (ClassCastException noBlock) {
        // The call stays unknown.
      }
    }
  }

  /** javac crashes on an annotated type in a call that fails, as it plans where to record it. */
  private static final class TolerantAnnotations extends TypeAnnotations {
    TolerantAnnotations(Context context) {
      super(context);
    }

    static void install(Context context) {
      context.put(typeAnnosKey, (Context.Factory<TypeAnnotations>) TolerantAnnotations::new);
    }

    @Override
    public void organizeTypeAnnotationsBodies(JCClassDecl type) {
      try {
        super.organizeTypeAnnotationsBodies(type);
      } catch (RuntimeException | AssertionError failedCall) {
        // Only a class file would need the result.
      }
    }
  }
}
