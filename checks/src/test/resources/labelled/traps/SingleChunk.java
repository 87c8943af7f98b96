// kind: clean
// want: chunks=1
// fix: exact
// about: a list of one byte array is one chunk
import java.util.List;

public class SingleChunk {
  static String describe(byte[] payload) {
    var chunks = List.of(payload);
    return "chunks=" + chunks.size();
  }

  public static String run() throws Exception {
    return describe(new byte[] {1, 2, 3});
  }
}
