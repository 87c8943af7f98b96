// kind: waste
// want: 36
// fix: exact
// about: List.copyOf of an immutable constant set feeds one summing loop
import java.util.List;
import java.util.Set;

public class BakeryTrays {
  private static final Set<Integer> TRAY_SIZES = Set.of(6, 12, 18);

  static int capacity() {
    int total = 0;
    for (int size : List.copyOf(TRAY_SIZES)) {
      total += size;
    }
    return total;
  }

  public static String run() throws Exception {
    return String.valueOf(capacity());
  }
}
