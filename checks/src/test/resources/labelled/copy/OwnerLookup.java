// kind: waste
// want: true true false
// fix: exact
// about: contains on a collected list is asked about null, so x::equals would throw
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

public class OwnerLookup {
  record Asset(String id, String team) {}

  private final List<Asset> assets = new ArrayList<>();

  boolean anyOwnedBy(String teamOrNull) {
    return assets.stream().map(Asset::team).collect(Collectors.toList()).contains(teamOrNull);
  }

  public static String run() throws Exception {
    OwnerLookup inventory = new OwnerLookup();
    inventory.assets.add(new Asset("1", null));
    inventory.assets.add(new Asset("2", "ops"));
    return inventory.anyOwnedBy(null)
        + " "
        + inventory.anyOwnedBy("ops")
        + " "
        + inventory.anyOwnedBy("dev");
  }
}
