// kind: clean
// want: [1, 3]
// about: a descending index loop in the i-- > 0 style removes at the index
import com.google.common.collect.Lists;
import java.util.List;

public class BackwardSweep {
  static void dropEven(List<Integer> values) {
    for (int i = values.size(); i-- > 0; ) {
      if (values.get(i) % 2 == 0) {
        values.remove(i);
      }
    }
  }

  public static String run() throws Exception {
    List<Integer> values = Lists.newArrayList(1, 2, 4, 3);
    dropEven(values);
    return values.toString();
  }
}
