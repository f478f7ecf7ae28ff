package org.waveplan.engine.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Tells plug-ins apart by their content, since one that is being developed keeps its version from build to build. */
final class BundleDigests {
    private final Map<Bundle, String> known = new HashMap<>();

    /** Describes a plug-in and those that it uses. All built-in bundles are alike, so that an upgrade changes nothing. */
    String of(@Nullable Bundle bundle) {
        List<Bundle> used = new ArrayList<>();
        collect(bundle, used);
        return used.stream()
                .map(each -> known.computeIfAbsent(each, BundleDigests::describe))
                .sorted()
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static void collect(@Nullable Bundle bundle, List<Bundle> used) {
        if (bundle == null || Installed.isBuiltIn(bundle) || used.contains(bundle)) {
            return;
        }
        used.add(bundle);
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<BundleWire> wires = wiring == null ? null : wiring.getRequiredWires(null);
        if (wires != null) {
            wires.forEach(wire -> collect(wire.getProvider().getBundle(), used));
        }
    }

    private static String describe(Bundle bundle) {
        Enumeration<URL> found = bundle.findEntries("/", "*", true);
        List<URL> entries = found == null ? new ArrayList<>() : Collections.list(found);
        // Folders hold nothing, and the rest tells of the build's time and tools.
        entries.removeIf(entry -> entry.getPath().matches(".*/|/META-INF/(MANIFEST.MF|maven/.*)"));
        entries.sort(Comparator.comparing(URL::getPath));
        CRC32 sum = new CRC32();
        for (URL entry : entries) {
            sum.update(entry.getPath().getBytes(UTF_8));
            try (InputStream content = entry.openStream()) {
                content.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), sum));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return bundle.getSymbolicName() + " " + bundle.getVersion() + " " + Long.toHexString(sum.getValue());
    }
}
