package org.stratawire.model.io;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stratawire.model.CasePackage;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * Reads XMI, and stops at the first thing that EMF would skip, replace or fetch from elsewhere.
 *
 * <p>Its faults leave the parser as an {@link UncheckedIOException} around a {@link
 * CaseFileException}.
 */
@NonNullByDefault({})
final class StrictHandler extends SAXXMIHandler {
  private static final Pattern FORMAT = Pattern.compile("urn:stratawire:case:(\\d+)");

  private final List<String> comments = new ArrayList<>();

  StrictHandler(XMLResource resource, XMLHelper helper) {
    super(resource, helper, Map.of(XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false));
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw fault("a DTD (DOCTYPE) is not allowed in a case file. Remove it");
  }

  @Override
  public void comment(char[] text, int start, int length) {
    comments.add(new String(text, start, length));
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (objects.isEmpty()) {
      checkRoot(name, attributes);
    } else {
      checkChild(objects.peekEObject(), name, attributes);
    }
    super.startElement(uri, localName, name, attributes);
    var origin = new Origin(getLineNumber());
    origin.before.addAll(comments);
    comments.clear();
    objects.peekEObject().eAdapters().add(origin);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    keepComments(objects.peekEObject());
    super.endElement(uri, localName, name);
  }

  @Override
  public void endDocument() {
    super.endDocument();
    keepComments(xmlResource.getContents().get(0));
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    String stray = new String(characters, start, length).replace('\u00a0', ' ');
    if (!stray.isBlank()) {
      throw fault(
          "the text "
              + Literals.quote(stray.strip())
              + " stands outside any attribute. Remove it, or make it a comment");
    }
  }

  @Override
  protected EPackage getPackageForURI(String namespace) {
    if (!CasePackage.eNS_URI.equals(namespace)) {
      throw fault(
          "a type is not in the namespace " + CasePackage.eNS_URI + ". Write it as in sw:Wire");
    }
    return CasePackage.eINSTANCE;
  }

  @Override
  protected void handleProxy(InternalEObject proxy, String location) {
    throw fault(
        "an external reference (href) is not allowed in a case file. Write the object out here");
  }

  @Override
  protected void setAttribValue(EObject object, String name, String value) {
    if (!(object.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)) {
      throw fault(
          Labels.words(object.eClass().getName())
              + " has no attribute "
              + Literals.quote(name)
              + choices(object.eClass().getEAllAttributes()));
    }
    EDataType type = attribute.getEAttributeType();
    try {
      object.eSet(
          attribute,
          EcoreUtil.createFromString(
              type, type == EcorePackage.Literals.ESTRING ? value : value.strip()));
    } catch (IllegalArgumentException e) {
      throw fault(
          name
              + ": "
              + (type instanceof EEnum kinds
                  ? Literals.quote(value) + " is unknown" + choices(kinds.getELiterals())
                  : e.getMessage()));
    }
  }

  @Override
  public void error(XMIException e) {
    throw fault(e.getMessage());
  }

  private void keepComments(EObject object) {
    Origin.of(object).ifPresent(origin -> origin.within.addAll(comments));
    comments.clear();
  }

  private void checkRoot(String name, Attributes attributes) {
    int colon = name.indexOf(':');
    String namespace =
        String.valueOf(
            attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon)));
    Matcher format = FORMAT.matcher(namespace);
    if (format.matches() && !namespace.equals(CasePackage.eNS_URI)) {
      throw fault(
          "the file is in format "
              + format.group(1)
              + " ("
              + namespace
              + "), and this version reads "
              + CasePackage.eNS_URI
              + ". Open it with a newer Stratawire");
    }
    if (!format.matches() || !name.substring(colon + 1).equals("Case")) {
      throw fault(
          "this is not a Stratawire case: its root is "
              + Literals.quote(name)
              + ", not Case in the namespace "
              + CasePackage.eNS_URI);
    }
  }

  private void checkChild(EObject parent, String name, Attributes attributes) {
    if (!(parent.eClass().getEStructuralFeature(name) instanceof EReference reference)) {
      throw fault(
          Labels.words(parent.eClass().getName())
              + " has no element "
              + Literals.quote(name)
              + choices(parent.eClass().getEAllContainments()));
    }
    if (!reference.isMany() && parent.eIsSet(reference)) {
      throw fault("there is a second " + name + " element. Keep one");
    }
    if (attributes.getValue("xsi:nil") != null) {
      throw fault("xsi:nil is not allowed in a case file. Remove the element");
    }
    List<EClassifier> kinds =
        CasePackage.eINSTANCE.getEClassifiers().stream()
            .filter(
                each ->
                    each instanceof EClass kind
                        && !kind.isAbstract()
                        && reference.getEReferenceType().isSuperTypeOf(kind))
            .toList();
    String type =
        Objects.toString(attributes.getValue("xsi:type"), attributes.getValue("xmi:type"));
    if (type == null && reference.getEReferenceType().isAbstract()) {
      throw fault(name + " needs an xsi:type" + choices(kinds));
    }
    if (type != null
        && kinds.stream()
            .noneMatch(kind -> kind.getName().equals(type.substring(type.indexOf(':') + 1)))) {
      throw fault(name + " cannot have the type " + Literals.quote(type) + choices(kinds));
    }
  }

  private static String choices(List<? extends ENamedElement> known) {
    return known.isEmpty()
        ? ". Remove it"
        : known.stream()
            .map(ENamedElement::getName)
            .collect(Collectors.joining(", ", ". Use one of: ", ""));
  }

  private UncheckedIOException fault(String message) {
    return new UncheckedIOException(new CaseFileException(getLineNumber(), message));
  }
}
