// kind: clean
// want: [Label[text=a]]
// about: a record that wraps a Shape is itself a Shape, so it belongs in the set
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

public class SealedSelection {
  sealed interface Shape permits Label, Framed {}

  record Label(String text) implements Shape {}

  record Framed(Shape inner) implements Shape {}

  static List<Shape> unwrapSelected(List<Framed> frames, Set<Shape> selection) {
    List<Shape> contents = new ArrayList<>();
    for (Framed frame : frames) {
      if (selection.contains(frame)) {
        contents.add(frame.inner());
      }
    }
    return contents;
  }

  public static String run() throws Exception {
    Framed first = new Framed(new Label("a"));
    Framed second = new Framed(new Label("b"));
    return unwrapSelected(List.of(first, second), Set.of(first, second.inner())).toString();
  }
}
