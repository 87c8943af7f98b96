package dev.iterlint.cli.compiler;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.errorprone.VisitorState;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.SourceSet;
import dev.iterlint.cli.recovery.AssignedVariables;
import dev.iterlint.cli.recovery.Tolerance;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/** One run of javac, which goes on past errors, file by file, and stops before it writes code. */
final class Javac {
  private static final ImmutableList<String> OPTIONS =
      ImmutableList.of(
          "--should-stop=ifError=FLOW",
          "-XDcompilePolicy=simple",
          "-implicit:none",
          "-Xprefer:source",
          "-Xlint:none",
          "-nowarn",
          "-Xmaxerrs",
          String.valueOf(Integer.MAX_VALUE));
  private static final ImmutableList<String> ONLY_LOMBOK =
      ImmutableList.of("-processor", "lombok.launch.AnnotationProcessorHider$AnnotationProcessor");

  private final Context context = new Context();
  private final JavacTaskImpl task;
  private final ListMultimap<JavaFileObject, Diagnostic<?>> errors = ArrayListMultimap.create();

  Javac(SourceSet set, JavaFileManager files, List<SourceFile> sources)
      throws CannotCheckException {
    Tolerance.install(context);
    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(set.options());
    options.addAll(set.lombok().isEmpty() ? List.of("-proc:none") : ONLY_LOMBOK);
    try {
      task =
          (JavacTaskImpl)
              JavacTool.create()
                  .getTask(
                      Writer.nullWriter(), files, this::record, options, null, sources, context);
    } catch (IllegalArgumentException e) {
      throw new CannotCheckException(
          "javac "
              + Runtime.version().feature()
              + " says: "
              + String.valueOf(e.getMessage()).replaceFirst("^error: ", ""),
          e);
    }
  }

  List<CompilationUnitTree> parse() {
    return ImmutableList.copyOf(task.parse());
  }

  /** Declares the classes of all parsed files. */
  void enter() {
    // Only the files that these use remain to be read, and nothing needs their comments.
    JavaCompiler.instance(context).keepComments = false;
    Tolerance.stopSeekingMissingClasses(context);
    task.enter(null);
  }

  /** Gives a file's trees their types. Says no if javac has refused one of its classes. */
  boolean attribute(CompilationUnitTree unit) {
    JavaCompiler compiler = JavaCompiler.instance(context);
    for (JCClassDecl type : Iterables.filter(unit.getTypeDecls(), JCClassDecl.class)) {
      Env<AttrContext> scope = type.sym == null ? null : Enter.instance(context).getEnv(type.sym);
      if (scope == null || scope.tree != type) {
        return false;
      }
      compiler.attribute(scope);
      try {
        compiler.flow(scope);
      } catch (RuntimeException | AssertionError crash) {
        // This pass expects code that compiles. It keeps no state, and the rules can do without it.
        AssignedVariables.markIn(type);
      }
    }
    return true;
  }

  VisitorState stateAt(CompilationUnitTree unit) {
    return VisitorState.createForUtilityPurposes(context).withPath(new TreePath(unit));
  }

  /** The errors in a file since this was last asked. */
  List<Diagnostic<?>> takeErrors(CompilationUnitTree unit) {
    return errors.removeAll(unit.getSourceFile());
  }

  private void record(Diagnostic<? extends JavaFileObject> diagnostic) {
    // Up to Java 20 a stray semicolon among the imports was allowed, and it still parses.
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR
        && !diagnostic.getCode().endsWith(".extraneous.semicolon")) {

      errors.put(diagnostic.getSource(), diagnostic);
    }
  }
}
