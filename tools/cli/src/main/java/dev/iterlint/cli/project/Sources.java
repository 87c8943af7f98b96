package dev.iterlint.cli.project;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads each file once, however many paths and links lead to it. */
final class Sources {
  private final Map<Path, Source> byRealPath = new LinkedHashMap<>();
  private final Map<Path, Skipped> skipped = new LinkedHashMap<>();

  /** Reads the files that are to be checked, and notes those that cannot be read. */
  List<Source> toCheck(Collection<Path> files, Charset encoding) {
    List<Source> sources = new ArrayList<>();
    // A file goes by its own name rather than by a link's.
    Map<Boolean, List<Path>> byIsLink =
        files.stream().collect(Collectors.partitioningBy(Files::isSymbolicLink));
    for (Path file : Iterables.concat(byIsLink.get(false), byIsLink.get(true))) {
      try {
        read(file, encoding).ifPresent(sources::add);
      } catch (IOException e) {
        skip(Skipped.unreadable(file, e));
      }
    }
    return sources;
  }

  /** Reads a file that is not checked itself. */
  void addContext(Path file, Charset encoding) {
    try {
      read(file, encoding);
    } catch (IOException unreadable) {
      // Its classes stay unknown, like those of a missing library.
    }
  }

  void skip(Skipped file) {
    skipped.putIfAbsent(file.file(), file);
  }

  Collection<Source> all() {
    return byRealPath.values();
  }

  List<Skipped> skipped() {
    return List.copyOf(skipped.values());
  }

  /** Nothing if the file has been read before. */
  @CanIgnoreReturnValue
  private Optional<Source> read(Path file, Charset encoding) throws IOException {
    Path real = file.toRealPath();
    if (byRealPath.containsKey(real)) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(real)) {
      throw new IOException("it is not a regular file");
    }
    Source source = new Source(file, encoding);
    byRealPath.put(real, source);
    return Optional.of(source);
  }
}
