// kind: clean
// want: [3, 8]
// about: a sorted merge advances one outer iterator from inside a for-each
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

public class PostingIntersect {
  static List<Integer> intersect(SortedSet<Integer> left, SortedSet<Integer> right) {
    List<Integer> common = new ArrayList<>();
    Iterator<Integer> others = right.iterator();
    int other = Integer.MIN_VALUE;
    for (int id : left) {
      while (other < id && others.hasNext()) {
        other = others.next();
      }
      if (other == id) {
        common.add(id);
      }
    }
    return common;
  }

  public static String run() throws Exception {
    var left = new TreeSet<>(List.of(1, 3, 8, 9));
    return intersect(left, new TreeSet<>(List.of(2, 3, 5, 8))).toString();
  }
}
