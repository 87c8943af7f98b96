package dev.iterlint.errorprone;

import com.google.common.collect.Sets;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.util.Context;
import dev.iterlint.engine.Location;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The source files that javac was given, and how far the checks got with them. */
final class Inputs {
  private final Set<Path> compiled = new LinkedHashSet<>();
  private final Set<Path> excluded = new HashSet<>();
  private final Set<Path> done = new HashSet<>();

  static Inputs of(Context context, ErrorProneOptions options) {
    Pattern excludedPaths = excludedPaths(options);
    Inputs inputs = new Inputs();
    for (JavaFileObject source : Arguments.instance(context).getFileObjects()) {
      Path file = Location.pathOf(source);
      inputs.compiled.add(file);
      if (excludedPaths != null
          && excludedPaths.matcher(ASTHelpers.getFileNameFromUri(source.toUri())).matches()) {
        inputs.excluded.add(file);
      }
    }
    return inputs;
  }

  /** By reflection, because newer releases of Error Prone return another library's pattern. */
  private static @Nullable Pattern excludedPaths(ErrorProneOptions options) {
    try {
      Object pattern = ErrorProneOptions.class.getMethod("getExcludedPattern").invoke(options);
      return pattern == null ? null : Pattern.compile(pattern.toString());
    } catch (ReflectiveOperationException | IllegalArgumentException unknown) {
      // Excluded files then count as unchecked, which errs on the safe side.
      return null;
    }
  }

  /** A file without a class has nothing to check, and Error Prone may never see it. */
  void parsed(CompilationUnitTree unit) {
    if (unit.getTypeDecls().stream().noneMatch(ClassTree.class::isInstance)) {
      done.add(Location.pathOf(unit.getSourceFile()));
    }
  }

  /** Files that javac found by itself, or that a processor wrote, become known only here. */
  void checked(Path file) {
    compiled.add(file);
    done.add(file);
  }

  Set<Path> compiled() {
    return compiled;
  }

  /** The files that the checks are meant to see. */
  Set<Path> all() {
    return Sets.difference(compiled, excluded);
  }

  Set<Path> unchecked() {
    return Sets.difference(all(), done);
  }
}
