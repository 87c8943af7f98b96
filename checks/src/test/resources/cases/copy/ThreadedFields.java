import java.util.*;
import java.util.concurrent.*;
import java.util.function.Supplier;

/** A field that is made for threads shows that the other fields may be shared too. */
class ThreadedFields {
  private final Map<String, List<String>> byOwner = new ConcurrentHashMap<>();

  String listInAConcurrentMap(String owner) {
    return String.join(",", new ArrayList<>(byOwner.get(owner)));
  }

  void allStartBeforeAnyIsJoined(Supplier<String> one, Supplier<String> other) {
    List.of(one, other).stream().map(CompletableFuture::supplyAsync).toList().forEach(CompletableFuture::join);
  }
}
