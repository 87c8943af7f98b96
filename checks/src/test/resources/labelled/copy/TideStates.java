// kind: waste
// want: LOW/RISING/HIGH/
// fix: exact
// about: the fresh array from an enum's values() is wrapped and copied for one loop
import java.util.ArrayList;
import java.util.Arrays;

public class TideStates {
  enum Tide { LOW, RISING, HIGH }

  static String legend() {
    StringBuilder out = new StringBuilder();
    for (Tide tide : new ArrayList<>(Arrays.asList(Tide.values()))) {
      out.append(tide.name()).append('/');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return legend();
  }
}
