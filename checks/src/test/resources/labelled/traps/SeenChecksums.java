// kind: bug
// want: 1
// fix: exact
// about: a long is narrowed to an int for the lookup among longs
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;

public class SeenChecksums {
  static int repeats(List<String> lines) {
    Set<Long> seen = new HashSet<>();
    int n = 0;
    for (String line : lines) {
      CRC32 crc = new CRC32();
      crc.update(line.getBytes());
      if (seen.contains((int) crc.getValue())) {
        n++;
      }
      seen.add(crc.getValue());
    }
    return n;
  }
  public static String run() throws Exception {
    return "" + repeats(List.of("a", "b", "a"));
  }
}
