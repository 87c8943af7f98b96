// kind: clean
// want: zed,amy / amy,zed
// about: the source is sorted between the copy and its one use
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class HeatEntrants {
  static String beforeAndAfter(List<String> runners) {
    List<String> entered = new ArrayList<>(runners);
    runners.sort(null);
    return String.join(",", entered) + " / " + String.join(",", runners);
  }

  public static String run() throws Exception {
    return beforeAndAfter(Arrays.asList("zed", "amy"));
  }
}
