// kind: bug
// want: [0, 3]
// fix: exact
// about: an unboxed element is passed to remove and taken for an index
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

public class VlanAllocator {
  private final List<Integer> free = new ArrayList<>(List.of(2, 0, 3, 1));

  void reserve(Set<Integer> requested) {
    for (int vlan : requested) {
      if (!free.contains(vlan)) {
        throw new IllegalStateException("vlan " + vlan + " is taken");
      }
      free.remove(vlan);
    }
  }

  public static String run() throws Exception {
    VlanAllocator fabric = new VlanAllocator();
    fabric.reserve(new TreeSet<>(List.of(1, 2)));
    return fabric.free.toString();
  }
}
