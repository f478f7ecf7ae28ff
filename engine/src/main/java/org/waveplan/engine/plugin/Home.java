package org.waveplan.engine.plugin;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;

/** The user's state folder. Waveplan only reads its plug-ins and configuration, so processes can share it. */
public final class Home {
    private final Path folder;
    private final BundleContext context;
    private final PrintWriter err;
    private final WatchedFolder plugins;
    private final WatchedFolder config;
    private final PluginJars jars;
    private final Activations activations = new Activations();
    private final Set<String> explained = new HashSet<>();

    public Home(Path folder, BundleContext context, ConfigurationAdmin configuration, PrintWriter err) {
        this.folder = folder;
        this.context = context;
        this.err = err;
        this.jars = new PluginJars(context, activations, err);
        this.plugins = new WatchedFolder(folder.resolve("plugins"), "*.jar", jars, err);
        this.config = new WatchedFolder(folder.resolve("config"), "*.cfg", new ConfigFiles(configuration), err);
    }

    public Path folder() {
        return folder;
    }

    /** Returns the way to start and stop bundles that knows which of them hang. */
    public Activations activations() {
        return activations;
    }

    /** Brings bundles and configuration in line with the folders, and explains what newly cannot be used. */
    public synchronized void scan() {
        config.scan();
        if (plugins.scan()) {
            jars.startWaiting();
        }
        List<String> unusable = new ArrayList<>(UnmetNeeds.ofAll(context));
        unusable.addAll(Misdeclarations.ofAll(context));
        explained.retainAll(unusable);
        for (String reason : unusable) {
            if (explained.add(reason)) {
                err.println("warning: " + reason);
            }
        }
    }
}
