package org.waveplan.engine.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.waveplan.api.report.Words;

/** Says in plain words why a service that has started can never be chosen. */
final class Misdeclarations {
    private final Set<String> problems = new TreeSet<>();
    /** The interfaces whose services go by a name. */
    private final Set<String> named = new TreeSet<>();

    private Misdeclarations(List<Installed> all) {
        for (Installed service : all) {
            if (!service.name().isEmpty()) {
                named.add(service.kind().serviceInterface());
                if (service.kind().equals(Kind.PROBLEM)) {
                    problems.add(service.name());
                }
            }
        }
    }

    static List<String> ofAll(BundleContext context) {
        if (Arrays.stream(context.getBundles()).allMatch(Installed::isBuiltIn)) {
            return List.of();
        }
        List<Installed> all = Arrays.stream(context.getBundles())
                .flatMap(Misdeclarations::servicesOf)
                .toList();
        Misdeclarations check = new Misdeclarations(all);
        List<String> faults = new ArrayList<>();
        all.forEach(service -> check.addFault(service, faults));
        return faults;
    }

    private static Stream<Installed> servicesOf(Bundle bundle) {
        ServiceReference<?>[] references;
        try {
            references = Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0]);
        } catch (IllegalStateException uninstalledMeanwhile) {
            return Stream.empty();
        }
        return Arrays.stream(references)
                .flatMap(reference -> Arrays.stream((String[]) reference.getProperty(Constants.OBJECTCLASS))
                        .map(type -> Installed.of(reference, new Kind(type), bundle)));
    }

    private void addFault(Installed service, List<String> faults) {
        Kind kind = service.kind();
        // A bundle may register one object under further interfaces, such as Runnable, which say nothing of others.
        if (!named.contains(kind.serviceInterface()) || !kind.serviceInterface().startsWith("org.waveplan.api.")) {
            return;
        }
        boolean needsProblem = kind.equals(Kind.SOLVER) || kind.equals(Kind.EVALUATOR);
        if (service.name().isEmpty()) {
            Object component = service.reference().getProperty("component.name");
            faults.add("the " + service.noun() + (component == null ? "" : " " + component) + " of bundle "
                    + service.bundle() + " " + service.version()
                    + " cannot be used: it has no name; annotate its class with @"
                    + Words.capitalised(service.noun()) + "Service");
        } else if ((needsProblem || !service.problem().isEmpty()) && !problems.contains(service.problem())) {
            faults.add(service + " cannot be used: its problem '" + service.problem()
                    + "' is not installed; the problems are " + String.join(", ", problems));
        }
    }
}
