package org.stratawire.ui.session;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.stratawire.exchange.table.ObjectRows;
import org.stratawire.exchange.table.SoundingReader;
import org.stratawire.exchange.table.TableCases;
import org.stratawire.exchange.table.TableContent;
import org.stratawire.exchange.table.TableFile;
import org.stratawire.exchange.table.TableOptions;
import org.stratawire.exchange.table.TableReader;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Earth;
import org.stratawire.model.Layer;
import org.stratawire.model.Named;
import org.stratawire.model.Polyline;
import org.stratawire.model.Sounding;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.internal.SourceChoice;
import org.stratawire.model.io.CaseFileException;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.value.Attributes;
import org.stratawire.solver.InputException;
import org.stratawire.ui.session.arrange.Transforms;
import org.stratawire.ui.session.objects.CaseSection;
import org.stratawire.ui.session.objects.ObjectDefaults;

/** The changes to a case's structure. Each is one command, and so one step to undo. */
public final class CaseEdits {
  private static final double NEW_THICKNESS = 2;

  private final CaseSession session;

  CaseEdits(CaseSession session) {
    this.session = session;
  }

  /** Adds a new object of a kind, and selects it. */
  public void add(EClass kind) {
    insert("Add " + Attributes.label(kind), List.of(ObjectDefaults.create(kind, session.model())));
  }

  /** Puts one conductor in the place of another, and selects it. */
  public void replace(String label, Conductor old, Conductor successor) {
    var command = new CompoundCommand(label);
    command.append(
        SetCommand.create(
            session.domain(),
            session.model(),
            CasePackage.Literals.CASE__CONDUCTORS,
            successor,
            session.model().getConductors().indexOf(old)));
    execute(command);
    session.select(List.of(successor));
  }

  /**
   * Takes over the conductors of a changed copy of the case, and the names by which its sources,
   * loads and probes refer to them. A conductor that is the same in both stays.
   */
  public void adoptConductors(String label, Case changed) {
    Case model = session.model();
    Map<String, Conductor> own = new HashMap<>();
    model.getConductors().forEach(each -> own.put(each.getName(), each));
    List<Conductor> next =
        changed.getConductors().stream()
            .map(
                each ->
                    EcoreUtil.equals(each, own.get(each.getName()))
                        ? own.get(each.getName())
                        : EcoreUtil.copy(each))
            .toList();
    var command = new CompoundCommand(label);
    command.append(session.setting(model, CasePackage.Literals.CASE__CONDUCTORS, next));
    for (CaseSection section :
        List.of(CaseSection.SOURCES, CaseSection.LOADS, CaseSection.PROBES)) {
      List<EObject> objects = section.members(model);
      List<EObject> copies = section.members(changed);
      for (int k = 0; k < objects.size(); k++) {
        EStructuralFeature reference = objects.get(k).eClass().getEStructuralFeature("conductor");
        if (reference != null) {
          command.append(session.setting(objects.get(k), reference, copies.get(k).eGet(reference)));
        }
      }
    }
    execute(command);
  }

  /** Adds copies of the selected objects. */
  public void duplicate() {
    insert("Duplicate", selected().stream().map(CaseEdits::copyOf).toList());
  }

  /** Removes the selected objects. */
  public void delete() {
    List<EObject> doomed = selected();
    if (doomed.isEmpty()) {
      return;
    }
    CaseSection section = CaseSection.of(doomed.get(0));
    int index = section.members(session.model()).indexOf(doomed.get(0));
    var command = new CompoundCommand("Delete");
    doomed.stream()
        .collect(Collectors.groupingBy(EObject::eContainingFeature))
        .forEach(
            (feature, members) -> {
              EObject owner = members.get(0).eContainer();
              command.append(
                  feature.isMany()
                      ? RemoveCommand.create(session.domain(), owner, feature, members)
                      : session.setting(owner, feature, null));
            });
    execute(command);
    List<EObject> left = section.members(session.model());
    session.select(List.of(left.isEmpty() ? section : left.get(Math.min(index, left.size() - 1))));
  }

