package dev.iterlint.syntax;

import static com.google.errorprone.util.ASTHelpers.getSymbol;

import com.google.common.collect.Iterables;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * What one scan of a unit collects, so that checks look up their candidates instead of scanning.
 */
public final class SourceIndex {
  private final Map<Tree.Kind, List<TreePath>> byKind = new EnumMap<>(Tree.Kind.class);
  private final Map<Name, List<TreePath>> callsByName = new HashMap<>();
  private final Map<Symbol, TreePath> declarations = new HashMap<>();
  private final Map<Name, List<TreePath>> methodsByName = new HashMap<>();
  private final List<TreePath> callsWithFunctions = new ArrayList<>();
  private final SourceUnit unit;

  SourceIndex(SourceUnit unit) {
    this.unit = unit;
    new Collector().scan(new TreePath(unit.tree()), null);
  }

  /** The trees of these kinds, in source order. Identifiers, selects and literals are not kept. */
  public List<TreePath> ofKind(Tree.Kind... kinds) {
    List<List<TreePath>> groups = new ArrayList<>();
    for (Tree.Kind kind : kinds) {
      groups.add(byKind.getOrDefault(kind, List.of()));
    }
    return merged(groups);
  }

  /** The invocations of, and references to, methods of these names, in source order. */
  public List<TreePath> callsNamed(Collection<String> names) {
    List<List<TreePath>> groups = new ArrayList<>();
    for (String name : names) {
      groups.add(callsByName.getOrDefault(unit.state().getName(name), List.of()));
    }
    return merged(groups);
  }

  /**
   * The invocations whose last argument is a lambda, a method reference or a variable holding one.
   */
  public List<TreePath> callsWithFunctions() {
    return Collections.unmodifiableList(callsWithFunctions);
  }

  /** The declarations of methods of this name. */
  public List<TreePath> methodsNamed(Name name) {
    return methodsByName.getOrDefault(name, List.of());
  }

  /** Where this unit declares a variable, method or class. */
  public @Nullable TreePath declaration(@Nullable Symbol symbol) {
    return symbol == null ? null : declarations.get(symbol.baseSymbol());
  }

  /** The body of a method that this unit implements. */
  public @Nullable Body body(MethodSymbol method) {
    TreePath path = declaration(method);
    return path != null && path.getLeaf() instanceof MethodTree tree && tree.getBody() != null
        ? new Body(path)
        : null;
  }

  /** The calls in this unit that name exactly this method or constructor. */
  public List<Call> callsOf(MethodSymbol method) {
    List<Call> calls = new ArrayList<>();
    List<TreePath> named =
        method.isConstructor()
            ? merged(
                List.of(
                    ofKind(Tree.Kind.NEW_CLASS), callsNamed(List.of("this", "super", "<init>"))))
            : callsByName.getOrDefault(method.name, List.of());
    for (TreePath path : named) {
      Call call = Call.at(path);
      if (call != null && call.method().equals(method)) {
        calls.add(call);
      }
    }
    return calls;
  }

  private List<TreePath> merged(List<List<TreePath>> groups) {
    List<TreePath> all = new ArrayList<>();
    for (List<TreePath> group : groups) {
      all.addAll(group);
    }
    if (groups.size() > 1 && all.size() > 1) {
      all.sort(Comparator.comparingInt(path -> unit.start(path.getLeaf())));
    }
    return all;
  }

  private final class Collector extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree == null) {
        return null;
      }
      Tree.Kind kind = tree.getKind();
      if (kind == Tree.Kind.IDENTIFIER
          || kind == Tree.Kind.MODIFIERS
          || kind == Tree.Kind.IMPORT
          || kind == Tree.Kind.PARAMETERIZED_TYPE
          || kind == Tree.Kind.PRIMITIVE_TYPE
          || tree instanceof LiteralTree) {
        return null;
      }
      if (kind != Tree.Kind.MEMBER_SELECT && kind != null) {
        collect(new TreePath(getCurrentPath(), tree), kind);
      }
      return super.scan(tree, null);
    }

    private void collect(TreePath path, Tree.Kind kind) {
      Tree tree = path.getLeaf();
      byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(path);
      if (kind == Tree.Kind.METHOD_INVOCATION) {
        Tree select = ((MethodInvocationTree) tree).getMethodSelect();
        if (isFunction(Iterables.getLast(((MethodInvocationTree) tree).getArguments(), null))) {
          callsWithFunctions.add(path);
        }
        if (select instanceof MemberSelectTree member) {
          addCall(member.getIdentifier(), path);
        } else if (select instanceof IdentifierTree identifier) {
          addCall(identifier.getName(), path);
        }
      } else if (kind == Tree.Kind.MEMBER_REFERENCE) {
        addCall(((MemberReferenceTree) tree).getName(), path);
      } else if (kind == Tree.Kind.VARIABLE
          || kind == Tree.Kind.METHOD
          || tree instanceof ClassTree) {
        declarations.put(ASTHelpers.getDeclaredSymbol(tree), path);
        if (tree instanceof MethodTree method) {
          methodsByName.computeIfAbsent(method.getName(), unused -> new ArrayList<>()).add(path);
        }
      }
    }

    private boolean isFunction(@Nullable Tree argument) {
      Tree tree = argument;
      if (tree instanceof IdentifierTree) {
        TreePath declared = declarations.get(getSymbol(tree));
        tree =
            declared != null && declared.getLeaf() instanceof VariableTree variable
                ? variable.getInitializer()
                : null;
      }
      while (tree instanceof ParenthesizedTree || tree instanceof TypeCastTree) {
        tree =
            tree instanceof TypeCastTree cast
                ? cast.getExpression()
                : ((ParenthesizedTree) tree).getExpression();
      }
      return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
    }

    private void addCall(Name name, TreePath path) {
      callsByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(path);
    }
  }
}
