// kind: waste
// want: 3
// fix: exact
// about: size() of a collected list is a compound-assigned operand inside a loop
import java.util.List;

public class BedAllocator {
  record Bed(int number, boolean free) {}

  static int freeBeds(List<List<Bed>> wards) {
    int free = 0;
    for (List<Bed> ward : wards) {
      free += ward.stream().filter(Bed::free).toList().size();
    }
    return free;
  }

  public static String run() throws Exception {
    Bed open = new Bed(1, true);
    return "" + freeBeds(List.of(List.of(open, new Bed(2, false)), List.of(open, open)));
  }
}
