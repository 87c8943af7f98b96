package dev.iterlint.output.files;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Where source files are, in terms that are the same on every machine. */
public final class Locations {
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

  public static Path directoryOf(Path absolute) {
    return requireNonNull(absolute.getParent());
  }

  /** The path without links, as far as it exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }

  /** A message for the user. The JDK's own often consist of nothing but a path. */
  public static String explain(String attempt, Path file, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (failure instanceof FileSystemException other && other.getReason() == null) {
      reason = other.toString();
    }
    return attempt + " " + file + ": " + reason;
  }
}
