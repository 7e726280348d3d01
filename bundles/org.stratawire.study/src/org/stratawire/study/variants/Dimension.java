package org.stratawire.study.variants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.stratawire.model.Case;
import org.stratawire.model.Parameter;
import org.stratawire.model.Scenario;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ParameterValues;

/**
 * One direction in which the variants of a study differ: a parameter, the scenarios of a study, or
 * the random draws.
 *
 * @param name the path of the parameter, or "scenario" or "draw"
 * @param unit that of the parameter, or an empty string
 * @param values the value, name or number of each step
 * @param paths what its steps may set
 * @param settings gives what one step sets, in order
 */
public record Dimension(
    String name,
    String unit,
    List<String> values,
    List<AttributePath> paths,
    IntFunction<Map<AttributePath, String>> settings) {
  /** Returns the number of steps. */
  public int size() {
    return values.size();
  }

  static Dimension of(Parameter parameter, Case model) {
    AttributePath path = AttributePath.parse(model, parameter.getOf());
    List<String> values = ParameterValues.of(parameter, path);
    return new Dimension(
        parameter.getOf().strip(),
        path.unit(model),
        values,
        List.of(path),
        step -> Map.of(path, values.get(step)));
  }

  static Dimension of(String name, List<Scenario> scenarios, Case model) {
    List<Map<AttributePath, String>> settings = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Map<AttributePath, String> own = new LinkedHashMap<>();
      scenario
          .getSettings()
          .forEach(
              each ->
                  own.put(
                      AttributePath.parse(model, each.getOf()),
                      Objects.requireNonNullElse(each.getValue(), "")));
      settings.add(own);
    }
    return new Dimension(
        name,
        "",
        scenarios.stream().map(Scenario::getName).toList(),
        settings.stream().flatMap(each -> each.keySet().stream()).distinct().toList(),
        settings::get);
  }
}
