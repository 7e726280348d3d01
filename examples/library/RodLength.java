import java.nio.file.Path;
import org.stratawire.geometry.Point;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Wire;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.study.Problems;

/** Prints the impedance at 50 Hz of a case whose first conductor is a rod, for three lengths. */
public final class RodLength {
  public static void main(String[] arguments) throws Exception {
    Case model = CaseFiles.load(Path.of(arguments[0]));
    GreenStrategy exact = StrategyRegistry.installed().find("exact").orElseThrow().strategy();
    for (double length : new double[] {1.5, 3, 6}) {
      ((Wire) model.getConductors().get(0)).setEnd(new Point(0, 0, -length));
      Solution solution = new Solver(Problems.of(model), Accuracy.NORMAL).solve(exact, 50);
      System.out.println(length + " m: " + solution.terminals().get(0).impedance().orElseThrow());
    }
  }
}
