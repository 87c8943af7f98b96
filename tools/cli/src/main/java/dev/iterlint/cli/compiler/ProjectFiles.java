package dev.iterlint.cli.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.tools.StandardLocation.ANNOTATION_PROCESSOR_PATH;
import static javax.tools.StandardLocation.CLASS_PATH;
import static javax.tools.StandardLocation.SOURCE_PATH;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.sun.tools.javac.api.ClientCodeWrapper;
import com.sun.tools.javac.api.JavacTool;
import dev.iterlint.cli.project.Batch;
import dev.iterlint.cli.project.SourceSet;
import dev.iterlint.engine.Location;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** What javac can find while it reads one batch: the project's sources, and the class path. */
@ClientCodeWrapper.Trusted
final class ProjectFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private static final Location OWN_GUAVA = StandardLocation.locationFor("OWN_GUAVA");

  private final Batch batch;

  ProjectFiles(StandardJavaFileManager libraries, Batch batch) {
    super(libraries);
    this.batch = batch;
  }

  /** Opens the class path, for all batches of a source set. */
  static StandardJavaFileManager librariesOf(SourceSet set) throws IOException {
    StandardJavaFileManager files =
        JavacTool.create().getStandardFileManager(unused -> {}, Locale.ROOT, UTF_8);
    files.setLocationFromPaths(CLASS_PATH, set.classPath());
    // Left unset, these two would be the class path, and javac would start the plugins on it.
    files.setLocationFromPaths(ANNOTATION_PROCESSOR_PATH, set.lombok());
    files.setLocationFromPaths(SOURCE_PATH, List.of());
    try {
      files.setLocationFromPaths(
          OWN_GUAVA,
          List.of(
              Path.of(
                  ImmutableList.class
                      .getProtectionDomain()
                      .getCodeSource()
                      .getLocation()
                      .toURI())));
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
    return files;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location == SOURCE_PATH) {
      return batch.classesIn(packageName).entrySet().stream()
          .<JavaFileObject>map(each -> new SourceFile(each.getKey(), each.getValue()))
          .toList();
    }
    Iterable<JavaFileObject> found = super.list(location, packageName, kinds, recurse);
    // The rules know Guava, so our copy stands in for one that is missing.
    return location == CLASS_PATH
            && packageName.startsWith("com.google.common.")
            && Iterables.isEmpty(found)
        ? super.list(OWN_GUAVA, packageName, kinds, recurse)
        : found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof SourceFile source
        ? source.className()
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return one.toUri().equals(other.toUri());
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof SourceFile ? location == SOURCE_PATH : super.contains(location, file);
  }
}
