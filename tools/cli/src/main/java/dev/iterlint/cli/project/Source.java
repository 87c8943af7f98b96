package dev.iterlint.cli.project;

import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Java file that could be read. There is one instance for each. */
public final class Source {
  private static final int MOST_MEGABYTES = 8;

  private final Path file;
  private final Charset encoding;
  private final int length;
  private final Outline outline;
  private final Path root;

  Source(Path file, Charset encoding) throws IOException {
    this.file = file;
    this.encoding = encoding;
    String text = read().text();
    this.length = text.length();
    this.outline = Outline.of(text);
    this.root = Locations.sourceRoot(file, outline.packageName());
  }

  public Path file() {
    return file;
  }

  public Outline outline() {
    return outline;
  }

  public int length() {
    return length;
  }

  /** Where the directories of the file's package start. */
  public Path root() {
    return root;
  }

  /** The directory that holds {@code src/NAME/java}, or else the root. */
  Path module() {
    int names = root.getNameCount();
    return names > 2 && root.getName(names - 3).toString().equals("src") && root.endsWith("java")
        ? root.resolve("../../..").normalize()
        : root;
  }

  /** Whether the file describes a package or a module, and so holds no code. */
  public boolean isDescriptor() {
    return file.endsWith("module-info.java")
        || (file.endsWith("package-info.java") && outline.classes().isEmpty());
  }

  public SourceText read() throws IOException {
    if (Files.size(file) > MOST_MEGABYTES << 20) {
      throw new IOException("it is larger than " + MOST_MEGABYTES + " MiB");
    }
    return new SourceText(Files.readAllBytes(file), encoding);
  }
}
