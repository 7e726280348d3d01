package org.stratawire.results.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.Point;
import org.stratawire.model.Background;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Dispersion;
import org.stratawire.model.Earth;
import org.stratawire.model.Layer;
import org.stratawire.model.Named;
import org.stratawire.model.ScenarioSetting;
import org.stratawire.model.Sounding;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.VoltageSource;
import org.stratawire.model.Waveform;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.validation.internal.StudyProfile;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.PointList;
import org.stratawire.results.Presentation;
import org.stratawire.results.table.Summary;

/** Lists a case's objects, one table for each kind. The columns follow the metamodel. */
final class InputTables {
  private static final int MOST_ROWS = TableLayout.MOST_ROWS;
  private static final int MOST_COLUMNS = 6;

  private final Presentation presentation;

  InputTables(Presentation presentation) {
    this.presentation = presentation;
  }

  /** Returns the tables by their captions. They list what the result's study depends on. */
  Map<String, Summary.Table> of(Case model) {
    String name = presentation.result().computation().name();
    Optional<Study> study =
        model.getStudies().stream().filter(each -> name.equals(each.getName())).findFirst();
    Optional<StudyScope> scope = study.map(StudyScope::new);
    Map<EClass, List<EObject>> kinds = new LinkedHashMap<>();
    model
        .eAllContents()
        .forEachRemaining(
            each -> {
              if (isListed(each, scope)) {
                kinds.computeIfAbsent(each.eClass(), key -> new ArrayList<>()).add(each);
              }
            });
    Map<String, Summary.Table> tables = new LinkedHashMap<>();
    kinds.forEach(
        (kind, objects) -> {
          List<List<EObject>> groups = groups(objects);
          for (int k = 0; k < groups.size(); k++) {
            add(
                Attributes.label(kind)
                    + (groups.size() > 1 ? " (" + (k + 1) + " of " + groups.size() + ")" : ""),
                groups.get(k).size(),
                table(kind, groups.get(k)),
                tables);
          }
        });
    List<Source> off =
        study
            .map(each -> SourceChoice.switchedOff(StudyProfile.of(each).choosingSources()))
            .orElse(List.of());
    if (!off.isEmpty()) {
      tables.put(
          "Sources that are off in this study",
          new Summary.Table(
              2,
              List.of("Name", "State"),
              off.stream()
                  .map(
                      each ->
                          List.of(
                              each.getName(),
                              each instanceof VoltageSource ? "Short circuit" : "Open circuit"))
                  .toList()));
    }
    return tables;
  }

  /** The section on the soil lists the soundings. */
  private static boolean isListed(EObject object, Optional<StudyScope> scope) {
    return !(object instanceof Earth || object instanceof Sounding || object instanceof Background)
        && scope.map(each -> each.contains(object)).orElse(!(object instanceof Study));
  }

  /**
   * Conductors that use the same attributes share a table, so that a coated pipe adds no empty
   * columns to that of a grid's wires.
   */
  private List<List<EObject>> groups(List<EObject> objects) {
    if (!(objects.get(0) instanceof Conductor)) {
      return List.of(objects);
    }
    return List.copyOf(
        objects.stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        each.eClass().getEAllAttributes().stream()
                            .filter(attribute -> isShown(each, attribute))
                            .toList(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private Summary.Table table(EClass kind, List<EObject> objects) {
    List<EAttribute> columns =
        Attributes.of(kind).stream()
            .filter(attribute -> objects.stream().anyMatch(each -> isShown(each, attribute)))
            .toList();
    boolean owned = objects.get(0) instanceof Waveform || objects.get(0) instanceof ScenarioSetting;
    Stream<String> header =
        columns.stream()
            .map(
                each ->
                    Attributes.label(each)
                        + (Attributes.unit(kind, each).isEmpty()
                            ? ""
                            : " (" + Attributes.unit(kind, each) + ")"));
    return new Summary.Table(
        columns.size() + 1,
        Stream.concat(
                Stream.of(objects.get(0) instanceof Waveform ? "Source" : "Scenario")
                    .filter(any -> owned),
                header)
            .toList(),
        objects.stream()
            .limit(MOST_ROWS)
            .map(
                each ->
                    Stream.concat(
                            owned
                                ? Stream.of(((Named) each.eContainer()).getName())
                                : Stream.<String>empty(),
                            columns.stream().map(attribute -> cell(each, attribute)))
                        .toList())
            .toList());
  }

  /**
   * Values that all objects of a kind share are given once, so that the rest fits across a page.
   */
  private static void add(
      String kind, int count, Summary.Table table, Map<String, Summary.Table> tables) {
    List<String> first = table.rows().get(0);
    Map<Boolean, List<Integer>> shared =
        IntStream.range(0, first.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    k ->
                        first.size() > MOST_COLUMNS
                            && (k > 0 || count == 1)
                            && table.rows().stream()
                                .allMatch(row -> row.get(k).equals(first.get(k)))));
    List<Integer> own = shared.get(false);
    if (!own.isEmpty()) {
      tables.put(
          kind + (count > MOST_ROWS ? ": the first " + MOST_ROWS + " of " + count : ""),
          new Summary.Table(
              own.size(),
              own.stream().map(table.header()::get).toList(),
              table.rows().stream().map(row -> own.stream().map(row::get).toList()).toList()));
    }
    List<List<String>> pairs =
        shared.get(true).stream().map(k -> List.of(table.header().get(k), first.get(k))).toList();
    int half = (pairs.size() + 1) / 2;
    tables.put(
        own.isEmpty() ? kind : kind + ": the same for all that are listed",
        new Summary.Table(
            4,
            Collections.nCopies(4, ""),
            IntStream.range(0, half)
                .mapToObj(
                    k ->
                        Stream.concat(
                                pairs.get(k).stream(),
                                k + half < pairs.size()
                                    ? pairs.get(k + half).stream()
                                    : Stream.of("", ""))
                            .toList())
                .toList()));
  }

  private String cell(EObject object, EAttribute attribute) {
    if (!isShown(object, attribute)) {
      return "";
    }
    Object value = object.eGet(attribute);
    if (value instanceof Boolean yes) {
      return yes ? "Yes" : "No";
    }
    String text = Attributes.format(attribute, value);
    if (attribute.getName().endsWith("Impedance")) {
      return text.replaceFirst(" ", " + j").replace("+ j-", "− j");
    }
    // A point stays on one line.
    return value instanceof Point || value instanceof PointList
        ? text.replaceAll("(?<!;) ", ",\u00a0")
        : text;
  }

  private boolean isShown(EObject object, EAttribute attribute) {
    boolean unused =
        object instanceof Conductor conductor && isIdle(conductor, attribute)
            || object instanceof Study study && presentation.ignores(study, attribute)
            || attribute == CasePackage.Literals.LAYER__RELATIVE_PERMITTIVITY
                && ((Layer) object).getDispersion() != Dispersion.NONE;
    return !unused && (object.eIsSet(attribute) || attribute.getDefaultValueLiteral() != null);
  }

  /** The properties of a coating or an encasement count only if it has a thickness. */
  private static boolean isIdle(Conductor conductor, EAttribute attribute) {
    return attribute.getName().startsWith("insulation") && !conductor.isSetInsulationThickness()
        || attribute.getName().startsWith("encasement") && !conductor.isSetEncasementThickness();
  }
}
