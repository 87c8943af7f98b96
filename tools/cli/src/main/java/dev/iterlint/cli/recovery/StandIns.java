package dev.iterlint.cli.recovery;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import dev.iterlint.syntax.Unknowns;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives each call and field that did not resolve a member of an unknown class. The rules then see a
 * call into unseen code, which takes its arguments and may do anything, rather than no call at all.
 */
public final class StandIns extends TreeScanner {
  private static final Pattern CONSTANT = Pattern.compile("[A-Z][A-Z0-9_]+");

  private final Symtab symbols;
  private final Map<Name, VarSymbol> fields = new HashMap<>();
  private boolean sawUnknown;

  private StandIns(Symtab symbols) {
    this.symbols = symbols;
  }

  /** Says whether anything in the file is unknown. */
  public static boolean fillIn(CompilationUnitTree unit, Symtab symbols) {
    StandIns scanner = new StandIns(symbols);
    unit.getTypeDecls().forEach(type -> scanner.scan((JCTree) type));
    return scanner.sawUnknown;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree instanceof JCExpression && tree.type != null && isPlaceholder(tree)) {
      tree.type = symbols.errType;
    }
    sawUnknown =
        sawUnknown
            || (tree instanceof JCExpression && tree.type != null && Unknowns.areIn(tree.type));
    super.scan(tree);
  }

  @Override
  public void visitApply(JCMethodInvocation call) {
    if (!isResolved(TreeInfo.symbol(call.meth))) {
      MethodSymbol method = method(TreeInfo.name(call.meth), call.args.size());
      TreeInfo.setSymbol(call.meth, method);
      call.meth.type = method.type;
      call.type = symbols.errType;
    }
    super.visitApply(call);
  }

  @Override
  public void visitNewClass(JCNewClass creation) {
    if (!isResolved(creation.constructor)) {
      creation.constructor = method(symbols.errSymbol.name.table.names.init, creation.args.size());
    }
    super.visitNewClass(creation);
  }

  @Override
  public void visitReference(JCMemberReference reference) {
    if (!isResolved(reference.sym)) {
      reference.sym = method(reference.name, 0);
    }
    super.visitReference(reference);
  }

  /** What javac puts where it has given up, other than the type for errors. */
  private boolean isPlaceholder(JCTree expression) {
    Type type = expression.type;
    return expression instanceof JCTree.JCFunctionalExpression
        ? type.tsym == null
        : type.tsym == symbols.unknownSymbol;
  }

  @Override
  public void visitIdent(JCTree.JCIdent name) {
    name.sym = fieldOr(name.sym, name.name);
  }

  @Override
  public void visitSelect(JCTree.JCFieldAccess select) {
    select.sym = fieldOr(select.sym, select.name);
    // What stands before the name of a missing class is its package.
    if (!isMissing(select.sym)) {
      super.visitSelect(select);
    }
  }

  /** Only its spelling tells a missing field from a missing class. */
  private Symbol fieldOr(@Nullable Symbol symbol, Name name) {
    if (symbol != null && !isMissing(symbol)) {
      return symbol;
    }
    boolean isConstant = CONSTANT.matcher(name).matches();
    return isConstant || (!name.isEmpty() && !Character.isUpperCase(name.charAt(0)))
        ? fields.computeIfAbsent(
            name,
            unused ->
                new VarSymbol(
                    Flags.PUBLIC | (isConstant ? Flags.STATIC | Flags.FINAL : 0),
                    name,
                    symbols.errType,
                    symbols.errSymbol))
        : Objects.requireNonNullElse(symbol, symbols.errSymbol);
  }

  private boolean isMissing(Symbol symbol) {
    return symbol.kind == Kinds.Kind.ERR || symbol == symbols.unknownSymbol;
  }

  /** javac has made up methods of its own for some, which belong to no class. */
  private static boolean isResolved(@Nullable Symbol symbol) {
    return symbol instanceof MethodSymbol && symbol.owner instanceof ClassSymbol;
  }

  private MethodSymbol method(Name name, int arity) {
    sawUnknown = true;
    Type type =
        new Type.MethodType(
            List.from(Collections.nCopies(arity, symbols.errType)),
            symbols.errType,
            List.nil(),
            symbols.methodClass);
    return new MethodSymbol(Flags.PUBLIC, name, type, symbols.errSymbol);
  }
}
