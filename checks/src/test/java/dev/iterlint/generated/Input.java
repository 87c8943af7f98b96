package dev.iterlint.generated;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;

/** The arguments for one run of a program of a {@link Pair}. */
record Input(List<String> words, boolean flag) {
  static final String THREW = "threw ";

  private static final int MOST_WORDS = 4;
  private static final int MOST_SECONDS = 10;

  /** Every short list, shortest first, so that the first input to fail is a small one. */
  static final ImmutableList<Input> ALL = all();

  private static ImmutableList<Input> all() {
    ImmutableList.Builder<Input> all = ImmutableList.builder();
    for (int length = 0; length <= MOST_WORDS; length++) {
      for (List<String> words :
          Lists.cartesianProduct(Collections.nCopies(length, List.of("a", "bb", "c", "dd")))) {
        all.add(new Input(words, false), new Input(words, true));
      }
    }
    return all.build();
  }

  /** What a compiled program gives for each input in turn, up to the first that it fails on. */
  static List<String> resultsOf(Batch batch, int program)
      throws IOException, ReflectiveOperationException, ExecutionException, InterruptedException {
    List<String> results = Collections.synchronizedList(new ArrayList<>());
    try (URLClassLoader loader = batch.loader()) {
      Method run = loader.loadClass("P" + program).getMethod("run", List.class, boolean.class);
      FutureTask<Void> task =
          new FutureTask<>(
              () -> {
                for (Input input : ALL) {
                  String result = input.resultOf(run);
                  results.add(result);
                  if (result.startsWith(THREW)) {
                    break;
                  }
                }
                return null;
              });
      // A bad fix may loop for ever, which must not hang the build.
      Thread thread = new Thread(task);
      thread.setDaemon(true);
      thread.start();
      task.get(MOST_SECONDS, SECONDS);
    } catch (TimeoutException e) {
      results.add(THREW + "no exception, but never ended");
    }
    return List.copyOf(results);
  }

  private String resultOf(Method run) throws ReflectiveOperationException {
    Object program = run.getDeclaringClass().getConstructor().newInstance();
    try {
      return (String) run.invoke(program, new ArrayList<>(words), flag);
    } catch (InvocationTargetException e) {
      return THREW + e.getCause().getClass().getSimpleName();
    }
  }
}
