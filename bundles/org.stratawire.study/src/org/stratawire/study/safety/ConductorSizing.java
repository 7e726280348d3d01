package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.model.internal.standard.SizingRule;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.WireSet;
import org.stratawire.study.safety.internal.RequiredSection;

/**
 * Sizes each conductor for the whole fault current, as a fault may strike anywhere on its piece.
 */
final class ConductorSizing {
  private ConductorSizing() {}

  /** Returns the sections of the conductors of the fed pieces, in the order of the case. */
  static List<RequiredSection> of(
      Problem problem, SafetySettings settings, Discretisation mesh, List<Metalwork> pieces) {
    double duration = settings.exposure().duration();
    double decrement = settings.fault().decrement().factor(duration);
    Map<String, Double> currents = new HashMap<>();
    for (Metalwork piece : pieces) {
      if (piece.isFed()) {
        double current =
            decrement * wholeCurrent(piece.sources().stream().map(problem.drive()::get).toList());
        piece
            .segments()
            .forEach(k -> currents.merge(mesh.segments().get(k).conductor(), current, Math::max));
      }
    }
    SizingRule rule = settings.exposure().criterion().sizing();
    List<RequiredSection> sections = new ArrayList<>();
    for (WireSet conductor : problem.conductors()) {
      String name = conductor.name();
      if (currents.containsKey(name)) {
        double current = currents.get(name);
        settings.fault().conductors().getOrDefault(name, List.of()).stream()
            .map(
                make ->
                    new RequiredSection(
                        name,
                        make,
                        current,
                        rule.section(make.metal(), make.joint(), current, duration)))
            .max(Comparator.comparingDouble(RequiredSection::share))
            .ifPresent(sections::add);
      }
    }
    return sections;
  }

  /**
   * Returns the largest sum of the currents that run with one of them. A current that returns
   * through another source still passes the metal, so it is not taken off.
   */
  private static double wholeCurrent(List<Complex> sources) {
    return sources.stream()
        .mapToDouble(
            one ->
                sources.stream()
                    .filter(each -> each.divide(one).getReal() >= 0)
                    .reduce(Complex.ZERO, Complex::add)
                    .abs())
        .max()
        .orElseThrow();
  }
}
