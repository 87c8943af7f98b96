package dev.iterlint.model;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.util.ASTHelpers;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;

/** The library's means for running and coordinating threads. */
public final class Concurrency {
  /** Any class with such a method is taken for a lock. */
  public static final ImmutableList<String> LOCK_METHODS =
      ImmutableList.of(
          "lock", "tryLock", "lockInterruptibly", "readLock", "writeLock", "tryOptimisticRead");

  public static final ImmutableList<String> TASK_METHODS =
      ImmutableList.of(
          "submit",
          "execute",
          "invokeAll",
          "schedule",
          "scheduleAtFixedRate",
          "scheduleWithFixedDelay",
          "runAsync",
          "supplyAsync",
          "start",
          "startVirtualThread");

  private Concurrency() {}

  public static boolean isMadeForThreads(Symbol type) {
    String name = type.getQualifiedName().toString();
    return name.startsWith("java.util.concurrent.")
        || name.equals("java.lang.Thread")
        || name.equals("java.util.Timer");
  }

  /** By the written name too, since the annotation's class may be missing. */
  public static boolean isMarkedAsGuarded(Symbol member, Tree declaration) {
    return ASTHelpers.hasDirectAnnotationWithSimpleName(member, "GuardedBy")
        || ASTHelpers.getAnnotations(declaration).stream()
            .anyMatch(each -> Naming.LOCKING.matches(each.getAnnotationType().toString()));
  }
}
