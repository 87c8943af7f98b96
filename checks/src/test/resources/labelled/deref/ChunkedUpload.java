// kind: clean
// want: 5
// about: a byte array is the single chunk of a stream of byte arrays
import java.util.List;
import java.util.stream.Stream;

public class ChunkedUpload {
  static int size(byte[] header, List<byte[]> chunks) {
    return Stream.concat(Stream.of(header), chunks.stream()).mapToInt(chunk -> chunk.length).sum();
  }

  public static String run() throws Exception {
    return "" + size(new byte[2], List.of(new byte[3]));
  }
}
