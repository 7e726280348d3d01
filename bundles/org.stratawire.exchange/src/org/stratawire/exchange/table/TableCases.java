package org.stratawire.exchange.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Earth;
import org.stratawire.model.Layer;
import org.stratawire.model.Named;
import org.stratawire.model.Sounding;
import org.stratawire.model.Source;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.value.Attributes;

/** Puts what a table holds into a case. */
public final class TableCases {
  private TableCases() {}

  /** Returns a reader for each kind of table. A wave is for a source with a unit, A or V. */
  public static List<TableReader> readers(String waveUnit) {
    return List.of(new WireReader(), new SoundingReader(), new WaveReader(waveUnit));
  }

  /** Returns the unit of a source's amplitude. */
  public static String unitOf(Source source) {
    return Attributes.unit(source.eClass(), CasePackage.Literals.SOURCE__AMPLITUDE);
  }

  /**
   * Returns a new case with a table's objects, and with soil whose resistivity is still to be
   * given.
   */
  public static Case newCase(TableContent content) {
    Case model = CaseFactory.eINSTANCE.createCase();
    model.setEarth(CaseFactory.eINSTANCE.createEarth());
    model.getEarth().getLayers().add(CaseFactory.eINSTANCE.createLayer());
    add(content, model);
    return model;
  }

  /**
   * Returns an earth of fitted layers. They keep the permittivity and dispersion of a case's top
   * layer.
   */
  public static Earth earthOf(List<Layer> layers, Case model) {
    for (Layer top : CaseGeometry.layers(model).stream().limit(1).toList()) {
      Stream.of(
              CasePackage.Literals.LAYER__RELATIVE_PERMITTIVITY,
              CasePackage.Literals.LAYER__DISPERSION)
          .filter(top::eIsSet)
          .forEach(kept -> layers.forEach(layer -> layer.eSet(kept, top.eGet(kept))));
    }
    Earth earth = CaseFactory.eINSTANCE.createEarth();
    earth.getLayers().addAll(layers);
    return earth;
  }

  /** Adds a table's objects to a case, under names that are free. */
  public static void add(TableContent content, Case model) {
    Set<String> taken = new HashSet<>();
    Stream.of(model.getConductors(), model.getSoundings(), model.getSources())
        .<Named>flatMap(List::stream)
        .forEach(each -> taken.add(String.valueOf(each.getName()).toLowerCase(Locale.ROOT)));
    Map<String, Integer> uses = new HashMap<>();
    for (EObject object : content.objects()) {
      Named named = (Named) object;
      for (String stem = named.getName(); !taken.add(named.getName().toLowerCase(Locale.ROOT)); ) {
        named.setName(stem + " " + (uses.merge(stem, 1, Integer::sum) + 1));
      }
    }
    model.getConductors().addAll(ofKind(content, Conductor.class));
    model.getSoundings().addAll(ofKind(content, Sounding.class));
    model.getSources().addAll(ofKind(content, Source.class));
  }

  /**
   * Returns what a wave's table changes in a source: its waveform, and its amplitude if that is
   * known.
   */
  public static Map<EStructuralFeature, Object> changes(TableContent wave) {
    EObject read = wave.objects().get(0);
    return Stream.<EStructuralFeature>of(
            CasePackage.Literals.SOURCE__WAVEFORM, CasePackage.Literals.SOURCE__AMPLITUDE)
        .filter(read::eIsSet)
        .collect(Collectors.toMap(each -> each, read::eGet));
  }

  private static <T> List<T> ofKind(TableContent content, Class<T> kind) {
    return content.objects().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
