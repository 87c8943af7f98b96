// kind: bug
// want: 2 [Dot[], Dot[]]
// fix: exact
// about: flatMap over an accessor with a wildcard
import java.util.List;
import java.util.stream.Stream;

public class ShapeParts {
  interface Shape {
  }
  record Dot() implements Shape {
  }
  record Group(List<? extends Shape> parts) {
  }
  static String all(List<Group> groups) {
    Stream<Shape> shapes = groups.stream().flatMap(g -> g.parts().stream());
    long n = shapes.count();
    List<Shape> list = shapes.toList();
    return n + " " + list;
  }
  public static String run() throws Exception {
    return String.valueOf(all(List.of(new Group(List.of(new Dot(), new Dot())))));
  }
}
