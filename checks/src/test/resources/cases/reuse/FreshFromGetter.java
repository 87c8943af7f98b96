import java.util.*;
import java.util.stream.*;

class FreshFromGetter {
  interface Table {
    Stream<String> getRows();
  }

  long twoCalls(Table table) {
    long all = table.getRows().count();
    long blank = table.getRows().filter(String::isBlank).count();
    return all - blank;
  }

  long oneResult(Table table) {
    Stream<String> rows = table.getRows();
    // finding: [StreamReuse] 'rows' is already spent by count() on line 18; using it again throws IllegalStateException (sure fix: collect the elements once, which holds them all in memory)
    return rows.count() - rows.filter(String::isBlank).count();
  }

  long aResultThatIsKeptAndAnotherCall(Table table) {
    Stream<String> rows = table.getRows();
    long all = rows.count();
    rows.close();
    return all - table.getRows().filter(String::isBlank).count();
  }
}
