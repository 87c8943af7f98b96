package dev.iterlint.cli.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.base.Ascii;
import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists the Java files under directories, without those that are not a project's own sources. */
final class SourceWalk {
  private final Path top;
  private final Map<Path, Patterns> gitignores = new HashMap<>();

  /** Only the {@code .gitignore} files from {@code top} down count. */
  SourceWalk(Path top) {
    this.top = top;
  }

  /** Links to directories are not followed, except for {@code directory} itself. */
  void walk(Path directory, Consumer<Path> files, Consumer<Skipped> unreadable) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      stream.forEach(entries::add);
    } catch (IOException e) {
      unreadable.accept(Skipped.unreadable(directory, e));
    } catch (DirectoryIteratorException e) {
      unreadable.accept(new Skipped(directory, String.valueOf(e.getMessage())));
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
        if (!isLeftOut(entry, true)) {
          walk(entry, files, unreadable);
        }
      } else if (isJava(entry) && !isLeftOut(entry, false)) {
        files.accept(entry);
      }
    }
  }

  /** Whether a walk from {@code directory} would list the file if it existed. */
  boolean reaches(Path directory, Path file) {
    for (Path each = file; each != null && each.startsWith(directory); each = each.getParent()) {
      if (each.equals(directory)) {
        return true;
      }
      if (isLeftOut(each, !each.equals(file))) {
        return false;
      }
    }
    return false;
  }

  static boolean isJava(Path file) {
    return nameOf(file).endsWith(".java");
  }

  private boolean isLeftOut(Path path, boolean isDirectory) {
    return nameOf(path).startsWith(".")
        || (isDirectory && holdsNoSources(path))
        || isIgnoredByGit(path, isDirectory);
  }

  private static boolean holdsNoSources(Path directory) {
    Path parent = Locations.directoryOf(directory);
    return switch (nameOf(directory)) {
      case "node_modules" -> true;
      case "target", "build" ->
          Locations.hasBuildFile(parent) && !Locations.hasBuildFile(directory);
      case "resources" ->
          nameOf(parent.getParent()).equals("src")
              && (nameOf(parent).equals("main")
                  || Ascii.toLowerCase(nameOf(parent)).contains("test"));
      default -> false;
    };
  }

  private boolean isIgnoredByGit(Path path, boolean isDirectory) {
    for (Path each = path.getParent();
        each != null && each.startsWith(top);
        each = each.getParent()) {
      Optional<Boolean> verdict =
          gitignores.computeIfAbsent(each, SourceWalk::gitignoreOf).verdictOn(path, isDirectory);
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return false;
  }

  private static Patterns gitignoreOf(Path directory) {
    List<String> lines = new ArrayList<>();
    for (String name : List.of(".git/info/exclude", ".gitignore")) {
      try {
        if (Files.isRegularFile(directory.resolve(name))) {
          new SourceText(Files.readAllBytes(directory.resolve(name)), UTF_8)
              .text()
              .lines()
              .forEach(lines::add);
        }
      } catch (IOException unreadable) {
        // Git goes on without it too, and more files get checked, not fewer.
      }
    }
    return new Patterns(directory, lines);
  }

  private static String nameOf(@Nullable Path path) {
    return path == null ? "" : Objects.toString(path.getFileName(), "");
  }
}
