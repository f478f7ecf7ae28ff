package org.waveplan.io.table.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.waveplan.io.syntax.Limits;
import org.waveplan.model.BadInputException;

/** The XML files in a workbook's zip, for the few things that the library does not report. */
final class Parts {
    private static final Pattern WORKBOOK = Pattern.compile("(?:.*/)?workbook\\d*\\.xml");
    private static final Pattern RELATIONS = Pattern.compile("(?:.*/)?workbook\\d*\\.xml\\.rels");
    private static final Pattern STYLES = Pattern.compile("(?:.*/)?styles\\.xml");

    private final ZipFile zip;
    private boolean strict;
    private boolean awaitsCalculation;

    private Parts(ZipFile zip) {
        this.zip = zip;
    }

    /** Opens a zip that lies in memory, and so needs no closing. */
    static Parts of(byte[] bytes) throws IOException {
        Parts parts = new Parts(ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get());
        parts.requireModestUnpacked();
        parts.scan(WORKBOOK.asMatchPredicate(), element -> {
            parts.strict |= String.valueOf(element.getNamespaceURI()).contains("purl.oclc.org");
            parts.awaitsCalculation |= element.getLocalName().equals("calcPr")
                    && Set.of("1", "true").contains(attribute(element, "fullCalcOnLoad"));
        });
        return parts;
    }

    static BadInputException damaged(Exception cause) {
        return new BadInputException(
                "this is a damaged workbook, or another kind of zip file; open it and save it as .xlsx", cause);
    }

    /** The declared sizes give a quick refusal, and counting catches a file that understates them. */
    private void requireModestUnpacked() throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Limits.UNPACKED.check(
                entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries) {
            try (InputStream in = zip.getInputStream(entry)) {
                long unpacked = 0;
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    unpacked += count;
                    if (unpacked > entry.getSize()) {
                        throw new IOException(entry.getName() + " is larger than it declares");
                    }
                }
            }
        }
    }

    boolean isStrict() {
        return strict;
    }

    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    boolean hasStyles() {
        return find(STYLES.asMatchPredicate()).isPresent();
    }

    /** Visits each element of the sheet that the workbook refers to by this id. */
    void scanSheet(String id, Consumer<XMLStreamReader> visitor) {
        List<String> targets = new ArrayList<>();
        scan(RELATIONS.asMatchPredicate(), element -> {
            if (attribute(element, "Id").equals(id)) {
                targets.add("/" + attribute(element, "Target").replaceFirst("^[./]++", ""));
            }
        });
        targets.stream().limit(1).forEach(target -> scan(name -> ("/" + name).endsWith(target), visitor));
    }

    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private Optional<ZipArchiveEntry> find(Predicate<String> name) {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> name.test(entry.getName()))
                .findFirst();
    }

    private void scan(Predicate<String> name, Consumer<XMLStreamReader> visitor) {
        Optional<ZipArchiveEntry> entry = find(name);
        if (entry.isEmpty()) {
            return;
        }
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(entry.get())) {
            for (XMLStreamReader reader = factory.createXMLStreamReader(in); reader.hasNext(); ) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.accept(reader);
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw damaged(e);
        }
    }
}
