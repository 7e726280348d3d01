package org.stratawire.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.stratawire.model.Case;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The EMF resource behind a case file. It never opens anything but the text that it is given. */
final class CaseResource extends XMIResourceImpl {
  private static final Pattern DECLARATION = Pattern.compile("^(\\s*)<\\?xml\\s[^>]*\\?>");

  CaseResource() {
    super(URI.createURI("case." + CaseFiles.EXTENSION));
    setEncoding("UTF-8");
  }

  Case read(String text) throws CaseFileException {
    if (text.isBlank()) {
      throw new CaseFileException(0, "the file is empty");
    }
    // The text is decoded already. Blanking the declaration lets empty lines stand before it.
    String body =
        DECLARATION.matcher(text).replaceFirst(found -> found.group().replaceAll("[^\r\n]", ""));
    var handler = new StrictHandler(this, createXMLHelper());
    try {
      SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(
          new InputSource(new StringReader(body.replaceFirst("\u001a\\s*$", ""))), handler);
    } catch (UncheckedIOException e) {
      throw (CaseFileException) e.getCause();
    } catch (SAXParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw new CaseFileException(
          e.getLineNumber(),
          cause.contains("must start and end within") || cause.contains("Premature end")
              ? "the file is truncated: it ends before the case does"
              : "this is not well-formed XML: " + cause);
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new CaseFileException(0, "it cannot be read as XML: " + e.getMessage());
    }
    return (Case) getContents().get(0);
  }

  /** Writes a copy, so that the case stays in whatever resource holds it. */
  static String write(Case model) {
    var copier = new EcoreUtil.Copier();
    var resource = new CaseResource();
    resource.getContents().add(copier.copy(model));
    copier.forEach((original, copy) -> Origin.of(original).ifPresent(copy.eAdapters()::add));
    var text = new StringWriter();
    try {
      resource.save(text, Map.of(OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  @Override
  protected XMLSave createXMLSave() {
    return new ReadableSave(createXMLHelper());
  }
}
