// kind: bug
// want: true false
// fix: open
// about: a final field holds a stream that a query method consumes at each call
import java.util.stream.Stream;

public class ReservedWordCheck {
  private final Stream<String> reserved = Stream.of("if", "else", "for");

  boolean isReserved(String word) {
    return reserved.anyMatch(word::equals);
  }

  public static String run() throws Exception {
    ReservedWordCheck lexer = new ReservedWordCheck();
    return lexer.isReserved("if") + " " + lexer.isReserved("x");
  }
}
