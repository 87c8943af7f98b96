// kind: clean
// want: [4, 6]
// about: a stream field is reassigned by each builder method
import java.util.function.Predicate;
import java.util.stream.Stream;

public class QueryBuilderChain {
  private Stream<Integer> rows = Stream.of(6, 1, 4, 3);

  QueryBuilderChain where(Predicate<Integer> test) {
    rows = rows.filter(test);
    return this;
  }

  void order() {
    this.rows = this.rows.sorted();
  }

  public static String run() throws Exception {
    var query = new QueryBuilderChain();
    query.where(n -> n > 1);
    query.where(n -> n % 2 == 0);
    query.order();
    return query.rows.toList().toString();
  }
}
