package org.stratawire.examples.complexdepth;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.Vacuum;

/**
 * The complex-depth image, for wires above uniform earth.
 *
 * <p>Horizontal currents see a perfect conductor that lies one complex skin depth below the
 * surface. Charges and vertical currents keep their ordinary image.
 */
public final class ComplexDepth implements GreenStrategy {
  @Override
  public Optional<String> declines(CaseOutline outline) {
    boolean uniform = outline.earth().layerCount() == 2 && !outline.earth().hasPerfectGround();
    if (!uniform || outline.earth().soil(1).conductivity() == 0) {
      return Optional.of("It needs uniform earth that conducts.");
    }
    return outline.occupiedLayers().equals(Set.of(0))
        ? Optional.empty()
        : Optional.of("It needs all wires and probes in the air.");
  }

  @Override
  public boolean isReciprocal() {
    return true;
  }

  @Override
  public GreenFunction greenFunction(Medium medium) {
    Complex gamma = medium.propagation(0);
    Complex air = medium.permittivity(0);
    Complex reflection =
        air.subtract(medium.permittivity(1)).divide(air.add(medium.permittivity(1)));
    Complex depth =
        medium.propagationSquared(1).subtract(medium.propagationSquared(0)).sqrt().reciprocal();
    return new GreenFunction() {
      /** The singular part. The solver integrates it in closed form. */
      @Override
      public List<PointImage> images(LayerPair layers) {
        Complex vertical = reflection.multiply(-Vacuum.PERMEABILITY);
        return List.of(
            PointImage.direct(medium, 0),
            new PointImage(true, 0, gamma, Complex.ZERO, vertical, reflection.divide(air)));
      }

      /** The smooth rest. The solver tabulates it, so it need not be quick. */
      @Override
      public void remainder(
          LayerPair layers, double rho, double z, double sourceZ, KernelValues out) {
        Complex height = depth.multiply(2).add(z + sourceZ);
        Complex distance = height.multiply(height).add(rho * rho).sqrt();
        Complex wave =
            gamma.multiply(distance).negate().exp().divide(distance.multiply(4 * Math.PI));
        out.add(Kernel.HORIZONTAL, wave.multiply(-Vacuum.PERMEABILITY));
      }
    };
  }
}
