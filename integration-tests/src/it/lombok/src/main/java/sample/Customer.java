package sample;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import lombok.Builder;
import lombok.Cleanup;
import lombok.Data;
import lombok.Singular;
import lombok.SneakyThrows;

@Data
@Builder
class Customer {
  private final List<String> names = new ArrayList<>();
  @Singular private final List<String> tags;

  @SneakyThrows
  void dropEmpty() {
    @Cleanup StringReader reader = new StringReader(getTags().toString());
    reader.skip(1);
    for (String name : names) {
      if (name.isEmpty()) {
        names.remove(name);
      }
    }
  }

  @SuppressWarnings("MutationDuringIteration")
  void suppressed() {
    for (String name : names) {
      if (name.isEmpty()) {
        names.remove(name);
      }
    }
  }
}
