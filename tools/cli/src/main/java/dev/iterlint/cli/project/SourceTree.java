package dev.iterlint.cli.project;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import dev.iterlint.output.files.Locations;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The project around the paths that the user named, found without a build. */
public final class SourceTree {
  /** Reads all that this JDK can, so that as few files as possible are skipped. */
  private static final ImmutableList<String> NEWEST_LANGUAGE =
      ImmutableList.of("-source", String.valueOf(Runtime.version().feature()), "--enable-preview");

  private final List<Path> paths;
  private final Path root;
  private final boolean isMarked;

  private SourceTree(List<Path> paths, Path root, boolean isMarked) {
    this.paths = paths;
    this.root = root;
    this.isMarked = isMarked;
  }

  /**
   * The paths are absolute; {@code settingsFile} is the name of a file that marks a project's top.
   */
  public static SourceTree around(List<Path> paths, Path workingDirectory, String settingsFile)
      throws CannotCheckException {
    Path common = paths.get(0);
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new CannotCheckException(path + ": no such file or directory");
      }
      while (common.getParent() != null
          && !(path.startsWith(common) && Files.isDirectory(common))) {
        common = common.getParent();
      }
    }
    Optional<Path> marked = rootAround(common, settingsFile);
    boolean isInside =
        common.startsWith(workingDirectory) && !holdsUnrelatedProjects(workingDirectory);
    return new SourceTree(
        paths, marked.orElse(isInside ? workingDirectory : common), marked.isPresent());
  }

  private static Optional<Path> rootAround(Path directory, String settingsFile) {
    for (Path each = directory; each != null; each = each.getParent()) {
      if (Files.exists(each.resolve(settingsFile)) || Files.exists(each.resolve(".git"))) {
        return Optional.of(each);
      }
    }
    return Locations.buildAround(directory);
  }

  public Path root() {
    return root;
  }

  /** The project of the named files, which sees the other sources around them too. */
  public Project project(
      Predicate<Path> isExcluded, Charset encoding, List<Path> classPath, @Nullable Integer release)
      throws CannotCheckException {
    SourceWalk walk = new SourceWalk(Locations.checkoutAround(root).orElse(root));
    Sources sources = new Sources();
    Set<Path> files = new LinkedHashSet<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        walk.walk(
            path,
            files::add,
            directory -> {
              if (!isExcluded.test(directory.file().resolve("Any.java"))) {
                sources.skip(directory);
              }
            });
      } else if (SourceWalk.isJava(path)) {
        files.add(path);
      }
    }
    Map<Boolean, List<Path>> byIsExcluded =
        files.stream().collect(Collectors.partitioningBy(isExcluded));
    List<Path> wanted = requireNonNull(byIsExcluded.get(false));
    // A hook may well be handed nothing but excluded files.
    if (files.isEmpty() || (wanted.isEmpty() && paths.stream().anyMatch(Files::isDirectory))) {
      throw new CannotCheckException(
          files.isEmpty()
              ? "found no Java files in "
                  + Joiner.on(", ").join(paths)
                  + ", apart from any that Git ignores"
              : "all Java files are excluded");
    }
    List<Source> checked = sources.toCheck(wanted, encoding);
    requireNonNull(byIsExcluded.get(true)).forEach(file -> sources.addContext(file, encoding));
    for (Path directory : surroundingsOf(checked)) {
      walk.walk(directory, file -> sources.addContext(file, encoding), unreadable -> {});
    }
    SourceSet all =
        new SourceSet(
            checked,
            new Catalog(sources.all()),
            classPath,
            release == null ? NEWEST_LANGUAGE : List.of("--release", release.toString()),
            List.of(),
            release == null ? new DeclaredReleases()::of : unused -> release);
    return new Project(
        root,
        List.of(all),
        sources.skipped(),
        file ->
            !isExcluded.test(file) && paths.stream().anyMatch(path -> walk.reaches(path, file)));
  }

  /** The project, and the modules of the checked files, which its walk may not get to. */
  private Set<Path> surroundingsOf(List<Source> checked) {
    Set<Path> directories = new LinkedHashSet<>();
    // Without a sign of a project, what lies beside a named directory may well be another.
    if (isMarked || !paths.stream().allMatch(Files::isDirectory)) {
      directories.add(root);
    }
    checked.forEach(source -> directories.add(source.module()));
    directories.removeIf(SourceTree::holdsUnrelatedProjects);
    directories.removeIf(directory -> paths.stream().anyMatch(directory::startsWith));
    return directories;
  }

  private static boolean holdsUnrelatedProjects(Path directory) {
    return directory.getParent() == null
        || directory.equals(Path.of(System.getProperty("user.home")));
  }
}
