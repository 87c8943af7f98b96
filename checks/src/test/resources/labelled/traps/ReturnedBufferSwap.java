// kind: clean
// want: [a, b]
// fix: exact
// about: the field is swapped by another method before the result is read
import java.util.*;
import com.google.common.collect.*;

public class ReturnedBufferSwap {
  public static String run() {
    ReturnedBufferSwap log = new ReturnedBufferSwap();
    Iterable<String> old = log.entries();
    log.rotate();
    return Lists.newArrayList(old).toString();
  }

  private List<String> buffer = new ArrayList<>(List.of(" a", "b "));

  Iterable<String> entries() {
    return buffer.stream().map(String::trim)::iterator;
  }

  void rotate() {
    buffer = new ArrayList<>();
  }
}
