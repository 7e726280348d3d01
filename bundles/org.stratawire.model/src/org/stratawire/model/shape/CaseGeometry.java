package org.stratawire.model.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.geometry.GeometryException;
import org.stratawire.geometry.Interfaces;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Dispersion;
import org.stratawire.model.Earth;
import org.stratawire.model.Layer;
import org.stratawire.model.shape.internal.BuiltWire;
import org.stratawire.model.shape.internal.WireBuild;

/** The wires of some conductors among the layers of a case, joined as the solver will join them. */
public final class CaseGeometry {
  private final List<Conductor> owners = new ArrayList<>();
  private final List<StraightWire> drawn = new ArrayList<>();
  private final List<WireBuild> builds = new ArrayList<>();
  private final WireNetwork network;

  /**
   * Joins conductors whose values are valid.
   *
   * @throws GeometryException if too many wires touch
   */
  public CaseGeometry(List<Layer> layers, List<Conductor> conductors) {
    List<List<BuiltWire>> wires = BuiltWire.of(conductors);
    for (int k = 0; k < conductors.size(); k++) {
      Conductor conductor = conductors.get(k);
      for (BuiltWire wire : wires.get(k)) {
        owners.add(conductor);
        builds.add(wire.build());
        drawn.add(
            new StraightWire(
                Objects.requireNonNullElse(conductor.getName(), ""), wire.axis(), wire.radius()));
      }
    }
    network = new WireNetwork(drawn, interfaces(layers)).merged(this::areAlike);
  }

  /** Returns the layers of a case, from the surface down. */
  public static List<Layer> layers(Case model) {
    Earth earth = model.getEarth();
    return earth == null ? List.of() : earth.getLayers();
  }

  /** Returns what keeps two conductors from being merged: size, metal, insulation or encasement. */
  public static List<EAttribute> differences(Conductor one, Conductor other) {
    boolean coated = one.getInsulationThickness() > 0 && other.getInsulationThickness() > 0;
    return CasePackage.Literals.CONDUCTOR.getEAttributes().stream()
        .filter(each -> each != CasePackage.Literals.CONDUCTOR__LAYER)
        .filter(each -> coated || each != CasePackage.Literals.CONDUCTOR__INSULATION_PERMITTIVITY)
        .filter(each -> !Objects.equals(one.eGet(each), other.eGet(each)))
        .toList();
  }

  /** Returns whether two wires of {@link WireNetwork#asDrawn} are merged where they overlap. */
  public boolean areAlike(int drawnWire, int other) {
    return builds.get(drawnWire).equals(builds.get(other));
  }

  /** Returns the wires and their junctions. A stretch that like wires share is there once. */
  public WireNetwork network() {
    return network;
  }

  /** Returns the conductor that a wire belongs to. */
  public Conductor owner(int wire) {
    return drawnOwner(network.origin(wire).wire());
  }

  /** Returns the conductor of a wire of {@link WireNetwork#asDrawn}. */
  public Conductor drawnOwner(int drawnWire) {
    return owners.get(drawnWire);
  }

  /** Returns a wire as the case gives it, before it is merged or moved onto interfaces. */
  public StraightWire drawn(int wire) {
    return drawn.get(network.origin(wire).wire());
  }

  private static Interfaces interfaces(List<Layer> layers) {
    double[] heights = new double[layers.size()];
    double[] conductivities = new double[layers.size()];
    int count = 0;
    double height = 0;
    for (int n = 0; n < layers.size(); n++) {
      Layer layer = layers.get(n);
      if (n == 0
          || layer.getResistivity() != layers.get(n - 1).getResistivity()
          || layer.getDispersion() != layers.get(n - 1).getDispersion()
          || layer.getDispersion() == Dispersion.NONE
              && layer.getRelativePermittivity() != layers.get(n - 1).getRelativePermittivity()) {
        heights[count] = height;
        conductivities[count++] = 1 / layer.getResistivity();
      }
      height -= layer.getThickness();
    }
    return new Interfaces(Arrays.copyOf(heights, count), Arrays.copyOf(conductivities, count));
  }
}
