package org.stratawire.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** What the file said of an object besides its values: its line, and the comments around it. */
final class Origin extends AdapterImpl {
  private final int line;

  /** The comments before its element. */
  final List<String> before = new ArrayList<>();

  /** The comments after its last child. */
  final List<String> within = new ArrayList<>();

  Origin(int line) {
    this.line = line;
  }

  static Optional<Origin> of(EObject object) {
    return object.eAdapters().stream()
        .filter(Origin.class::isInstance)
        .map(Origin.class::cast)
        .findFirst();
  }

  int line() {
    return line;
  }
}
