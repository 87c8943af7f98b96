// kind: clean
// want: 1
// about: == on boxed elements is reached only when one of them is null
import java.util.Arrays;
import java.util.List;

public class NullSafeColumns {
  static int differences(List<Integer> left, List<Integer> right) {
    int different = 0;
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      Integer a = left.get(i);
      Integer b = right.get(i);
      boolean same = (a == null || b == null) ? a == b : a.intValue() == b.intValue();
      if (!same) {
        different++;
      }
    }
    return different;
  }

  public static String run() throws Exception {
    return "" + differences(Arrays.asList(null, 900, 1), Arrays.asList(null, 900, null));
  }
}
