package org.waveplan.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Keeps one bundle installed for each jar of the plug-in folder. */
final class PluginJars implements WatchedFolder.Listener {
    private static final int SECONDS_TO_START = 10;

    private final BundleContext context;
    private final PrintWriter err;
    private final Set<Bundle> waiting = new LinkedHashSet<>();

    PluginJars(BundleContext context, PrintWriter err) {
        this.context = context;
        this.err = err;
    }

    /** The framework takes its own copy, so a later half-written jar cannot harm the running bundle. */
    @Override
    public void changed(Path jar) throws IOException, BundleException {
        requireWholeBundle(jar);
        Bundle bundle = context.getBundle(location(jar));
        try (InputStream content = Files.newInputStream(jar)) {
            if (bundle == null) {
                bundle = context.installBundle(location(jar), content);
            } else {
                bundle.stop();
                waiting.add(bundle);
                bundle.update(content);
            }
        }
        waiting.add(bundle);
    }

    @Override
    public void removed(Path jar) throws BundleException {
        Bundle bundle = context.getBundle(location(jar));
        if (bundle != null) {
            bundle.uninstall();
        }
    }

    /** Starts the bundles whose needs are met; the others wait for a jar that meets them. */
    void startWaiting() {
        for (Bundle bundle : List.copyOf(waiting)) {
            if (bundle.getState() == Bundle.UNINSTALLED || bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
                waiting.remove(bundle);
            } else if (UnmetNeeds.of(bundle, context).isEmpty()) {
                waiting.remove(bundle);
                start(bundle);
            }
        }
    }

    /** An activator is plug-in code, so it gets a thread that can be left behind. */
    private void start(Bundle bundle) {
        FutureTask<Bundle> starting = new FutureTask<>(() -> {
            bundle.start();
            return bundle;
        });
        Thread thread = new Thread(starting, "waveplan-start-" + bundle.getSymbolicName());
        thread.setDaemon(true);
        thread.start();
        String warning = "warning: bundle " + bundle.getSymbolicName() + " did not start";
        try {
            starting.get(SECONDS_TO_START, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            Throwable cause = failed;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            err.println(warning + ": " + cause);
        } catch (TimeoutException slow) {
            err.println(warning + " within " + SECONDS_TO_START + " s");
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
