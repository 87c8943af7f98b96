// kind: clean
// want: [0, 2, 4]
// about: an index loop removes unconditionally in order to drop every second sample
import com.google.common.collect.Lists;
import java.util.List;

public class ThinEveryOther {
  static void keepEverySecond(List<Integer> samples) {
    // Each removal shifts the next keeper into place, and the increment steps over it.
    for (int i = 1; i < samples.size(); i++) {
      samples.remove(i);
    }
  }

  public static String run() throws Exception {
    List<Integer> samples = Lists.newArrayList(0, 1, 2, 3, 4);
    keepEverySecond(samples);
    return samples.toString();
  }
}
