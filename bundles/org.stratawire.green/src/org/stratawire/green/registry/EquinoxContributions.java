package org.stratawire.green.registry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;

/** Reads the extension point from a running Equinox. No other class needs Equinox to load. */
final class EquinoxContributions {
  private EquinoxContributions() {}

  /** Returns the strategies in the order of installation, so that no plug-in takes over an id. */
  static List<StrategyDescriptor> read() {
    return Arrays.stream(
            RegistryFactory.getRegistry()
                .getConfigurationElementsFor(StrategyRegistry.EXTENSION_POINT))
        .sorted(
            Comparator.comparingLong(
                each ->
                    Long.parseLong(((RegistryContributor) each.getContributor()).getActualId())))
        .map(EquinoxContributions::describe)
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
