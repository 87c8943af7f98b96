// kind: bug
// want: [7, 12]
// fix: exact
// about: a find-then-remove loop passes the unboxed element of the same list to remove
import java.util.ArrayList;
import java.util.List;

public class LockerRelease {
  static void releaseFirstAbove(List<Integer> lockers, int floor) {
    for (int locker : lockers) {
      if (locker > floor) {
        lockers.remove(locker);
        return;
      }
    }
  }

  public static String run() throws Exception {
    List<Integer> lockers = new ArrayList<>(List.of(7, 40, 12));
    releaseFirstAbove(lockers, 20);
    return lockers.toString();
  }
}
