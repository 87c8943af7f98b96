// kind: clean
// want: [3, 1, 2]
// about: the loop writes ahead into the array that it cloned
import java.util.Arrays;

public class RingRotator {
  private final int[] slots;

  RingRotator(int... slots) {
    this.slots = slots;
  }

  private void store(int position, int value) {
    slots[position % slots.length] = value;
  }

  void rotate() {
    int position = 1;
    for (int value : slots.clone()) {
      store(position++, value);
    }
  }

  public static String run() throws Exception {
    RingRotator ring = new RingRotator(1, 2, 3);
    ring.rotate();
    return Arrays.toString(ring.slots);
  }
}
