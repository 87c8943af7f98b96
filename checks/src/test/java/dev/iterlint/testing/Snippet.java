package dev.iterlint.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.errorprone.VisitorState;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import dev.iterlint.syntax.Call;
import dev.iterlint.syntax.Place;
import dev.iterlint.syntax.SourceUnit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A compiled class body for testing one layer by itself, with its trees found by their text. */
public final class Snippet {
  private final SourceUnit unit;

  private Snippet(SourceUnit unit) {
    this.unit = unit;
  }

  /** Compiles members of a class, with the usual collection packages imported. */
  public static Snippet members(String members) {
    return file(
        "import java.util.*; import java.util.concurrent.*; import java.util.function.*; import java.util.stream.*; import com.google.common.collect.*;\nclass Sample {\n"
            + members
            + "}\n");
  }

  public static Snippet file(String source) {
    return of(source, true);
  }

  /** A file in which some names do not resolve. */
  public static Snippet broken(String source) {
    return of(source, false);
  }

  private static Snippet of(String source, boolean mustCompile) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Sample.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    return new Snippet(
        new SourceUnit(
            Iterables.getOnlyElement(attribute(List.of(file), mustCompile)), () -> false));
  }

  /** The state in which a rule would find each of the files. */
  public static List<VisitorState> attribute(List<Path> files) throws IOException {
    try (StandardJavaFileManager manager =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, UTF_8)) {
      return attribute(manager.getJavaFileObjectsFromPaths(files), true);
    }
  }

  private static List<VisitorState> attribute(
      Iterable<? extends JavaFileObject> files, boolean mustCompile) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    diagnostics,
                    List.of("-proc:none", "-cp", Javac.guava()),
                    null,
                    files);
    Context context = ((BasicJavacTask) task).getContext();
    try {
      List<CompilationUnitTree> trees = ImmutableList.copyOf(task.parse());
      task.analyze();
      if (mustCompile) {
        assertThat(
                diagnostics.getDiagnostics().stream()
                    .filter(each -> each.getKind() == Diagnostic.Kind.ERROR))
            .isEmpty();
      }
      return trees.stream()
          .map(tree -> VisitorState.createForUtilityPurposes(context).withPath(new TreePath(tree)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public SourceUnit unit() {
    return unit;
  }

  /** The last tree with exactly this source text, or that starts with it if it ends in "...". */
  public Place at(String code) {
    List<Place> found =
        unit.root()
            .find(
                path -> {
                  String source = unit.hasSource(path.tree()) ? path.source() : "";
                  return code.endsWith("...")
                      ? source.startsWith(code.substring(0, code.length() - 3))
                      : source.equals(code);
                });
    assertWithMessage("trees that read %s", code).that(found).isNotEmpty();
    return Iterables.getLast(found);
  }

  public Call call(String code) {
    return requireNonNull(Call.at(at(code)));
  }
}
