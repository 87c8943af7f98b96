package dev.iterlint.errorprone;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.errorprone.ErrorProneOptions;
import com.google.errorprone.VisitorState;
import dev.iterlint.fix.Fix;
import dev.iterlint.syntax.SourceUnit;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** What must be known about Error Prone's patch mode before handing it a fix. */
final class PatchMode {
  private final boolean readsAsUtf8;
  private final boolean isAscii;

  private PatchMode(SourceUnit unit) {
    boolean same;
    try (InputStream bytes = unit.tree().getSourceFile().openInputStream()) {
      same = Arrays.equals(bytes.readAllBytes(), unit.text().getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException notOnDisk) {
      same = true;
    }
    readsAsUtf8 = same;
    isAscii = CharMatcher.ascii().matchesAllOf(unit.text());
  }

  /** Patch mode reads and writes UTF-8 whatever {@code -encoding} says. */
  static boolean wouldCorrupt(SourceUnit unit, List<Fix> fixes) {
    if (fixes.isEmpty()) {
      return false;
    }
    PatchMode file = unit.analysis(PatchMode.class, PatchMode::new);
    // ASCII reads the same in most encodings, so it proves nothing about the text that a fix adds.
    return !file.readsAsUtf8 || (file.isAscii && addsOtherThanAscii(fixes));
  }

  private static boolean addsOtherThanAscii(List<Fix> fixes) {
    for (Fix fix : fixes) {
      StringBuilder added = new StringBuilder(String.join("", fix.imports()));
      fix.edits().forEach(edit -> added.append(edit.text()));
      if (!CharMatcher.ascii().matchesAllOf(added)) {
        return true;
      }
    }
    return false;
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
