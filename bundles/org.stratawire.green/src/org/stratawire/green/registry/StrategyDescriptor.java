package org.stratawire.green.registry;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenStrategy;

/** A contributed strategy, as its bundle declares it. The class loads when first needed. */
public final class StrategyDescriptor {
  private static final int PATIENCE_SECONDS = 10;

  private final String id;
  private final String label;
  private final String description;
  private final String bundle;
  private final Callable<Object> factory;
  private @Nullable GreenStrategy strategy;
  private volatile boolean hung;

  /**
   * Describes a strategy.
   *
   * @param bundle the name of what contributes it
   * @param factory creates the {@link GreenStrategy}
   */
  public StrategyDescriptor(
      String id, String label, String description, String bundle, Callable<Object> factory) {
    this.id = id;
    this.label = label.isEmpty() ? id : label;
    this.description = description;
    this.bundle = bundle;
    this.factory = factory;
  }

  /** Returns what case files and the command line call it. */
  public String id() {
    return id;
  }

  /** Returns a short name for lists. */
  public String label() {
    return label;
  }

  /** Returns a sentence on the method, or an empty string. */
  public String description() {
    return description;
  }

  /** Returns the name of the bundle that contributes it. */
  public String bundle() {
    return bundle;
  }

  /**
   * Returns the strategy.
   *
   * @throws StrategyException if it cannot be created
   */
  public synchronized GreenStrategy strategy() {
    GreenStrategy created = strategy;
    if (created == null) {
      created = ask("cannot be created", () -> (GreenStrategy) factory.call());
      strategy = created;
    }
    return created;
  }

  /** Creates the strategy, and returns a message if that fails. */
  public Optional<String> fault() {
    try {
      strategy();
      return Optional.empty();
    } catch (StrategyException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns why the strategy declines a case, or nothing.
   *
   * @throws StrategyException if it cannot be created, or gives no answer
   */
  public Optional<String> declines(CaseOutline outline) {
    GreenStrategy created = strategy();
    return ask(
        "failed to say whether it accepts the case",
        () -> Objects.requireNonNull(created.declines(outline)));
  }

  /** These calls are made after every edit. On a thread of its own, one that hangs is given up. */
  private <T> T ask(String failure, Callable<T> question) {
    if (!hung) {
      var task = new FutureTask<>(question);
      var thread = new Thread(task, "Strategy " + id);
      thread.setDaemon(true);
      thread.start();
      try {
        return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } catch (ExecutionException e) {
        throw blame(failure + ": " + rootCause(e));
      } catch (TimeoutException e) {
        hung = true;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    throw blame("hangs: it gave no answer within " + PATIENCE_SECONDS + " s");
  }

  private static String rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure.toString() : rootCause(cause);
  }

  /** Returns an exception that blames this strategy and its bundle for something. */
  public StrategyException blame(String what) {
    return new StrategyException("strategy '" + id + "' of " + bundle + " " + what);
  }
}
