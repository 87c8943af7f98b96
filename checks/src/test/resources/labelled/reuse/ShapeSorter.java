// kind: bug
// want: 7
// fix: exact
// about: nextElement() is tested with instanceof and called again for the cast
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

public class ShapeSorter {

  public static String run() throws Exception {
    Enumeration<Object> things = Collections.enumeration(List.<Object>of(3, "x", 4));
    int sum = 0;
    while (things.hasMoreElements()) {
      if (things.nextElement() instanceof Integer) {
        sum += (Integer) things.nextElement();
      }
    }
    return "" + sum;
  }
}
