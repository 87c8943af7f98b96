package dev.iterlint.cli.project;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Files that one run of javac can take together, since they agree on what each class name means.
 */
public final class Batch {

  /** An estimate that leaves room for the trees and types, and for the files that they use. */
  private static final int HEAP_PER_CHARACTER = 80;

  private static final long MOST_CHARACTERS = 40_000_000;

  private final Catalog catalog;
  private final @Nullable Path onlyModule;
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Source> choices = new HashMap<>();
  private long characters;

  private Batch(Catalog catalog, @Nullable Path onlyModule) {
    this.catalog = catalog;
    this.onlyModule = onlyModule;
  }

  /** As few batches as fit the heap, because each has to read the classes that it uses afresh. */
  public static List<Batch> of(List<Source> sources, Catalog catalog) {
    long limit = Math.min(MOST_CHARACTERS, Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER);
    List<Batch> batches = new ArrayList<>();
    for (Source source : sources) {
      Map<String, Source> choices = catalog.choicesOf(source);
      Path onlyModule = catalog.hasPrivateClasses(source.module()) ? source.module() : null;
      Batch batch =
          Iterables.find(
              batches,
              each ->
                  each.characters < limit
                      && Objects.equals(each.onlyModule, onlyModule)
                      && each.agreesWith(choices),
              null);
      if (batch == null) {
        batch = new Batch(catalog, onlyModule);
        batches.add(batch);
      }
      batch.sources.add(source);
      batch.choices.putAll(choices);
      batch.characters += source.length();
    }
    return batches;
  }

  public List<Source> sources() {
    return sources;
  }

  /** The project's classes in a package, by qualified name. */
  public Map<String, Source> classesIn(String packageName) {
    Map<String, Source> classes = catalog.classesIn(packageName, sources.get(0));
    classes.replaceAll(choices::getOrDefault);
    return classes;
  }

  private boolean agreesWith(Map<String, Source> others) {
    return others.entrySet().stream()
        .allMatch(
            other ->
                choices.getOrDefault(other.getKey(), other.getValue()).equals(other.getValue()));
  }
}