  /** Moves the selected object up (-1) or down (1) in its list. */
  public void move(int step) {
    List<EObject> moved = selected();
    if (moved.size() == 1) {
      EObject object = moved.get(0);
      List<EObject> members = CaseSection.of(object).members(session.model());
      int index = members.indexOf(object) + step;
      if (index >= 0 && index < members.size()) {
        var command = new CompoundCommand("Move");
        command.append(
            MoveCommand.create(
                session.domain(), object.eContainer(), object.eContainingFeature(), object, index));
        execute(command);
      }
    }
  }

  /** Returns the selected objects as the text of a case file, which any window can paste. */
  public String copy() {
    Case fragment = CaseFactory.eINSTANCE.createCase();
    fragment.setEarth(CaseFactory.eINSTANCE.createEarth());
    for (EObject each : selected()) {
      CaseSection section = CaseSection.of(each);
      EObject copy = copyOf(each);
      List<EObject> members =
          Stream.concat(section.members(fragment).stream(), Stream.of(copy)).toList();
      section.owner(fragment).eSet(section.feature(), section.feature().isMany() ? members : copy);
    }
    return CaseFiles.toText(fragment);
  }

  /**
   * Adds the objects of a copied case, or one object for each row of a spreadsheet.
   *
   * @throws InputException with a message for the user; nothing is added then
   */
  public void paste(String text) {
    if (text.stripLeading().startsWith("<")) {
      try {
        Case fragment = CaseFiles.parse(text);
        insert(
            "Paste",
            List.copyOf(
                EcoreUtil.copyAll(
                    Stream.of(CaseSection.values())
                        .flatMap(each -> each.members(fragment).stream())
                        .toList())));
      } catch (CaseFileException e) {
        throw new InputException(e.getMessage());
      }
    } else {
      addTable("Paste", readerToPaste().read(TableFile.of(text), TableOptions.DEFAULTS));
    }
  }

  /** Returns the reader of the rows that belong to what is selected. */
  public TableReader readerToPaste() {
    return kindToPaste() == CasePackage.Literals.SOUNDING
        ? new SoundingReader()
        : new ObjectRows(kindToPaste());
  }

  /** Adds the objects of a table. One sounding takes the place of a selected one that is empty. */
  public void addTable(String label, TableContent content) {
    EObject read = content.objects().get(0);
    if (content.objects().size() == 1
        && read instanceof Sounding
        && session.selection().size() == 1
        && session.selection().get(0) instanceof Sounding empty
        && !empty.isSetSpacings()) {
      set(
          label,
          empty,
          read.eClass().getEAttributes().stream()
              .filter(read::eIsSet)
              .collect(Collectors.toMap(each -> each, read::eGet)));
    } else {
      insert(label, content.objects());
    }
  }

  /** Sets some features of an object in one step. Null unsets one. */
  public void set(String label, EObject object, Map<? extends EStructuralFeature, ?> values) {
    var command = new CompoundCommand(label);
    values.forEach((feature, value) -> command.append(session.setting(object, feature, value)));
    execute(command);
  }

  /** Sets the sources that act in a study. Null stands for all, with any that are added later. */
  public void chooseSources(Study study, SourceChoice choice) {
    String text = choice == null ? null : choice.format(session.model());
    var command = new CompoundCommand("Choose Sources");
    command.append(session.setting(study, CasePackage.Literals.STUDY__SOURCES, text));
    execute(command);
  }

  /**
   * Puts new layers in place of the earth's. They keep the permittivity and dispersion of its top
   * layer.
   */
  public void replaceLayers(List<Layer> layers) {
    Earth earth = TableCases.earthOf(layers, session.model());
    set("Use Layers", session.model(), Map.of(CasePackage.Literals.CASE__EARTH, earth));
  }

  /**
   * Returns the selected objects that can be copied or deleted. A section stands for its members.
   */
  public List<EObject> selected() {
    return session.selection().stream()
        .flatMap(
            each ->
                each instanceof CaseSection section
                    ? section.members(session.model()).stream()
                    : Stream.of((EObject) each))
        .filter(each -> CaseSection.of(each) != null)
        .distinct()
        .toList();
  }

