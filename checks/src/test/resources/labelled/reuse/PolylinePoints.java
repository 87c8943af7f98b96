// kind: clean
// want: [Point[x=1, y=2], Point[x=3, y=4]]
// about: two next() calls under one hasNext() read a deliberate pair
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

public class PolylinePoints {
  record Point(int x, int y) {}

  public static String run() throws Exception {
    PrimitiveIterator.OfInt coords = IntStream.of(1, 2, 3, 4).iterator();
    List<Point> line = new ArrayList<>();
    while (coords.hasNext()) {
      line.add(new Point(coords.next(), coords.next()));
    }
    return line.toString();
  }
}
