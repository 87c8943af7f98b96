// kind: bug
// want: 1.5/2.5
// fix: exact
// about: Stream.of of a double array from a getter is mapped to text
import java.util.stream.Collectors;
import java.util.stream.Stream;

public class WaypointText {
  private final double[] coordinates = {1.5, 2.5};

  double[] getCoordinates() {
    return coordinates;
  }

  String text() {
    return Stream.of(getCoordinates()).map(String::valueOf).collect(Collectors.joining("/"));
  }

  public static String run() throws Exception {
    return new WaypointText().text();
  }
}
