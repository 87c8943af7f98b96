// kind: bug
// want: [0, 3]
// fix: exact
// about: an int record component naming an element is passed to remove(int)
import java.util.ArrayList;
import java.util.List;

public class BookedBerths {
  record Booking(String guest, int berth) {}

  private final List<Integer> freeBerths = new ArrayList<>(List.of(2, 0, 1, 3));

  void book(List<Booking> bookings) {
    for (Booking booking : bookings) {
      if (freeBerths.contains(booking.berth())) {
        freeBerths.remove(booking.berth());
      }
    }
  }

  public static String run() throws Exception {
    BookedBerths ship = new BookedBerths();
    ship.book(List.of(new Booking("al", 2), new Booking("bo", 1)));
    return ship.freeBerths.toString();
  }
}
