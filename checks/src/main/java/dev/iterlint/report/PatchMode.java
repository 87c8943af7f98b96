package dev.iterlint.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.VisitorState;
import dev.iterlint.syntax.SourceUnit;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.Arrays;

/** What must be known about Error Prone's patch mode before handing it a fix. */
final class PatchMode {
  private final boolean keepsIntact;

  private PatchMode(SourceUnit unit) {
    boolean same;
    try (InputStream bytes = unit.tree().getSourceFile().openInputStream()) {
      same = Arrays.equals(bytes.readAllBytes(), unit.text().getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException notOnDisk) {
      same = true;
    }
    keepsIntact = same;
  }

  /** Patch mode reads and writes UTF-8 whatever {@code -encoding} says. */
  static boolean keepsIntact(SourceUnit unit) {
    return unit.analysis(PatchMode.class, PatchMode::new).keepsIntact;
  }

  /** Error Prone does not publish this; if it cannot be read, assuming yes is the safe answer. */
  static boolean isOn(VisitorState state) {
    try {
      Method options = ErrorProneOptions.class.getMethod("patchingOptions");
      Method doRefactor = options.getReturnType().getDeclaredMethod("doRefactor");
      doRefactor.setAccessible(true);
      return (Boolean) doRefactor.invoke(options.invoke(state.errorProneOptions()));
    } catch (ReflectiveOperationException unknown) {
      return true;
    }
  }
}
