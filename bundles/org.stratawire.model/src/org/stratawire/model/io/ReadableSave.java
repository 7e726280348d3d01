package org.stratawire.model.io;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes XMI for people: the name and the place first, and their comments kept. */
@NonNullByDefault({})
final class ReadableSave extends XMISaveImpl {
  ReadableSave(XMLHelper helper) {
    super(helper);
  }

  @Override
  protected void init(XMLResource resource, Map<?, ?> options) {
    super.init(resource, options);
    featureTable =
        new Lookup(map, extendedMetaData, elementHandler) {
          @Override
          protected EStructuralFeature[] listFeatures(EClass type) {
            return Arrays.stream(super.listFeatures(type))
                .sorted(Comparator.comparingInt(feature -> CaseFiles.rank(type, feature)))
                .toArray(EStructuralFeature[]::new);
          }
        };
  }

  @Override
  protected Object writeTopObject(EObject top) {
    Origin.of(top)
        .ifPresent(origin -> origin.before.forEach(comment -> doc.add("<!--" + comment + "-->\n")));
    return super.writeTopObject(top);
  }

  @Override
  protected void saveElement(InternalEObject object, EStructuralFeature feature) {
    Origin.of(object).ifPresent(origin -> origin.before.forEach(doc::addComment));
    super.saveElement(object, feature);
  }

  @Override
  protected void endSaveFeatures(EObject object, int elementType, String content) {
    List<String> comments = Origin.of(object).map(origin -> origin.within).orElse(List.of());
    comments.forEach(doc::addComment);
    super.endSaveFeatures(object, comments.isEmpty() ? elementType : 0, content);
  }
}
