package dev.iterlint.output.baseline;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.engine.Fingerprint;
import dev.iterlint.output.files.Locations;
import dev.iterlint.output.files.SharedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A baseline file as one compilation read it, and what that compilation has learnt since. */
public final class Baseline {
  private final Path file;
  private final Path directory;
  private final Set<Entry> listed;
  private final Set<Entry> found = new HashSet<>();
  private final SetMultimap<String, String> checksByPath = LinkedHashMultimap.create();
  private final Set<Path> sourceRoots = new HashSet<>();
  private final ImmutableListMultimap<String, Entry> listedByPath;
  private Predicate<Path> wasSought = unused -> false;

  private Baseline(Path file, Set<Entry> listed) {
    this.file = file;
    this.directory = Locations.directoryOf(file);
    this.listed = listed;
    this.listedByPath = Multimaps.index(listed, Entry::path);
  }

  /** A missing file is an error, which ends with {@code howToCreate}, unless it may be created. */
  public static Baseline read(Path file, boolean mayCreate, String howToCreate) throws IOException {
    if (!Files.notExists(file)) {
      return new Baseline(file, BaselineFormat.parse(Files.readAllBytes(file)));
    }
    if (!mayCreate) {
      throw new IOException("no such file; create it with " + howToCreate);
    }
    return new Baseline(file, Set.of());
  }

  public Path file() {
    return file;
  }

  public boolean lists(Diagnostic finding) {
    return listed.contains(entry(finding));
  }

  public List<Fingerprint> listedIn(Path source) {
    return Lists.transform(listedByPath.get(path(source)), Entry::fingerprint);
  }

  public void found(Diagnostic finding) {
    found.add(entry(finding));
  }

  /** Keeps an entry that was not found, but that a run which knows more might find. */
  public void keep(Path source, Fingerprint fingerprint) {
    found.add(new Entry(path(source), fingerprint));
  }

  /** Names the files that this run would have checked if they existed. */
  public void sought(Predicate<Path> files) {
    wasSought = files;
  }

  /** The check has seen all of this file, so what it did not find there is gone. */
  public void checked(Path source, Path sourceRoot, String check) {
    checksByPath.put(path(source), check);
    sourceRoots.add(sourceRoot);
  }

  /** A message for each entry whose finding is gone, and which would let that finding back in. */
  public List<String> staleEntries() {
    return listed.stream()
        .filter(entry -> !found.contains(entry) && isOutdated(entry))
        .map(
            entry ->
                "stale baseline entry '" + entry + "': the finding is gone, so update the baseline")
        .sorted()
        .toList();
  }

  /** Writes what was found, and keeps every entry that this compilation knows nothing about. */
  public void update() throws IOException {
    SharedFile.rewrite(
        file,
        content -> {
          // Read again: another module may have written since.
          Set<Entry> old = BaselineFormat.parse(content);
          Set<Entry> entries = new HashSet<>(old);
          entries.removeIf(this::isOutdated);
          entries.addAll(found);
          return content.length > 0 && entries.equals(old)
              ? content
              : BaselineFormat.rewrite(content, entries);
        });
  }

  private boolean isOutdated(Entry entry) {
    return checksByPath.containsKey(entry.path())
        ? checksByPath.containsEntry(entry.path(), entry.fingerprint().check())
        : wasDeleted(entry.path());
  }

  /** A file missing under another root may just not be generated yet, or not be checked out. */
  private boolean wasDeleted(String path) {
    try {
      Path source = directory.resolve(path).normalize();
      return Files.notExists(source)
          && (sourceRoots.stream().anyMatch(source::startsWith)
              || Locations.isInSourceSet(source)
              || wasSought.test(source));
    } catch (InvalidPathException notOnThisSystem) {
      return false;
    }
  }

  private Entry entry(Diagnostic finding) {
    return new Entry(path(finding.location().file()), finding.fingerprint());
  }

  private String path(Path source) {
    return Entry.portable(Locations.relative(directory, source));
  }
}
