package demo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The readers of a newsletter. */
public final class Mailing {
  private final List<String> addresses = new ArrayList<>();
  private final Map<String, Long> accountByAddress = new HashMap<>();
  private final Set<String> bounced = new HashSet<>();

  public void subscribe(String address, long account) {
    addresses.add(address);
    accountByAddress.put(address, account);
  }

  public void bounce(String address) {
    bounced.add(address);
  }

  public void tidy() {
    for (String address : addresses) {
      address = address.strip();
    }
  }

  public void unsubscribe(List<String> leaving) {
    addresses.remove(leaving);
  }

  public List<Long> unreachableAccounts() {
    return accountByAddress.entrySet().stream()
        .filter(bounced::contains)
        .map(Map.Entry::getValue)
        .toList();
  }

  public long subscriptionsOf(Long account) {
    return accountByAddress.values().stream().filter(owner -> owner == account).count();
  }
}
