// kind: bug
// want: 1
// fix: exact
// about: a Supplier reaches containsKey through a helper that takes Object
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

public class LazySecretCheck {
  private final Map<String, Integer> retired = new HashMap<>();

  private boolean isRetired(Object keyId) {
    return retired.containsKey(keyId);
  }

  int stale(List<Supplier<String>> keyIds) {
    int count = 0;
    for (Supplier<String> keyId : keyIds) {
      if (isRetired(keyId)) {
        count++;
      }
    }
    return count;
  }

  public static String run() throws Exception {
    LazySecretCheck vault = new LazySecretCheck();
    vault.retired.put("k1", 2019);
    return "" + vault.stale(List.of(() -> "k1", () -> "k2"));
  }
}
