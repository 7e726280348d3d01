package org.stratawire.acceptance;

import java.io.IOException;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.model.Case;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.study.Problems;

/** Conductors that are fed with 1 A at one point, for tests that compare impedances. */
record Electrode(Case model) {
  /**
   * Takes the soil's resistivity, and conductors that are written with their type as the element.
   */
  static Electrode in(double resistivity, String conductors, String feed) throws IOException {
    return in("<layers resistivity='" + resistivity + "'/>", conductors, feed);
  }

  static Electrode in(String layers, String conductors, String feed) throws IOException {
    return new Electrode(
        Project.parse(
            "<earth>"
                + layers
                + "</earth>"
                + conductors
                    .replaceAll("<(\\w+Probe) ", "<probes xsi:type='sw:$1' ")
                    .replaceAll("<([A-Z]\\w+) ", "<conductors xsi:type='sw:$1' ")
                + "<sources xsi:type='sw:CurrentSource' name='feed' at='"
                + feed
                + "'/><studies xsi:type='sw:FrequencyStudy' name='f' frequencies='0'/>"));
  }

  Solution solve(double hertz) {
    return new Solver(Problems.of(model), Accuracy.NORMAL).solve(Project.strategy("exact"), hertz);
  }

  Complex impedance(double hertz) {
    return solve(hertz).terminals().get(0).voltage();
  }

  double resistance() {
    return impedance(0).getReal();
  }

  List<String> findings() {
    return CaseValidator.validate(model).stream().map(Finding::message).toList();
  }
}
