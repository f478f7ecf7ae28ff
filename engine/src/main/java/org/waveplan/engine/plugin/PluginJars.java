package org.waveplan.engine.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Keeps one bundle installed for each jar of the plug-in folder. */
final class PluginJars implements WatchedFolder.Listener {
    private interface Change {
        void make() throws BundleException;
    }

    private final BundleContext context;
    private final Activations activations;
    private final PrintWriter err;
    private final Set<Bundle> waiting = new LinkedHashSet<>();

    PluginJars(BundleContext context, Activations activations, PrintWriter err) {
        this.activations = activations;
        this.context = context;
        this.err = err;
    }

    /** The framework takes its own copy, so a later half-written jar cannot harm the running bundle. */
    @Override
    public void changed(Path jar) throws IOException, BundleException {
        requireWholeBundle(jar);
        Bundle bundle = context.getBundle(location(jar));
        InputStream content = new ByteArrayInputStream(Files.readAllBytes(jar));
        if (bundle == null) {
            waiting.add(context.installBundle(location(jar), content));
            return;
        }
        waiting.add(bundle);
        change(bundle, "update", () -> {
            bundle.stop();
            bundle.update(content);
        });
    }

    @Override
    public void removed(Path jar) {
        Bundle bundle = context.getBundle(location(jar));
        if (bundle != null) {
            waiting.remove(bundle);
            change(bundle, "stop", bundle::uninstall);
        }
    }

    /** Starts the bundles whose needs are met; the others wait for a jar that meets them. */
    void startWaiting() {
        for (Bundle bundle : List.copyOf(waiting)) {
            if (bundle.getState() == Bundle.UNINSTALLED || bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
                waiting.remove(bundle);
            } else if (UnmetNeeds.of(bundle, context).isEmpty()) {
                waiting.remove(bundle);
                change(bundle, "start", () -> Activations.start(bundle));
            }
        }
    }

    private void change(Bundle bundle, String verb, Change change) {
        try {
            activations.change(bundle, verb, () -> {
                change.make();
                return bundle;
            });
        } catch (ExecutionException failed) {
            err.println("warning: bundle " + bundle.getSymbolicName() + " did not " + verb + ": "
                    + Activations.rootCause(failed));
        } catch (PluginFailure hangs) {
            waiting.remove(bundle);
            err.println("warning: " + hangs.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void requireWholeBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new IOException("it is no OSGi bundle, since its manifest has no Bundle-SymbolicName");
            }
        } catch (ZipException broken) {
            throw new IOException("it is broken or only partly copied (" + broken.getMessage() + ")", broken);
        }
    }

    private static String location(Path jar) {
        return jar.toUri().toString();
    }
}
