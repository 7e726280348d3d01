package org.stratawire.results.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stratawire.model.text.NumberText;
import org.stratawire.results.table.Summary;
import org.stratawire.study.safety.Verdict;
import org.stratawire.study.safety.design.Design;

/** A design in words and numbers, as the terminal and the workbench show it. */
public final class DesignSummary {
  private DesignSummary() {}

  /** Returns the two layouts side by side, then the saving and the verdict. */
  public static Summary of(Design design) {
    Map<String, Function<Design.Version, String>> lines = new LinkedHashMap<>();
    lines.put("wire", each -> metres(each.metal().wireLength()));
    lines.put(
        "rods",
        each ->
            each.metal().rods() == 0
                ? "none"
                : each.metal().rods() + ", in all " + metres(each.metal().rodLength()));
    lines.put("wire and rod", each -> metres(each.metal().length()));
    lines.put("cost", each -> NumberText.fixed(design.rules().cost(each.metal()), 1));
    lines.put("worst touch", each -> NumberText.quantity(verdict(each).touch(), "V"));
    lines.put("worst step", each -> NumberText.quantity(verdict(each).step(), "V"));
    lines.put("margin", each -> NumberText.fixed(verdict(each).marginPercent(), 1) + " %");
    lines.put("verdict", each -> verdict(each).outcome().name().replace('_', ' '));
    List<List<String>> rows = new ArrayList<>();
    lines.forEach(
        (name, value) ->
            rows.add(List.of(name, value.apply(design.before()), value.apply(design.after()))));
    return new Summary(
        List.of(new Summary.Table(1, List.of("", "as drawn", "designed"), rows)),
        List.of(saving(design), "At fine accuracy, " + design.after().judgement().summary()));
  }

  private static String saving(Design design) {
    if (!design.isNew()) {
      return "The layout as drawn passes, and no cheaper one was found.";
    }
    double saving = design.saving();
    return (saving >= 0 ? "The design saves " : "The design costs ")
        + NumberText.fixed(Math.abs(saving), 1)
        + (saving >= 0 ? "" : " more")
        + ", which is "
        + NumberText.fixed(100 * Math.abs(saving) / design.rules().cost(design.before().metal()), 1)
        + " % of the cost as drawn.";
  }

  private static Verdict verdict(Design.Version version) {
    return version.judgement().result().verdict();
  }

  private static String metres(double length) {
    return NumberText.fixed(length, 1) + " m";
  }
}
