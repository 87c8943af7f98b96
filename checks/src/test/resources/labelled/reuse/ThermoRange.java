// kind: bug
// want: 1.5..4.0
// fix: exact
// about: min and max are taken from one DoubleStream over an array
import java.util.stream.DoubleStream;

public class ThermoRange {
  static String range(double... temps) {
    var all = DoubleStream.of(temps);
    return all.min().orElseThrow() + ".." + all.max().orElseThrow();
  }

  public static String run() throws Exception {
    return range(2.0, 1.5, 4.0);
  }
}
