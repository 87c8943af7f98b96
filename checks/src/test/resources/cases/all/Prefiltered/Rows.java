import java.util.*;
import java.util.stream.Stream;

abstract class Rows implements Iterator<String> {
  static Stream<String> header;
}
