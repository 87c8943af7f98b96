// kind: waste
// want: true,false
// fix: exact
// about: a negated isEmpty() on a collected list sits in a larger condition
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

public class AnyOverdraft {
  private final Map<String, Long> balances = new HashMap<>();

  boolean alarm(boolean armed) {
    return armed
        && !balances.values().stream().filter(b -> b < 0).collect(Collectors.toList()).isEmpty();
  }

  public static String run() throws Exception {
    AnyOverdraft bank = new AnyOverdraft();
    bank.balances.put("a", -5L);
    return bank.alarm(true) + "," + bank.alarm(false);
  }
}
