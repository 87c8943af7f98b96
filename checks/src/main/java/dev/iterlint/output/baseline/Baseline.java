package dev.iterlint.output.baseline;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.iterlint.engine.Diagnostic;
import dev.iterlint.output.files.Locations;
import dev.iterlint.output.files.SharedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** A baseline file as one compilation read it, and what that compilation has learnt since. */
public final class Baseline {
  private final Path file;
  private final Path directory;
  private final Set<Entry> listed;
  private final Set<Entry> found = new HashSet<>();
  private final SetMultimap<String, String> checksByPath = LinkedHashMultimap.create();
  private final Set<Path> sourceRoots = new HashSet<>();

  private Baseline(Path file, Set<Entry> listed) {
    this.file = file;
    this.directory = Locations.directoryOf(file);
    this.listed = listed;
  }

  public static Baseline read(Path file, boolean mayCreate) throws IOException {
    if (!Files.notExists(file)) {
      return new Baseline(file, BaselineFormat.parse(Files.readAllBytes(file)));
    }
    if (!mayCreate) {
      throw new IOException("no such file; create it with -XepOpt:Iterlint:UpdateBaseline=true");
    }
    return new Baseline(file, Set.of());
  }

  public Path file() {
    return file;
  }

  public boolean lists(Diagnostic finding) {
    return listed.contains(entry(finding));
  }

  public void found(Diagnostic finding) {
    found.add(entry(finding));
  }

  /** The check has seen all of this file, so what it did not find there is gone. */
  public void checked(Path source, Path sourceRoot, String check) {
    checksByPath.put(path(source), check);
    sourceRoots.add(sourceRoot);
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
              : BaselineFormat.format(entries);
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
      return sourceRoots.stream().anyMatch(source::startsWith) && Files.notExists(source);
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
