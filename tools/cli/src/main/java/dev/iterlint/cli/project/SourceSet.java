package dev.iterlint.cli.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Files to check, and how javac is to read them.
 *
 * @param catalog the sources that those files may use
 * @param options for javac, such as the release
 * @param lombok the jars to run Lombok from, where a build does so; no other processor ever runs
 * @param fixRelease the newest Java release that a fix in a file may rely on
 */
public record SourceSet(
    List<Source> sources,
    Catalog catalog,
    List<Path> classPath,
    List<String> options,
    List<Path> lombok,
    ToIntFunction<Source> fixRelease) {
  /** The same for some of the files. */
  public SourceSet of(List<Source> some) {
    return new SourceSet(some, catalog, classPath, options, lombok, fixRelease);
  }
}
