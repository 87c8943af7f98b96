// kind: bug
// want: [51N]
// fix: exact
// about: a null filter on a stream of Optionals lets the empty ones through
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

public class GeocodeBatch {
  private final Map<String, String> gazetteer = Map.of("harbour", "51N");

  private Optional<String> locate(String place) {
    return Optional.ofNullable(gazetteer.get(place));
  }

  List<String> locateAll(List<String> places) {
    return places.stream()
        .map(this::locate)
        .filter(found -> found != null)
        .map(Optional::get)
        .collect(Collectors.toList());
  }

  public static String run() throws Exception {
    return new GeocodeBatch().locateAll(List.of("harbour", "nowhere")).toString();
  }
}
