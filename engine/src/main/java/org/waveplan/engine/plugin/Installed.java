package org.waveplan.engine.plugin;

import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/**
 * One registration of a named service. Its bundle's name and version are those at the time it was found, and looking at
 * it loads none of the bundle's classes.
 */
public record Installed(ServiceReference<?> reference, Kind kind, String bundle, Version version) {
    static Installed of(ServiceReference<?> reference, Kind kind, Bundle bundle) {
        return new Installed(reference, kind, String.valueOf(bundle.getSymbolicName()), bundle.getVersion());
    }

    /** Says whether a bundle came with Waveplan. The launcher installs those by reference. */
    static boolean isBuiltIn(Bundle bundle) {
        return bundle.getBundleId() == 0 || bundle.getLocation().startsWith("reference:");
    }

    /** Returns a {@code waveplan.} service property as text, or the empty string. */
    public String property(String key) {
        return Objects.toString(reference.getProperty("waveplan." + key), "");
    }

    public String name() {
        return property("name");
    }

    public String problem() {
        return property("problem");
    }

    /** Returns {@code PROBLEM.NAME}, as its configuration is called, or for one without a problem {@code format.NAME} and the like. */
    public String key() {
        return (problem().isEmpty() || noun().equals("command") ? noun() : problem()) + "." + name();
    }

    public boolean declares(String flag) {
        return Boolean.parseBoolean(property(flag));
    }

    /** Says whether the registration still stands. An update of the bundle ends it. */
    public boolean registered() {
        return reference.getBundle() != null;
    }

    public long id() {
        return (Long) reference.getProperty(Constants.SERVICE_ID);
    }

    /** Returns what it is to a user: a solver, an evaluator, a format and so on. */
    public String noun() {
        return kind.noun(problem());
    }

    /** Names the service and its bundle, for a message. */
    @Override
    public String toString() {
        return noun() + " '" + name() + "' of bundle " + bundle + " " + version;
    }
}
