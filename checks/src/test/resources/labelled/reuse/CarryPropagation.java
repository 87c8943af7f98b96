// kind: clean
// want: [0, 0, 1]
// about: a ListIterator is run forwards and then backwards
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;

public class CarryPropagation {
  static List<Integer> reversedDigits(List<Integer> digits) {
    ListIterator<Integer> it = digits.listIterator();
    while (it.hasNext()) {
      it.set(Math.abs(it.next()));
    }
    List<Integer> out = new ArrayList<>();
    while (it.hasPrevious()) {
      out.add(it.previous());
    }
    return out;
  }

  public static String run() throws Exception {
    return reversedDigits(Lists.newArrayList(-1, 0, 0)).toString();
  }
}
