package org.stratawire.ui.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.provider.CaseItemProviderAdapterFactory;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.variants.References;
import org.stratawire.ui.session.arrange.Attachments;
import org.stratawire.ui.session.arrange.NewValues;
import org.stratawire.ui.session.jobs.BackgroundJob;
import org.stratawire.ui.session.objects.CaseSection;
import org.stratawire.ui.session.runs.CaseRuns;
import org.stratawire.ui.session.runs.InstalledStrategies;

/** An open case, with its commands, selection and runs. Only the display's thread uses it. */
public final class CaseSession {
  /** A pause in typing of this length starts the analysis. */
  private static final int PAUSE_MILLISECONDS = 150;

  /** What listeners are told of. */
  public enum Change {
    /** A command changed the case. */
    MODEL,
    /** Other objects are selected. */
    SELECTION,
    /** There are new findings. */
    ANALYSIS,
    /** Objects were hidden or shown. */
    VISIBILITY,
    /** There is another preview, or none. */
    PREVIEW
  }

  private final BasicCommandStack stack = new BasicCommandStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new CaseItemProviderAdapterFactory(), stack);
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final Display display = Display.getCurrent();
  private final Runnable analyse = this::analyse;
  private final BackgroundJob checking = new BackgroundJob();
  private final CaseRuns runs = new CaseRuns();
  private final CaseEdits edits = new CaseEdits(this);
  private final CaseView view = new CaseView(this);
  private final StudySources studySources = new StudySources(this);
  private final Supplier<String> name;
  private final Consumer<Case> backUp;
  private Case model;
  private List<Object> selection = List.of();
  private CaseAnalysis analysis = CaseAnalysis.NONE;
  private RunSettings settings = RunSettings.INITIAL;
  private List<Study> studies;
  private Finding mistyped;
  private Object mergeKey;
  private Attachments attachments;
  private int revision;

  private boolean live;
  private boolean unsaved;
  private boolean closed;

  /**
   * Opens a session.
   *
   * @param name gives the case's name for results
   * @param backUp is given a private copy of the case after each pause in editing
   */
  public CaseSession(Case model, Supplier<String> name, Consumer<Case> backUp) {
    this.model = model;
    this.name = name;
    this.backUp = backUp;
    studies = List.copyOf(model.getStudies());
    selection = List.of(model.getConductors().isEmpty() ? model : model.getConductors().get(0));
    changed();
  }

  /** Returns the case. Change it only through commands. */
  public Case model() {
    return model;
  }

  /** Returns the case's name for results. */
  public String name() {
    return name.get();
  }

  /** Returns whether the case has been closed. */
  public boolean isClosed() {
    return closed;
  }

  /** Returns the changes to the structure. */
  public CaseEdits edits() {
    return edits;
  }

  /** Returns what is hidden and previewed. */
  public CaseView view() {
    return view;
  }

  /** Returns the runs. */
  public CaseRuns runs() {
    return runs;
  }

  /** Returns the latest analysis, which may be of an earlier revision. */
  public CaseAnalysis analysis() {
    return analysis;
  }

  /** Returns whether the analysis is of the case as it stands. */
  public boolean isAnalysed() {
    return analysis.revision() == revision;
  }

  /** Returns the problems: that of a field that cannot be read, and then those of the analysis. */
  public List<Finding> findings() {
    return Stream.concat(Stream.ofNullable(mistyped), analysis.findings().stream()).toList();
  }

  /** Records that a field holds text which the case has not taken, or with null that none does. */
  public void setMistyped(Finding finding) {
    if (!Objects.equals(finding, mistyped)) {
      mistyped = finding;
      tell(Change.ANALYSIS);
    }
  }

  /** Returns the selected objects and {@link CaseSection}s. */
  public List<Object> selection() {
    return selection;
  }

  /** Selects objects and sections, in the outline and the geometry alike. */
  public void select(List<Object> chosen) {
    if (!chosen.equals(selection)) {
      selection = List.copyOf(chosen);
      tell(Change.SELECTION);
    }
  }

  /** Calls a listener after each change. Returns what ends that. */
  public Runnable listen(Consumer<Change> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Returns the command that sets a feature, or with null unsets it. */
  public Command setting(EObject owner, EStructuralFeature feature, Object value) {
    return SetCommand.create(
        domain, owner, feature, value == null ? SetCommand.UNSET_VALUE : value);
  }

  /**
   * Runs commands. Those that follow each other with one key, as in typing, are undone together.
   */
  public void merge(Object key, String label, List<Command> commands) {
    StudySources.Before before = studySources.before();
    var references = new References(model);
    if (key == mergeKey && stack.getUndoCommand() instanceof CompoundCommand open) {
      commands.forEach(open::appendAndExecute);
    } else {
      stack.execute(new CompoundCommand(label, new ArrayList<>(commands)));
    }
    correctStudies(before, references);
    mergeKey = key;
    changed();
  }

  /** Sets values as {@link #merge} runs commands. What lies on a wire that changes follows it. */
  public void change(Object key, String label, NewValues values) {
    List<Command> commands = new ArrayList<>(List.of(new ValuesCommand(values)));
    if (key != mergeKey || attachments == null) {
      attachments = new Attachments(model);
    }
    commands.add(new ValuesCommand(attachments.following(values)));
    merge(key, label, commands);
  }

  /** Sets values as a step of its own, unless they are the present ones. */
  public void change(String label, NewValues values) {
    if (values.changesAnything()) {
      change(values, label, values);
      endMerging();
    }
  }

  /** Makes the next command a step of its own. */
  public void endMerging() {
    mergeKey = null;
    attachments = null;
  }

  /** Returns the command stack, to ask what can be undone. */
  public CommandStack stack() {
    return stack;
  }

  /** Undoes the last step, or with false redoes the next. */
  public void step(boolean back) {
    endMerging();
    if (back) {
      stack.undo();
    } else {
      stack.redo();
    }
    changed();
  }

  /** Returns whether there is work that is not saved. */
  public boolean isDirty() {
    return unsaved || stack.isSaveNeeded();
  }

  /** Records that the case is saved, or with false that it differs from its file. */
  public void setSaved(boolean saved) {
    endMerging();
    unsaved = !saved;
    stack.saveIsDone();
  }

  /** Replaces the case with one read from its file. */
  public void replace(Case loaded) {
    List<Study> successors = new ArrayList<>();
    for (Study old : studies) {
      Study same =
          loaded.getStudies().stream()
              .filter(
                  each ->
                      each.eClass() == old.eClass()
                          && Objects.equals(each.getName(), old.getName()))
              .findFirst()
              .orElse(old);
      runs.handOver(old, same);
      successors.add(same);
    }
    studies = successors;
    model = loaded;
    stack.flush();
    setSaved(true);
    changed();
  }

  /** Returns how the case is to be run. */
  public RunSettings settings() {
    return settings;
  }

  /** Sets how the case is to be run. */
  public void setSettings(RunSettings chosen) {
    settings = chosen;
    runs.activate(studies.isEmpty() ? null : settings.studyOf(model));
    display.timerExec(0, analyse);
  }

  /** Checks the case again, after plug-ins have come or gone. */
  public void strategiesChanged() {
    changed();
  }

  /** Sets whether small cases are run again after each edit. */
  public void setLive(boolean on) {
    live = on;
    runIfLive();
  }

  /** Starts to solve, or to compare. */
  public void run(boolean compare) {
    start(compare, false);
  }

  /** Starts to solve on two meshes, to tell how far the results move. */
  public void checkConvergence() {
    start(false, true);
  }

  private void start(boolean compare, boolean converging) {
    if (mistyped != null) {
      runs.say("the case was not solved. " + Labels.capitalised(mistyped.message()));
      return;
    }
    settings = settings.comparing(compare);
    RunSettings chosen = settings;
    Case copy = EcoreUtil.copy(model);
    runs.follow(this::model);
    runs.start(name.get(), () -> chosen.plan(copy, converging, InstalledStrategies.registry()));
  }

  /** Stops all background work. */
  public void close() {
    closed = true;
    listeners.clear();
    runs.cancel();
    checking.cancel();
    display.timerExec(-1, analyse);
  }

  EditingDomain domain() {
    return domain;
  }

  /** Runs a command as a step of its own. The sequel may append to it. */
  void execute(Command command, Runnable sequel) {
    endMerging();
    StudySources.Before before = studySources.before();
    var references = new References(model);
    stack.execute(command);
    sequel.run();
    correctStudies(before, references);
    changed();
  }

  private void correctStudies(StudySources.Before before, References references) {
    if (stack.getUndoCommand() instanceof CompoundCommand step) {
      studySources.corrections(before).forEach(step::appendAndExecute);
      references
          .corrections()
          .forEach(
              each -> step.appendAndExecute(setting(each.holder(), each.attribute(), each.text())));
    }
  }

  private void changed() {
    revision++;
    followStudies();
    List<Object> left =
        selection.stream()
            .filter(
                each -> !(each instanceof EObject object) || EcoreUtil.isAncestor(model, object))
            .toList();
    select(left.isEmpty() && !selection.isEmpty() ? List.of(model) : left);
    runs.judgeBy(plan -> isAnalysed() && analysis.matches(plan));
    tell(Change.MODEL);
    display.timerExec(PAUSE_MILLISECONDS, analyse);
  }

  /** A new study becomes the active one. Otherwise the active one stays so, wherever it moves. */
  private void followStudies() {
    List<Study> now = List.copyOf(model.getStudies());
    int index = studies.isEmpty() ? -1 : now.indexOf(studies.get(settings.study()));
    for (int k = 0; k < now.size(); k++) {
      index = studies.contains(now.get(k)) ? index : k;
    }
    index = index >= 0 ? index : Math.max(0, Math.min(settings.study(), now.size() - 1));
    studies = now;
    settings = settings.with(index, settings.accuracy());
    runs.activate(now.isEmpty() ? null : now.get(index));
  }

  /** One analysis at a time: a slow one is followed by that of the latest revision. */
  private void analyse() {
    if (closed) {
      return;
    }
    if (checking.isRunning()) {
      display.timerExec(PAUSE_MILLISECONDS, analyse);
      return;
    }

    var copier = new EcoreUtil.Copier();
    Case copy = (Case) copier.copy(model);
    Map<EObject, EObject> originals = new HashMap<>();
    copier.forEach((original, copied) -> originals.put(copied, original));
    backUp.accept(copy);
    int analysed = revision;
    RunSettings chosen = settings;
    checking.start(
        "Checking the case",
        monitor -> {
          CaseAnalysis result =
              CaseAnalysis.of(analysed, copy, originals, chosen, InstalledStrategies.registry());
          return () -> accept(result);
        });
  }

  private void accept(CaseAnalysis result) {
    if (result.revision() == revision) {
      analysis = result;
      runs.judgeBy(plan -> isAnalysed() && analysis.matches(plan));
      tell(Change.ANALYSIS);
      runIfLive();
    }
  }

  private void runIfLive() {
    if (live
        && isAnalysed()
        && analysis.computation() != null
        && !runs.holds(analysis.computation())) {
      if (analysis.isSmall()) {
        run(settings.compare());
      } else {
        runs.say(
            "this case is too large for live mode. Solve it with F5, or use fewer frequencies or draft accuracy");
      }
    }
  }

  void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}
