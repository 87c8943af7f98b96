// kind: clean
// want: 1
// about: a record is looked up in a set of an interface that both it and its component implement
import java.util.List;
import java.util.Set;

public class NamedShapes {
  interface Shape {}

  record Dot(int size) implements Shape {}

  record Framed(Shape inner) implements Shape {}

  static long selected(List<Framed> frames, Set<Shape> selection) {
    return frames.stream().filter(frame -> selection.contains(frame)).count();
  }

  public static String run() throws Exception {
    return "" + selected(List.of(new Framed(new Dot(1)), new Framed(new Dot(2))), Set.of(new Framed(new Dot(1))));
  }
}
