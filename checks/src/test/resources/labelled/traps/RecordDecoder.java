// kind: bug
// want: [a=1, b=2] 4
// fix: exact
// about: a decoder object shares the iterator
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class RecordDecoder {
  static class Decoder {
    private final Iterator<String> in;
    Decoder(Iterator<String> in) {
      this.in = in;
    }
    int value() {
      return Integer.parseInt(in.next());
    }
  }
  static String decode(List<String> words) {
    Iterator<String> it = words.iterator();
    Decoder decoder = new Decoder(it);
    List<String> out = new ArrayList<>();
    while (it.hasNext()) {
      out.add(it.next() + "=" + decoder.value());
    }
    return out + " " + Iterators.size(it);
  }
  public static String run() throws Exception {
    return String.valueOf(decode(List.of("a", "1", "b", "2")));
  }
}
