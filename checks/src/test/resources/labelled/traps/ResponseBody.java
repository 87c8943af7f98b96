// kind: bug
// want: 2:[a, b] true
// fix: exact
// about: a factory of this file wraps the stream in a closeable response
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

public class ResponseBody {
  record Response(long size, Stream<String> body) implements AutoCloseable {
    public void close() { body.close(); }
  }

  static Response respond(long size, Stream<String> body) {
    return new Response(size, body.map(String::trim));
  }

  static Response query(Stream<String> rows) {
    long size = rows.count();
    return respond(size, rows);
  }

  public static String run() throws Exception {
    AtomicBoolean closed = new AtomicBoolean();
    String text;
    try (Response response = query(Stream.of("a", "b").onClose(() -> closed.set(true)))) {
      text = response.size() + ":" + response.body().toList();
    }
    return text + " " + closed;
  }
}
