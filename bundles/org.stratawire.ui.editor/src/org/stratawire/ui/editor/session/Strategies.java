package org.stratawire.ui.editor.session;

import org.stratawire.green.registry.StrategyRegistry;

/** The strategies that the workbench offers. */
public final class Strategies {
  private static final StrategyRegistry REGISTRY = StrategyRegistry.installed();

  private Strategies() {}

  /** Returns those that were installed when the workbench started. */
  public static StrategyRegistry registry() {
    return REGISTRY;
  }
}
