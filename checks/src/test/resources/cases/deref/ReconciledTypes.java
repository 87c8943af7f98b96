import java.util.*;
import java.util.function.*;

class ReconciledTypes {
  interface Job {}
  interface Handle extends Supplier<Job> {}
  abstract static class Both implements Job, Handle {}

  interface Step {}

  interface Link extends Supplier<Step> {}

  boolean aClassIsBoth(List<Handle> handles, Set<Job> jobs) {
    return handles.stream().anyMatch(handle -> jobs.contains(handle));
  }

  boolean noClassIs(List<Link> links, Set<Step> steps) {
    // finding: [HolderAsElement] 'link' (Link) is never found among the Step elements of 'steps'; use its get() (sure fix: compare the content)
    return links.stream().anyMatch(link -> steps.contains(link));
  }
}
