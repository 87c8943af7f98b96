// kind: bug
// want: 10;20;
// fix: exact
// about: a for-each with var over Arrays.asList of a long array runs once
import java.util.Arrays;

public class ShardSizes {
  static String describe(long[] sizes) {
    StringBuilder out = new StringBuilder();
    for (var size : Arrays.asList(sizes)) {
      out.append(size).append(';');
    }
    return out.toString();
  }

  public static String run() throws Exception {
    return describe(new long[] {10, 20});
  }
}
