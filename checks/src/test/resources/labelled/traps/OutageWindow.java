// kind: clean
// want: 2
// fix: exact
// about: remove(0) slides a window that is also searched for the value 0
import java.util.ArrayList;
import java.util.List;

public class OutageWindow {
  static int outages(int[] readings) {
    List<Integer> window = new ArrayList<>();
    int outages = 0;
    for (int reading : readings) {
      window.add(reading);
      if (window.size() > 2) {
        window.remove(0);
      }
      if (window.contains(0)) {
        outages++;
      }
    }
    return outages;
  }

  public static String run() throws Exception {
    return "" + outages(new int[] {4, 5, 0, 6, 7});
  }
}
