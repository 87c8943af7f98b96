package dev.iterlint.cli.recovery;

import static dev.iterlint.cli.recovery.Overloads.isUnknown;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;

/**
 * javac's type checker, which by itself gives up on any expression that touches an unknown type.
 * This one goes on, so that {@code byName.get(unknown)} still gives the map's kind of value.
 */
final class TolerantAttr extends Attr {
  private static final Field RESULT = Tolerance.field(Attr.class, "result");
  private static final Field SCOPE = Tolerance.field(Attr.class, "env");

  private final Symtab symbols;
  private final Types types;
  private final Overloads overloads;
  private final Map<CompilationUnitTree, Map<Name, JCFieldAccess>> imports = new HashMap<>();

  private TolerantAttr(Context context) {
    super(context);
    symbols = Symtab.instance(context);
    types = Types.instance(context);
    overloads = new Overloads(types);
  }

  static void install(Context context) {
    context.put(attrKey, (Context.Factory<Attr>) TolerantAttr::new);
  }

  /**
   * An import that fails hides nothing, so javac would take a missing {@code List} for the JDK's.
   */
  @Override
  public void visitIdent(JCIdent name) {
    super.visitIdent(name);
    if (name.sym instanceof ClassSymbol found
        && found.kind == Kinds.Kind.TYP
        && found.owner.kind == Kinds.Kind.PCK) {
      JCFieldAccess imported =
          imports.computeIfAbsent(scope().toplevel, TolerantAttr::importsOf).get(name.name);
      if (imported != null && imported.type != null && imported.type.hasTag(TypeTag.ERROR)) {
        name.sym = imported.type.tsym;
        give(name, imported.type);
      }
    }
  }

  @Override
  public void visitTypeApply(JCTypeApply tree) {
    super.visitTypeApply(tree);
    if (tree.type instanceof ClassType generic
        && generic.hasTag(TypeTag.CLASS)
        && generic.isErroneous()) {
      generic.typarams_field = generic.typarams_field.map(this::contained);
      generic.allparams_field = null;
    }
  }

  @Override
  public void visitApply(JCMethodInvocation call) {
    super.visitApply(call);
    Symbol named = TreeInfo.symbol(call.meth);
    if (call.meth instanceof JCIdent name
        && named instanceof MethodSymbol
        && mayBeHiddenByInherited(named)) {
      name.sym = symbols.errSymbol;
      give(call, symbols.errType);
      return;
    }
    Type site =
        call.meth instanceof JCFieldAccess select
            ? select.selected.type
            : named instanceof MethodSymbol ? named.owner.type : null;
    if (site == null
        || !site.isReference()
        || site.hasTag(TypeTag.ERROR)
        || !(isUnknown(call) || (named instanceof MethodSymbol && named.type.isErroneous()))) {
      return;
    }
    Overloads.Choice choice = overloads.choose(site, TreeInfo.name(call.meth), call.args, named);
    TreeInfo.setSymbol(call.meth, choice.method() == null ? symbols.errSymbol : choice.method());
    if (choice.method() == null || !choice.isSureOfResult()) {
      give(call, symbols.errType);
    } else {
      call.meth.type =
          types.memberType(types.capture(types.skipTypeVars(site, false)), choice.method());
      give(call, withUnknowns(call.meth.type.getReturnType(), call.meth.type.getTypeArguments()));
    }
  }

  @Override
  public void visitNewClass(JCNewClass creation) {
    super.visitNewClass(creation);
    if (!isUnknown(creation)
        || creation.def != null
        || !(TreeInfo.symbol(creation.clazz) instanceof ClassSymbol made)
        || made.kind != Kinds.Kind.TYP) {
      return;
    }
    creation.constructor =
        overloads
            .choose(made.type, made.name.table.names.init, creation.args, creation.constructor)
            .method();

    give(
        creation,
        isUnknown(creation.clazz) || TreeInfo.isDiamond(creation)
            ? withUnknowns(made.type, made.type.getTypeArguments())
            : creation.clazz.type);
  }

  /**
   * {@code list::remove} is ambiguous for an unknown element, which is then most likely an object.
   */
  @Override
  public void visitReference(JCMemberReference reference) {
    super.visitReference(reference);
    Type site = reference.expr.type;
    if (!(reference.sym instanceof MethodSymbol)
        && !isUnknown(reference.expr)
        && !(TreeInfo.symbol(reference.expr) instanceof TypeSymbol)) {
      reference.sym = overloads.takingOneObject(site, reference.name);
    }
  }

  /** javac 17 crashes on a switch expression whose value is to have an unknown type. */
  @Override
  public void visitYield(JCYield statement) {
    super.visitYield(statement);
    if (statement.value.type == null) {
      statement.value.type = symbols.errType;
    }
  }

  /** A method of an outer class, called from an inner one that may have inherited one like it. */
  private boolean mayBeHiddenByInherited(Symbol method) {
    ClassSymbol inner = scope().enclClass.sym;
    return inner != null
        && inner != method.owner
        && inner.outermostClass() == method.outermostClass()
        && !inner.isSubClass(method.owner, types)
        && overloads.lacksSupertype(inner.type);
  }

  private void give(JCExpression expression, Type type) {
    expression.type = type;
    try {
      RESULT.set(this, type);
    } catch (IllegalAccessException e) {
      throw new LinkageError("javac is closed", e);
    }
  }

  private Env<?> scope() {
    try {
      return (Env<?>) SCOPE.get(this);
    } catch (IllegalAccessException e) {
      throw new LinkageError("javac is closed", e);
    }
  }

  private static Map<Name, JCFieldAccess> importsOf(CompilationUnitTree file) {
    Map<Name, JCFieldAccess> byName = new HashMap<>();
    for (ImportTree each : file.getImports()) {
      if (!each.isStatic() && each.getQualifiedIdentifier() instanceof JCFieldAccess name) {
        byName.put(name.name, name);
      }
    }
    return byName;
  }

  /** The type with an unknown one for each variable that javac could not infer. */
  private Type withUnknowns(Type type, List<Type> variables) {
    return types.subst(type, variables, variables.map(unused -> contained(symbols.errType)));
  }

  /** The same unknown type, but as a type argument it does not make the whole type an error. */
  private Type contained(Type argument) {
    if (argument instanceof Type.ArrayType array && array.isErroneous()) {
      return types.makeArrayType(contained(array.elemtype));
    }
    return !argument.hasTag(TypeTag.ERROR)
        ? argument
        : new Type.ErrorType(Type.noType, argument.tsym) {
          @Override
          public boolean isErroneous() {
            return false;
          }
        };
  }
}
