package org.psml.engine.outline;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an SVG file. The properties in its {@code style} are among its attributes. */
record SvgElement(
    String tag, Span span, Map<String, String> attributes, List<SvgElement> children) {
  String get(String name, String fallback) {
    return attributes.getOrDefault(name, fallback);
  }

  /** The root element. No DTD or entity outside the text is opened. */
  static SvgElement parse(ReadContext context) {
    Builder builder = new Builder(context);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      // XML allows nothing before its declaration, but editors leave blank lines there.
      String text = context.source.text().substring(builder.lineStart);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), builder);
    } catch (SAXParseException malformed) {
      throw new SourceError(
          context.at(builder.offset(malformed.getLineNumber(), malformed.getColumnNumber())),
          "this is not valid XML: " + malformed.getMessage());
    } catch (SAXException | IOException malformed) {
      throw new SourceError(context.at(0), "this is not valid XML: " + malformed.getMessage());
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
    return builder.open.element().children().get(0);
  }

  private static final class Builder extends DefaultHandler {
    private final ReadContext context;
    private final Deque<SvgElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private int line = 1;
    private int lineStart;

    Builder(ReadContext context) {
      this.context = context;
      String text = context.source.text();
      lineStart = text.length() - text.stripLeading().length();
      open.push(new SvgElement("", context.at(0), Map.of(), new ArrayList<>()));
    }

    /** The parser only moves forward, so the lines are counted once. */
    int offset(int toLine, int column) {
      for (; line < toLine; line++) {
        lineStart = Math.max(lineStart, context.source.text().indexOf('\n', lineStart) + 1);
      }
      return lineStart + column - 1;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) {
      int end = locator == null ? 0 : offset(locator.getLineNumber(), locator.getColumnNumber());
      Span span = context.at(context.source.text().lastIndexOf('<', end - 1));
      context.charge(1, span);
      if (open.size() > ReadContext.MAX_DEPTH) {
        throw new SourceError(
            span, "elements are nested more than " + ReadContext.MAX_DEPTH + " deep");
      }
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(given.getQName(i), given.getValue(i).strip());
      }
      for (String property : attributes.getOrDefault("style", "").split(";", -1)) {
        int colon = property.indexOf(':');
        if (colon > 0) {
          attributes.put(
              property.substring(0, colon).strip(), property.substring(colon + 1).strip());
        }
      }
      SvgElement element =
          new SvgElement(name.replaceFirst("^svg:", ""), span, attributes, new ArrayList<>());
      open.element().children().add(element);
      open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      open.pop();
    }
  }
}
