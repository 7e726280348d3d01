package org.stratawire.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.stratawire.model.CasePackage;
import org.stratawire.model.PowerLine;

/** Checks the values of a line against each other. */
final class PowerLineRules {
  private PowerLineRules() {}

  /** The line's attributes must be within their ranges. */
  static void check(PowerLine line, List<Finding> findings) {
    if (line.getSpans() > 1 && !line.isSetTowerResistance()) {
      findings.add(
          Finding.error(
                  line,
                  "towerResistance is missing. Give it a value, or Infinity if the towers are not earthed")
              .at(CasePackage.Literals.POWER_LINE__TOWER_RESISTANCE));
    }
    List<Double> self = line.getSelfImpedance().values();
    List<Double> mutual =
        line.getMutualImpedance() == null ? List.of(0.0, 0.0) : line.getMutualImpedance().values();
    EAttribute selfAttribute = CasePackage.Literals.POWER_LINE__SELF_IMPEDANCE;
    EAttribute mutualAttribute = CasePackage.Literals.POWER_LINE__MUTUAL_IMPEDANCE;
    if (self.size() != 2 || mutual.size() != 2) {
      EAttribute wrong = self.size() != 2 ? selfAttribute : mutualAttribute;
      findings.add(
          Finding.error(
                  line,
                  wrong.getName()
                      + " needs two numbers. Write the resistance and the reactance of one span, as in 0.1 0.2")
              .at(wrong));
    } else if (self.get(0) == 0 && self.get(1) == 0) {
      findings.add(
          Finding.error(
                  line, "selfImpedance cannot be zero. Give that of one span with its earth return")
              .at(selfAttribute));
    } else if (Math.hypot(mutual.get(0), mutual.get(1)) >= Math.hypot(self.get(0), self.get(1))) {
      findings.add(
          Finding.error(
                  line,
                  "mutualImpedance must be smaller than selfImpedance. Check that they are not swapped, and that both are for one span")
              .at(mutualAttribute));
    } else if (mutual.get(0) > self.get(0) || mutual.get(1) > self.get(1)) {
      findings.add(
          Finding.warning(
                  line,
                  "a part of mutualImpedance is larger than that of selfImpedance, as on no real line. Check that both are written as R X")
              .at(mutualAttribute));
    }
  }
}
