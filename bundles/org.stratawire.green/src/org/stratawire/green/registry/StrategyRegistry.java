package org.stratawire.green.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The strategies that are contributed to {@code org.stratawire.green.strategies}. */
public final class StrategyRegistry {
  /** The id of the extension point. */
  public static final String EXTENSION_POINT = "org.stratawire.green.strategies";

  /** An id also names a folder of results. */
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  private final Map<String, StrategyDescriptor> byId = new TreeMap<>();
  private final List<String> problems = new ArrayList<>();

  /** Creates a registry. Of two strategies with one id, the earlier is kept. */
  public StrategyRegistry(List<StrategyDescriptor> contributions) {
    for (StrategyDescriptor each : contributions) {
      StrategyDescriptor earlier = byId.getOrDefault(each.id(), each);
      if (!isValidId(each.id())) {
        problems.add(
            each.blame("is ignored: an id has letters, digits, dots, hyphens and underscores")
                .getMessage());
      } else if (earlier != each) {
        problems.add(
            each.blame("is ignored: " + earlier.bundle() + " has that id already").getMessage());
      } else {
        byId.put(each.id(), each);
      }
    }
  }

  /**
   * Reads the Equinox extension registry or, outside OSGi, the plugin.xml files on the class path.
   */
  public static StrategyRegistry installed() {
    boolean inFramework =
        StrategyRegistry.class
            .getClassLoader()
            .getClass()
            .getName()
            .startsWith("org.eclipse.osgi.");
    return new StrategyRegistry(
        inFramework ? EquinoxContributions.read() : ClassPathContributions.read());
  }

  /** Returns whether a text may be the id of a strategy. */
  public static boolean isValidId(String id) {
    return ID.matcher(id).matches();
  }

  /** Returns all strategies, in the order of their ids. */
  public List<StrategyDescriptor> all() {
    return List.copyOf(byId.values());
  }

  /** Returns the strategy with an id, if there is one. */
  public Optional<StrategyDescriptor> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** Returns one message for each contribution that was ignored. */
  public List<String> problems() {
    return List.copyOf(problems);
  }
}
