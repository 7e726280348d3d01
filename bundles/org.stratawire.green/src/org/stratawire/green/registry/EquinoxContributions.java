package org.stratawire.green.registry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Reads the extension point from a running Equinox. No other class needs Equinox to load. */
final class EquinoxContributions {
  private EquinoxContributions() {}

  /** Returns the product's own strategies first, so that no plug-in takes over their ids. */
  static List<StrategyDescriptor> read() {
    return Arrays.stream(
            RegistryFactory.getRegistry()
                .getConfigurationElementsFor(StrategyRegistry.EXTENSION_POINT))
        .map(EquinoxContributions::describe)
        .sorted(
            Comparator.comparing(
                    (StrategyDescriptor each) -> !each.bundle().startsWith("org.stratawire.green."))
                .thenComparing(StrategyDescriptor::bundle))
        .toList();
  }

  private static StrategyDescriptor describe(IConfigurationElement element) {
    return new StrategyDescriptor(
        attribute(element, "id"),
        attribute(element, "label"),
        attribute(element, "description"),
        element.getContributor().getName(),
        () -> element.createExecutableExtension("class"));
  }

  private static String attribute(IConfigurationElement element, String name) {
    String value = element.getAttribute(name);
    return value == null ? "" : value;
  }
}
