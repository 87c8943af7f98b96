package dev.iterlint.output.files;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Where source files are, in terms that are the same on every machine. */
public final class Locations {
  private static final ImmutableList<String> BUILD_FILES =
      ImmutableList.of(
          "pom.xml",
          "build.xml",
          "build.gradle",
          "build.gradle.kts",
          "settings.gradle",
          "settings.gradle.kts");

  private Locations() {}

  /** The way from a directory to a file, with forward slashes. */
  public static String relative(Path directory, Path file) {
    // Either may have been named through a link, as temporary directories are on macOS.
    Path from = file.startsWith(directory) ? directory : real(directory);
    Path to = file.startsWith(directory) ? file : real(file);
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return way.toString().replace(File.separatorChar, '/');
  }

  /** The directory where the file's package path starts; the file's own, if that does not match. */
  public static Path sourceRoot(Path file, String packageName) {
    Path directory = directoryOf(file);

    Path root = directory;
    for (String name :
        Lists.reverse(Splitter.on('.').omitEmptyStrings().splitToList(packageName))) {
      if (!String.valueOf(root.getFileName()).equals(name)) {
        return directory;
      }
      root = directoryOf(root);
    }
    return root;
  }

  /** The root of the Git checkout around a path, if there is one. */
  public static Optional<Path> checkoutAround(Path path) {
    for (Path each = path; each != null; each = each.getParent()) {
      if (Files.exists(each.resolve(".git"))) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** Whether a directory is the top of a Maven, Ant or Gradle project, or of one of its modules. */
  public static boolean hasBuildFile(Path directory) {
    return !buildFilesIn(directory).isEmpty();
  }

  public static List<Path> buildFilesIn(Path directory) {
    return BUILD_FILES.stream().map(directory::resolve).filter(Files::isRegularFile).toList();
  }

  /** The top of the build around a path: the outermost directory with a build file. */
  public static Optional<Path> buildAround(Path path) {
    Path top = null;
    for (Path each = path; each != null; each = each.getParent()) {
      top = hasBuildFile(each) ? each : top;
    }
    return Optional.ofNullable(top);
  }

  /** Whether a path is under {@code src/NAME/java} of a module, where no build step writes. */
  public static boolean isInSourceSet(Path file) {
    for (Path module = file.getParent(); module != null; module = module.getParent()) {
      if (hasBuildFile(module)) {
        return relative(module, file).matches("src/(?!gen)[^/]+/java/.*");
      }
    }
    return false;
  }

  public static Path directoryOf(Path absolute) {
    return requireNonNull(absolute.getParent());
  }

  /** The path without links, as far as it exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }

  /** A message for the user. */
  public static String explain(String attempt, Path file, IOException failure) {
    return attempt + " " + file + ": " + reason(failure);
  }

  /** The JDK's own messages often consist of nothing but a path. */
  public static String reason(IOException failure) {
    String reason = String.valueOf(failure.getMessage());
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (failure instanceof FileSystemException other) {
      reason = Objects.toString(other.getReason(), other.toString());
    }
    return reason;
  }
}
