// kind: clean
// want: [Point[x=1, y=2], Point[x=3, y=4]]
// about: a constructor takes two next() calls after the size was checked to be even
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class OutlineVertices {
  record Point(int x, int y) {}

  static List<Point> points(List<Integer> coordinates) {
    if (coordinates.size() % 2 != 0) {
      throw new IllegalArgumentException("odd");
    }
    List<Point> points = new ArrayList<>();
    Iterator<Integer> it = coordinates.iterator();
    while (it.hasNext()) {
      points.add(new Point(it.next(), it.next()));
    }
    return points;
  }

  public static String run() throws Exception {
    return points(List.of(1, 2, 3, 4)).toString();
  }
}
