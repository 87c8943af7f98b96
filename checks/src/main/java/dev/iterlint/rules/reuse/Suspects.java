package dev.iterlint.rules.reuse;

import static com.google.errorprone.util.ASTHelpers.getSymbol;
import static dev.iterlint.model.Classes.BASE_STREAM;
import static dev.iterlint.model.Classes.COLLECTION;
import static dev.iterlint.model.Classes.ENUMERATION;
import static dev.iterlint.model.Classes.ITERABLE;
import static dev.iterlint.model.Classes.ITERATOR;
import static dev.iterlint.model.Classes.SPLITERATOR;
import static dev.iterlint.model.Classes.SUPPLIER;

import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.iterlint.model.Access;
import dev.iterlint.model.Consumption;
import dev.iterlint.model.Supertypes;
import dev.iterlint.syntax.Body;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.SourceUnit;
import dev.iterlint.syntax.TreePaths;
import dev.iterlint.syntax.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** The bodies in which something might be used twice, found from the file's variables. */
final class Suspects {
  final List<TreePath> ofCursors;
  final List<TreePath> ofStreams;
  final List<TreePath> ofSources;
  private final SourceUnit unit;

  private Suspects(SourceUnit unit) {
    this.unit = unit;
    Set<Body> cursors = new HashSet<>();
    Set<Body> streams = new HashSet<>();
    Set<Body> sources = new HashSet<>();
    Map<TypeSymbol, Optional<Set<Body>>> groups = new HashMap<>();
    boolean hasDirectoryStream = false;
    for (TreePath declaration : unit.index().ofKind(Tree.Kind.VARIABLE)) {
      VarSymbol variable = getSymbol((VariableTree) declaration.getLeaf());
      Type type = variable.type;
      if (type == null || !type.hasTag(TypeTag.CLASS)) {
        continue;
      }
      Optional<Set<Body>> group = groups.get(type.tsym);
      if (group == null) {
        group =
            Optional.ofNullable(
                !isPromising(type.tsym)
                    ? null
                    : is(type, BASE_STREAM)
                        ? streams
                        : is(type, ITERATOR, ENUMERATION, SPLITERATOR)
                            ? cursors
                            : is(type, ITERABLE, SUPPLIER) && !is(type, COLLECTION)
                                ? sources
                                : null);
        groups.put(type.tsym, group);
        hasDirectoryStream |= group.isPresent() && is(type, Consumption.DIRECTORY_STREAM);
      }
      if (group.isPresent()) {
        add(variable, declaration, group.get());
      }
    }
    this.ofCursors = inSourceOrder(cursors);
    this.ofStreams = inSourceOrder(streams);
    this.ofSources =
        sources.isEmpty() || !(hasDirectoryStream || OneShot.mayBeMadeIn(unit))
            ? List.of()
            : inSourceOrder(sources);
  }

  static Suspects of(SourceUnit unit) {
    return unit.analysis(Suspects.class, Suspects::new);
  }

  /** Looking at the supertypes of every variable's class would make javac load them all. */
  private boolean isPromising(TypeSymbol type) {
    String name = type.name.toString();
    return name.endsWith("terator")
        || name.endsWith("Enumeration")
        || name.endsWith("Stream")
        || name.endsWith("Iterable")
        || name.equals("Supplier")
        || name.startsWith("Of")
        || (type instanceof ClassSymbol named && named.sourcefile == unit.tree().getSourceFile());
  }

  private boolean is(Type type, String... classNames) {
    return Supertypes.of(unit).is(type, classNames);
  }

  private void add(VarSymbol variable, TreePath declaration, Set<Body> bodies) {
    List<TreePath> uses = unit.variables().uses(variable);
    if (Variables.isField(variable)) {
      Deque<TreePath> pending = new ArrayDeque<>();
      if (variable.owner.getKind() == ElementKind.RECORD) {
        pending.addAll(unit.index().callsNamed(List.of(variable.name.toString())));
      }
      for (TreePath use : uses) {
        if (!Variables.isOverwritten(use)
            && (loopTesting(use) != null || Access.of(Call.on(use)) == null)) {
          pending.add(use);
        }
      }
      addWithCallers(pending, bodies);
    } else if (!uses.isEmpty() && !isPlainlyUsedOnce(declaration, uses)) {
      bodies.add(Body.around(declaration));
      for (TreePath use : uses) {
        bodies.add(Body.around(use));
      }
    }
  }

  private void addWithCallers(Deque<TreePath> pending, Set<Body> bodies) {
    Set<Body> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Body body = Body.around(pending.pop());
      MethodSymbol method = body.method();
      if (!seen.add(body)) {
        continue;
      }
      if (body.isLambda()) {
        pending.add(body.path());
      } else if (method != null) {
        for (Call call : unit.index().callsOf(method)) {
          pending.add(call.path());
        }
      }
    }
    bodies.addAll(seen);
  }

  private boolean isPlainlyUsedOnce(TreePath declaration, List<TreePath> uses) {
    TreePath pass = null;
    for (TreePath use : uses) {
      TreePath loop = loopTesting(use);
      if (pass == null && (loop != null || !isSingleStep(use))) {
        pass = loop == null ? use : loop;
      } else if (pass != null
          && !(TreePaths.isWithin(use, pass) && loop == null && isSingleStep(use))) {
        return false;
      }
    }
    if (pass == null) {
      return true;
    }
    TreePath repeater = TreePaths.enclosingLoopOrLambda(pass);
    return repeater == null
        || (TreePaths.isWithin(declaration, repeater)
            && !(declaration.getParentPath().getLeaf() instanceof ForLoopTree header
                && header == repeater.getLeaf()));
  }

  /** A use that cannot use anything up. */
  private boolean isSingleStep(TreePath use) {
    Call call = Call.on(use);
    return call == null
        ? Variables.isOverwritten(use)
        : !call.isReference() && (call.isNamed("remove") || Access.of(call) != null);
  }

  /** The loop whose condition holds a use. */
  private static @Nullable TreePath loopTesting(TreePath use) {
    TreePath statement = TreePaths.statement(use);
    return statement != null && TreePaths.loopCondition(statement) != null ? statement : null;
  }

  private List<TreePath> inSourceOrder(Set<Body> bodies) {
    List<TreePath> paths = new ArrayList<>();
    for (Body body : bodies) {
      paths.add(body.path());
    }
    if (paths.size() > 1) {
      paths.sort(Comparator.comparingInt(path -> unit.start(path)));
    }
    return paths;
  }
}
