// kind: clean
// want: 2
// about: ints are widened by asLongStream before a lookup among Longs
import java.util.Arrays;
import java.util.Set;

public class WidenedIds {
  static long known(int[] ids, Set<Long> known) {
    return Arrays.stream(ids).asLongStream().filter(known::contains).count();
  }

  public static String run() throws Exception {
    return "" + known(new int[] {1, 2, 3}, Set.of(1L, 3L));
  }
}
