package dev.iterlint.cli.fix;

import dev.iterlint.output.files.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a source file in one step, so that a crash leaves either the old or the new text. */
public final class SourceWriter {
  private SourceWriter() {}

  /** The bytes to write, unless the file must be left alone. */
  public static byte[] contentOf(Draft draft, Path tree) throws IOException {
    if (!draft.before().source().file().toRealPath().startsWith(tree.toRealPath())) {
      throw new IOException("it is outside " + tree + ", or behind a link that leaves it");
    }
    return draft
        .original()
        .encode(draft.text())
        .orElseThrow(() -> new IOException("its encoding would not keep every character"));
  }

  public static void write(Draft draft, Path tree) throws IOException {
    byte[] content = contentOf(draft, tree);
    Path file = draft.before().source().file().toRealPath();
    if (!Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    Path temporary = Files.createTempFile(Locations.directoryOf(file), ".iterlint", ".tmp");
    try {
      // The copy takes over the mode and the owner.
      Files.copy(
          file, temporary, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
      if (!draft.original().hasBytes(Files.readAllBytes(temporary))) {
        throw new IOException("it changed while it was checked");
      }
      Files.write(
          temporary,
          content,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
