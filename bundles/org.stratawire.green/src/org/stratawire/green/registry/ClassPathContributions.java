package org.stratawire.green.registry;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the extension point from the plugin.xml files of a plain class path. */
final class ClassPathContributions {
  private ClassPathContributions() {}

  static List<StrategyDescriptor> read() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    List<StrategyDescriptor> found = new ArrayList<>();
    try {
      var parsers = DocumentBuilderFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
        NodeList elements =
            parsers.newDocumentBuilder().parse(file.toString()).getElementsByTagName("strategy");
        for (int k = 0; k < elements.getLength(); k++) {
          Element element = (Element) elements.item(k);
          if (element.getParentNode() instanceof Element extension
              && extension.getAttribute("point").equals(StrategyRegistry.EXTENSION_POINT)) {
            found.add(describe(element, file, loader));
          }
        }
      }
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new StrategyException("a plugin.xml on the class path cannot be read: " + e);
    }
    return found;
  }

  private static StrategyDescriptor describe(Element element, URL file, ClassLoader loader) {
    String type = element.getAttribute("class");
    return new StrategyDescriptor(
        element.getAttribute("id"),
        element.getAttribute("label"),
        element.getAttribute("description"),
        file.getPath().replaceFirst("^.*/([^/]*?)!?/plugin\\.xml$", "$1"),
        () -> Objects.requireNonNull(loader.loadClass(type).getConstructor().newInstance()));
  }
}
