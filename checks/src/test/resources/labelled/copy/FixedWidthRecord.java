// kind: clean
// want: 7|9|0|0|
// about: Arrays.copyOf takes the length of another array and so pads
import java.util.Arrays;

public class FixedWidthRecord {
  private final int[] template = new int[4];

  String encode(int[] fields) {
    StringBuilder line = new StringBuilder();
    for (int field : Arrays.copyOf(fields, template.length)) {
      line.append(field).append('|');
    }
    return line.toString();
  }

  String blank() {
    return encode(template);
  }

  public static String run() throws Exception {
    FixedWidthRecord layout = new FixedWidthRecord();
    int[] fields = {7, 9};
    return layout.encode(fields);
  }
}
