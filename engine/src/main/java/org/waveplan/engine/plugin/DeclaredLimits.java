package org.waveplan.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Optional;
import org.apache.felix.metatype.AD;
import org.apache.felix.metatype.MetaData;
import org.apache.felix.metatype.MetaDataReader;
import org.apache.felix.metatype.OCD;
import org.osgi.framework.Bundle;
import org.osgi.service.metatype.MetaTypeService;

/** Metatype checks a parameter's limits but has no call that tells them, so they are read from the bundle's XML. */
record DeclaredLimits(Bundle bundle, String objectClass) {
    /** Returns words such as {@code from 1 to 9} with a leading space or comma, or nothing if there is no limit. */
    String describe(String key) {
        return declaration(key).map(DeclaredLimits::inWords).orElse("");
    }

    private static String inWords(AD declared) {
        if (declared.getMin() == null) {
            return declared.getMax() == null ? "" : " up to " + declared.getMax();
        }
        return declared.getMax() == null
                ? ", " + declared.getMin() + " or more"
                : " from " + declared.getMin() + " to " + declared.getMax();
    }

    private Optional<AD> declaration(String key) {
        Enumeration<URL> documents = bundle.findEntries(MetaTypeService.METATYPE_DOCUMENTS_LOCATION, "*.xml", false);
        for (URL document : Collections.list(documents == null ? Collections.<URL>emptyEnumeration() : documents)) {
            try (InputStream xml = document.openStream()) {
                MetaData data = new MetaDataReader().parse(xml);
                if (data != null
                        && data.getObjectClassDefinitions() != null
                        && data.getObjectClassDefinitions().get(objectClass) instanceof OCD found) {
                    return Optional.ofNullable(
                            (AD) found.getAttributeDefinitions().get(key));
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return Optional.empty();
    }
}
