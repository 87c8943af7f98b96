package dev.iterlint.cli.project;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the Maven goals and the Gradle script say about a build. They ship with this jar, so the
 * format is internal: lines of a key, a space and a value, where {@code compilation} starts a
 * group.
 */
public final class BuildDescription {
  private final List<ListMultimap<String, String>> groups = new ArrayList<>();

  public BuildDescription(Path file) throws CannotCheckException {
    try {
      for (String line : Files.readAllLines(file)) {
        List<String> parts = Splitter.on(' ').limit(2).splitToList(line);
        if (groups.isEmpty() || parts.get(0).equals("compilation")) {
          groups.add(ArrayListMultimap.create());
        }
        Iterables.getLast(groups).put(parts.get(0), Iterables.getLast(parts));
      }
    } catch (IOException e) {
      throw new CannotCheckException(Locations.explain("cannot read", file, e), e);
    }
    if (groups.isEmpty() || !groups.get(0).containsKey("root")) {
      throw new CannotCheckException(file + " does not describe a build");
    }
  }

  public Path root() {
    return paths(groups.get(0), "root").get(0);
  }

  /** The fallback serves the compilations that name no encoding. */
  public Project project(Predicate<Path> isExcluded, Charset fallback) throws CannotCheckException {
    List<SourceSet> sourceSets = new ArrayList<>();
    Sources sources = new Sources();
    for (ListMultimap<String, String> group : groups.subList(1, groups.size())) {
      Charset encoding =
          group.get("encoding").stream().map(Charset::forName).findFirst().orElse(fallback);
      List<Source> checked =
          sources.toCheck(
              paths(group, "file").stream().filter(isExcluded.negate()).toList(), encoding);
      List<Path> lombok = paths(group, "lombok");
      // Lombok does not see sources that javac loads by itself, so the build's classes stand in.
      Catalog catalog = new Catalog(lombok.isEmpty() ? checked : List.of());
      sourceSets.add(
          new SourceSet(
              checked,
              catalog,
              paths(group, "classpath").stream().filter(Files::exists).toList(),
              options(group),
              lombok,
              unused -> Integer.MAX_VALUE));
    }
    if (sources.all().isEmpty() && sources.skipped().isEmpty()) {
      throw new CannotCheckException("the build has no Java files, or all are excluded");
    }
    return new Project(root(), sourceSets, sources.skipped(), unused -> false);
  }

  /** Of a build's arguments to javac, only those count that decide which language it reads. */
  private static List<String> options(ListMultimap<String, String> group) {
    List<String> arguments = group.get("argument");
    Matcher release = Pattern.compile("--release[ =](\\d+)").matcher(String.join(" ", arguments));
    List<String> options = new ArrayList<>();
    if (release.find()) {
      options.addAll(List.of("--release", release.group(1)));
    } else if (group.containsKey("release")) {
      options.addAll(List.of("--release", group.get("release").get(0)));
    } else if (group.containsKey("source")) {
      options.addAll(List.of("-source", group.get("source").get(0)));
    }
    if (arguments.contains("--enable-preview")) {
      options.add("--enable-preview");
    }
    return options;
  }

  private static List<Path> paths(ListMultimap<String, String> group, String key) {
    return group.get(key).stream().map(path -> Path.of(path).toAbsolutePath().normalize()).toList();
  }
}
