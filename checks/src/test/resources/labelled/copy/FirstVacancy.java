// kind: waste
// want: 12,-1
// fix: exact
// about: records are collected only for a guarded get(0)
import java.util.List;
import java.util.stream.Collectors;

public class FirstVacancy {
  record Room(int number, boolean free) {}

  static int firstFree(List<Room> rooms) {
    List<Room> free = rooms.stream().filter(room -> room.free()).collect(Collectors.toList());
    if (free.isEmpty()) {
      return -1;
    }
    return free.get(0).number();
  }

  public static String run() throws Exception {
    return firstFree(List.of(new Room(11, false), new Room(12, true), new Room(13, true))) + "," + firstFree(List.of());
  }
}
