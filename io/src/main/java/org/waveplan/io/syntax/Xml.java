package org.waveplan.io.syntax;

import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.waveplan.model.BadInputException;

/** Parses XML into a tree in which attributes are children. It reads no DTD, so no entity is expanded or fetched. */
public final class Xml {
    private static final Pattern FIRST_ELEMENT = Pattern.compile("<(?:[\\w.-]++:)?([A-Za-z][\\w.-]*+)");
    private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|$)", Pattern.DOTALL);

    private Xml() {}

    /** Says whether the start of a file is XML with this root element. */
    public static boolean hasRoot(String head, String name) {
        if (!head.startsWith("<")) {
            return false;
        }
        Matcher first = FIRST_ELEMENT.matcher(COMMENT.matcher(head).replaceAll(""));
        return first.find() && first.group(1).equals(name);
    }

    /** Returns the root element. */
    public static Tree parse(String text) {
        return Parser.parse(text);
    }

    /** A class of its own, so that recognising a file loads no XML parser. */
    private static final class Parser {
        static Tree parse(String text) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            try {
                return elements(factory.createXMLStreamReader(new StringReader(text.stripLeading())), text);
            } catch (XMLStreamException e) {
                String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
                throw new BadInputException(
                        (e.getLocation() == null
                                        ? ""
                                        : "line " + e.getLocation().getLineNumber() + ": ") + "the XML is broken ("
                                + cause.strip() + "); repair it or export it again",
                        e);
            }
        }

        private static Tree elements(XMLStreamReader reader, String text) throws XMLStreamException {
            Tree.Builder tree = new Tree.Builder();
            StringBuilder characters = new StringBuilder();
            while (reader.hasNext()) {
                switch (reader.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        int line = reader.getLocation().getLineNumber();
                        tree.text(characters.toString());
                        tree.open(reader.getLocalName(), line);
                        for (int index = 0; index < reader.getAttributeCount(); index++) {
                            tree.leaf(reader.getAttributeLocalName(index), reader.getAttributeValue(index), line);
                        }
                        characters.setLength(0);
                    }
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                        characters.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                    case XMLStreamConstants.END_ELEMENT -> {
                        tree.close(characters.toString());
                        characters.setLength(0);
                    }
                    case XMLStreamConstants.DTD -> {
                        if (text.contains("<!ENTITY")) {
                            throw new BadInputException(
                                    "line " + reader.getLocation().getLineNumber()
                                            + ": the DOCTYPE declares entities, which are never loaded; write their text in place");
                        }
                    }
                    default -> {}
                }
            }
            return tree.root().children().get(0);
        }
    }
}
