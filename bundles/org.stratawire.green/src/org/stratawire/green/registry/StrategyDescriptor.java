package org.stratawire.green.registry;

import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.GreenStrategy;

/** A contributed strategy, as its bundle declares it. The class loads when first needed. */
public final class StrategyDescriptor {
  private final String id;
  private final String label;
  private final String description;
  private final String bundle;
  private final Callable<Object> factory;
  private @Nullable GreenStrategy strategy;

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
      try {
        created = (GreenStrategy) factory.call();
      } catch (Exception | LinkageError e) {
        throw fault("cannot be created: " + e);
      }
      strategy = created;
    }
    return created;
  }

  /** Returns an exception that blames this strategy and its bundle for something. */
  public StrategyException fault(String what) {
    return new StrategyException("strategy '" + id + "' of " + bundle + " " + what);
  }
}
