package dev.iterlint.cli.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.iterlint.cli.project.CannotCheckException;
import dev.iterlint.cli.project.Patterns;
import dev.iterlint.errorprone.IterlintCheck;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options of a run: those on the command line, and for the rest those in iterlint.toml. */
public record RunSettings(
    List<IterlintCheck> checks,
    Predicate<Path> isExcluded,
    List<Path> classPath,
    @Nullable Integer release,
    Charset encoding,
    boolean appliesSuggestions,
    @Nullable Path baseline,
    boolean updatesBaseline,
    Options.Format format,
    @Nullable Path output) {
  public static final String FILE = "iterlint.toml";

  /** Relative paths start at the working directory, and at the root for those in the file. */
  public static RunSettings of(Options given, Path workingDirectory, Path root)
      throws CannotCheckException {
    Options saved =
        Files.exists(root.resolve(FILE)) ? SettingsFile.read(root.resolve(FILE)) : new Options();
    List<String> ignored = new ArrayList<>(given.ignore);
    ignored.addAll(given.select == null ? saved.ignore : List.of());
    // A bare name must not match the directories between here and the project.
    List<String> typedAsPaths =
        given.exclude.stream().filter(each -> each.matches(".*[/\\\\].+")).toList();
    Predicate<Path> isExcluded =
        exclusion(saved.exclude, root)
            .or(exclusion(given.exclude, root))
            .or(exclusion(typedAsPaths, workingDirectory));
    Path output =
        given.output == null ? saved.output : workingDirectory.resolve(given.output).normalize();
    if (output != null && (output.endsWith(FILE) || output.toString().endsWith(".java"))) {
      throw new CannotCheckException(
          "the output would overwrite " + output + "; name a file for the report");
    }
    return new RunSettings(
        Checks.chosen(either(given.select, saved.select), ignored),
        isExcluded,
        given.classpath.isEmpty()
            ? ClassPath.of(saved.classpath, root)
            : ClassPath.of(given.classpath, workingDirectory),
        either(given.release, saved.release),
        charset(either(given.encoding, saved.encoding)),
        either(given.fixes, saved.fixes) == Options.Fixes.ALL,
        given.baseline == null
            ? saved.baseline
            : workingDirectory.resolve(given.baseline).normalize(),
        given.updateBaseline || saved.updateBaseline,
        Objects.requireNonNullElse(either(given.format, saved.format), Options.Format.TEXT),
        output);
  }

  /** People write a pattern as they would a path: with {@code ./} in front, or in full. */
  private static Predicate<Path> exclusion(List<String> patterns, Path directory) {
    String start =
        "^(\\.|" + Pattern.quote(directory.toString().replace(File.separatorChar, '/')) + ")/";
    return patterns.isEmpty()
        ? unused -> false
        : new Patterns(
                directory,
                patterns.stream()
                    .map(each -> each.replace(File.separatorChar, '/').replaceFirst(start, "/"))
                    .toList())
            ::cover;
  }

  private static Charset charset(@Nullable String name) throws CannotCheckException {
    try {
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CannotCheckException("there is no encoding '" + name + "'", e);
    }
  }

  private static <T> @Nullable T either(@Nullable T given, @Nullable T saved) {
    return given == null ? saved : given;
  }
}
