package dev.iterlint.cli.compiler;

import com.sun.tools.javac.api.ClientCodeWrapper;
import dev.iterlint.cli.project.Source;
import java.io.IOException;
import javax.tools.Diagnostic.Kind;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * A source as javac reads it: decoded by us, and perhaps changed by fixes that are not written yet.
 */
@ClientCodeWrapper.Trusted
final class SourceFile extends SimpleJavaFileObject {
  private final Source source;
  private final String className;
  private final @Nullable String text;

  /** A file to check. */
  SourceFile(Source source, String text) {
    this(source, "", text);
  }

  /** A file that javac may read to learn about a class. */
  SourceFile(String className, Source source) {
    this(source, className, null);
  }

  private SourceFile(Source source, String className, @Nullable String text) {
    super(source.file().toUri(), Kind.SOURCE);
    this.source = source;
    this.className = className;
    this.text = text;
  }

  Source source() {
    return source;
  }

  String className() {
    return className;
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) throws IOException {
    return text == null ? source.read().text() : text;
  }
}