  /** Returns the selected objects that have a place, and so can be moved. */
  public List<EObject> placed() {
    return selected().stream().filter(Transforms::isPlaced).toList();
  }

  /** Adds objects to their sections under names that are free, and selects them. */
  public void insert(String label, List<EObject> objects) {
    if (objects.isEmpty()) {
      return;
    }
    Case model = session.model();
    var command = new CompoundCommand(label);
    Map<String, String> conductors = new HashMap<>();
    Map<String, String> sources = new LinkedHashMap<>();
    for (CaseSection section : CaseSection.values()) {
      List<EObject> added =
          objects.stream().filter(each -> CaseSection.of(each) == section).toList();
      if (added.isEmpty()) {
        continue;
      }
      rename(section, added, conductors, sources);
      EObject owner = section.owner(model);
      if (owner == null) {
        owner = CaseFactory.eINSTANCE.createEarth();
        command.append(session.setting(model, CasePackage.Literals.CASE__EARTH, owner));
      }
      command.append(
          section.feature().isMany()
              ? AddCommand.create(session.domain(), owner, section.feature(), added)
              : session.setting(owner, section.feature(), added.get(0)));
    }
    execute(command);
    session.select(List.copyOf(objects));
  }

  private static EObject copyOf(EObject original) {
    EObject copy = EcoreUtil.copy(original);
    StudySources.spellOut(original, copy);
    return copy;
  }

  /**
   * Sources and probes that come with their conductor follow it to its new name, and so do studies
   * that come with their sources.
   */
  private void rename(
      CaseSection section,
      List<EObject> added,
      Map<String, String> conductors,
      Map<String, String> sources) {
    Set<String> taken = new HashSet<>();
    section
        .members(session.model())
        .forEach(
            each ->
                taken.add(
                    each instanceof Named named
                        ? String.valueOf(named.getName()).toLowerCase(Locale.ROOT)
                        : ""));
    Map<String, Integer> counters = new HashMap<>();
    for (EObject each : added) {
      if (each instanceof Named named && named.getName() != null) {
        String name = named.getName();
        String stem = name.replaceFirst(" \\d+$", "");
        while (!taken.add(named.getName().toLowerCase(Locale.ROOT))) {
          named.setName(stem + " " + (counters.merge(stem, 1, Integer::sum) + 1));
        }
        if (each instanceof Conductor) {
          conductors.put(name, named.getName());
        } else if (each instanceof Source) {
          sources.put(name, named.getName());
        }
      }
      if (each instanceof Study study) {
        StudySources.follow(study, sources, session.model());
      }
      EStructuralFeature reference = each.eClass().getEStructuralFeature("conductor");
      if (reference != null && conductors.containsKey(each.eGet(reference))) {
        each.eSet(reference, conductors.get(each.eGet(reference)));
      }
    }
  }

  private EClass kindToPaste() {
    Object target =
        session.selection().isEmpty() ? CaseSection.CONDUCTORS : session.selection().get(0);
    if (target instanceof EObject object && CaseSection.of(object) != null) {
      return object instanceof Polyline ? CasePackage.Literals.WIRE : object.eClass();
    }
    CaseSection section = target instanceof CaseSection chosen ? chosen : CaseSection.CONDUCTORS;
    return switch (section) {
      case SOURCES -> CasePackage.Literals.CURRENT_SOURCE;
      case PROBES -> CasePackage.Literals.POTENTIAL_PROBE;
      default -> section.kinds().get(0);
    };
  }

  /** Every layer but the last has a thickness. A change to their order keeps that so. */
  private void execute(CompoundCommand command) {
    List<Layer> before = List.copyOf(CaseGeometry.layers(session.model()));
    session.execute(
        command,
        () -> {
          List<Layer> layers = CaseGeometry.layers(session.model());
          for (int k = 0; k < layers.size() && !layers.equals(before); k++) {
            boolean last = k == layers.size() - 1;
            if (last == layers.get(k).isSetThickness()) {
              command.appendAndExecute(
                  session.setting(
                      layers.get(k),
                      CasePackage.Literals.LAYER__THICKNESS,
                      last ? null : NEW_THICKNESS));
            }
          }
        });
  }
}
