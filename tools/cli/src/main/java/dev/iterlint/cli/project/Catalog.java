package dev.iterlint.cli.project;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which files declare which classes, and which of several declarations a file most likely means.
 */
public final class Catalog {
  private final Map<String, ListMultimap<String, Source>> byPackage = new HashMap<>();
  private final Map<String, Set<String>> ambiguousByPackage = new HashMap<>();
  private final Set<Path> modulesWithPrivateClasses = new HashSet<>();

  Catalog(Collection<Source> sources) {
    for (Source source : ImmutableList.sortedCopyOf(Comparator.comparing(Source::file), sources)) {
      if (isPrivateToModule(source)) {
        modulesWithPrivateClasses.add(source.module());
      }
      String packageName = source.outline().packageName();
      for (String name : source.outline().classes()) {
        List<Source> declarers =
            byPackage.computeIfAbsent(packageName, unused -> ArrayListMultimap.create()).get(name);
        declarers.add(source);
        if (declarers.size() > 1) {
          ambiguousByPackage.computeIfAbsent(packageName, unused -> new HashSet<>()).add(name);
        }
      }
    }
  }

  /** The file for each class of a package, as seen from {@code user}. */
  Map<String, Source> classesIn(String packageName, Source user) {
    Map<String, Source> classes = new HashMap<>();
    byPackage
        .getOrDefault(packageName, ImmutableListMultimap.of())
        .asMap()
        .forEach(
            (name, declarers) -> {
              Source nearest = nearest(declarers, user);
              if (!isPrivateToModule(nearest) || nearest.module().equals(user.module())) {
                classes.put(name, nearest);
              }
            });
    return classes;
  }

  /** The file for each class name that has several, and that {@code user} may mention. */
  Map<String, Source> choicesOf(Source user) {
    Map<String, Source> choices = new HashMap<>();
    choose(user.outline().packageName(), name -> true, user, choices);
    for (String imported : user.outline().imports()) {
      for (int dot = imported.indexOf('.'); dot >= 0; dot = imported.indexOf('.', dot + 1)) {
        boolean importsAll = imported.startsWith(".*", dot);
        choose(
            imported.substring(0, dot),
            name -> importsAll || (imported + ".").startsWith(name + "."),
            user,
            choices);
      }
    }
    return choices;
  }

  boolean hasPrivateClasses(Path module) {
    return modulesWithPrivateClasses.contains(module);
  }

  /**
   * Such classes would hide the JDK's from unrelated code, as a {@code List} of one exercise would.
   */
  private static boolean isPrivateToModule(Source source) {
    String packageName = source.outline().packageName();
    return !source.isDescriptor() && (packageName.isEmpty() || packageName.startsWith("java."));
  }

  private void choose(
      String packageName, Predicate<String> isWanted, Source user, Map<String, Source> choices) {
    for (String name : ambiguousByPackage.getOrDefault(packageName, Set.of())) {
      if (isWanted.test(name)) {
        choices.put(name, nearest(requireNonNull(byPackage.get(packageName)).get(name), user));
      }
    }
  }

  private static Source nearest(Collection<Source> declarers, Source user) {
    return Collections.max(
        declarers, Comparator.comparingInt(each -> sharedNames(each.file(), user.file())));
  }

  private static int sharedNames(Path one, Path other) {
    int shared = 0;
    while (shared < Math.min(one.getNameCount(), other.getNameCount())
        && one.getName(shared).equals(other.getName(shared))) {
      shared++;
    }
    return shared;
  }
}
