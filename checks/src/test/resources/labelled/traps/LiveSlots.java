// kind: bug
// want: true
// fix: exact
// about: a view of a field array is searched after a method fills it
import java.util.Arrays;

public class LiveSlots {
  private final int[] slots = new int[2];
  private void fill() {
    slots[0] = 7;
  }
  boolean probe() {
    var view = Arrays.asList(slots);
    fill();
    return view.contains(7);
  }
  public static String run() {
    return "" + new LiveSlots().probe();
  }
}
