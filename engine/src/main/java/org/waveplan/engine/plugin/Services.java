package org.waveplan.engine.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;
import org.waveplan.api.command.Command;
import org.waveplan.model.BadInputException;

/** The catalogue of installed services, read afresh from the registry on every question. */
public final class Services {
    private static final Comparator<Installed> BY_NAME_THEN_NEWEST = Comparator.comparing(Installed::problem)
            .thenComparing(Installed::name)
            .thenComparing(Comparator.comparing(Installed::version)
                    .thenComparingLong(Installed::id)
                    .reversed());

    private final BundleContext context;
    private final ConfigurationAdmin configuration;
    private final MetaTypeService metatype;
    private final Map<Long, Turn> turns = new ConcurrentHashMap<>();
    private final Activations activations = new Activations();

    public Services(BundleContext context, ConfigurationAdmin configuration, MetaTypeService metatype) {
        this.context = context;
        this.configuration = configuration;
        this.metatype = metatype;
    }

    /** Returns the services of a kind by problem and name, the highest version of a name first. */
    public List<Installed> all(Kind kind) {
        List<Installed> found = new ArrayList<>();
        for (ServiceReference<?> reference : references(kind.serviceInterface())) {
            Bundle bundle = reference.getBundle();
            if (bundle != null) {
                found.add(Installed.of(reference, kind, bundle));
            }
        }
        found.sort(BY_NAME_THEN_NEWEST);
        return found;
    }

    /** Returns all that users choose in a run: solvers, evaluators, formats, and the kinds that problems bring. */
    public List<Installed> choices() {
        Set<Kind> kinds = new LinkedHashSet<>(List.of(Kind.SOLVER, Kind.EVALUATOR));
        references(null).stream()
                .filter(reference -> reference.getProperty("waveplan.problem") != null)
                .flatMap(reference -> Arrays.stream((String[]) reference.getProperty(Constants.OBJECTCLASS)))
                .filter(type -> !type.startsWith(Command.class.getPackageName()))
                .sorted()
                .forEach(type -> kinds.add(new Kind(type)));
        kinds.add(Kind.FORMAT);
        return kinds.stream().flatMap(kind -> all(kind).stream()).toList();
    }

    /** Finds the service that {@code NAME} or {@code NAME@VERSION} selects. A format's problem is the empty string. */
    public Optional<Installed> find(Kind kind, String problem, String selector) {
        return all(kind).stream()
                .filter(service -> service.problem().equals(problem) && selects(selector, service))
                .findFirst();
    }

    /** Like {@link #find}, but an unknown name is bad input, answered with what is installed. */
    public Installed require(Kind kind, String problem, String selector) {
        return find(kind, problem, selector).orElseThrow(() -> {
            String installed = all(kind).stream()
                    .filter(service -> service.problem().equals(problem))
                    .map(service -> selector.contains("@") ? service.name() + "@" + service.version() : service.name())
                    .distinct()
                    .collect(Collectors.joining(", "));
            return new BadInputException("there is no " + kind.noun(problem) + " '" + selector + "'"
                    + (problem.isEmpty() ? "" : " for " + problem) + "; installed: "
                    + (installed.isEmpty() ? "none" : installed)
                    + unusableBundles().stream().map(reason -> "\n" + reason).collect(Collectors.joining()));
        });
    }

    /** Returns the service object; empty if it has gone or its component failed to start. This runs plug-in code. */
    public Optional<Object> instance(Installed service) {
        return Optional.ofNullable(context.getService(service.reference()));
    }

    /** Like {@link #instance}, but a service that does not start, or not in time, is a {@link PluginFailure}. */
    public Object started(Installed service) {
        return activated(service, () -> instance(service));
    }

    private Object activated(Installed service, Supplier<Optional<Object>> activation) {
        Bundle bundle = service.reference().getBundle();
        try {
            // On a slow file system, loading our own classes may take longer than a plug-in is given.
            return (bundle == null || Installed.isBuiltIn(bundle)
                            ? activation.get()
                            : activations.call(service.id(), service, "start", activation::get))
                    .orElseThrow(() -> PluginFailure.notStarted(service));
        } catch (ExecutionException failed) {
            throw PluginFailure.blame(service, Activations.rootCause(failed));
        } catch (InterruptedException ctrlC) {
            Thread.currentThread().interrupt();
            throw new PluginFailure(service, "was interrupted while it started");
        }
    }

    /** Returns a new object of a prototype service. */
    public Object newInstance(Installed service) {
        return activated(service, () -> prototype(service));
    }

    private Optional<Object> prototype(Installed service) {
        @SuppressWarnings("unchecked") // Every service is an Object.
        ServiceObjects<Object> instances = (ServiceObjects<Object>) context.getServiceObjects(service.reference());
        Optional<Object> instance = Optional.ofNullable(instances).map(ServiceObjects::getService);
        // It has nothing to deactivate, so the framework need not remember it.
        instance.ifPresent(unused -> instances.ungetService(instance.get()));
        return instance;
    }

    /** Calls a listener when a service of this kind has come, and just before one goes, while its classes still load. */
    public void watch(Kind kind, ServiceListener listener) {
        try {
            context.addServiceListener(listener, "(objectClass=" + kind.serviceInterface() + ")");
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Returns the turn of a service which is not thread-safe. */
    public Turn turn(Installed service) {
        return turns.computeIfAbsent(service.id(), id -> new Turn());
    }

    /**
     * Replaces a service's object by a new one, which jobs meet as they meet an update. Only a component can be
     * replaced. This runs plug-in code.
     */
    public void renew(Installed service) throws InterruptedException, InvocationTargetException {
        Bundle bundle = service.reference().getBundle();
        if (bundle == null) {
            return;
        }
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        ComponentDescriptionDTO component = runtime.getComponentDescriptionDTO(
                bundle, String.valueOf(service.reference().getProperty("component.name")));
        if (component == null) {
            return;
        }
        try {
            runtime.disableComponent(component).getValue();
        } finally {
            var unused = runtime.enableComponent(component);
        }
    }

    /**
     * Returns, for each service that can be chosen, a text that changes with its plug-in's content and its
     * configuration. The key is {@link Installed#key}.
     */
    public Map<String, String> fingerprints() {
        Map<String, String> prints = new TreeMap<>();
        BundleDigests digests = new BundleDigests();
        references(null).stream()
                .flatMap(reference -> Arrays.stream((String[]) reference.getProperty(Constants.OBJECTCLASS)))
                .distinct()
                .sorted()
                .flatMap(type -> all(new Kind(type)).stream())
                .forEach(service -> prints.merge(
                        service.key(),
                        digests.of(service.reference().getBundle()) + configured(service.key()),
                        (one, other) -> one.contains(other) ? one : one + " " + other));
        return prints;
    }

    public ParameterSheet parameters(Installed service) {
        String pid = service.problem() + "." + service.name();
        return new ParameterSheet(definitions(service), configured(pid), pid + ".cfg");
    }

    /** Explains each installed bundle whose needs cannot be met. */
    public List<String> unusableBundles() {
        return UnmetNeeds.ofAll(context);
    }

    /** A version may be cut short: {@code 1.2} selects 1.2.0 and 1.2.7. */
    public static boolean selects(String selector, Installed service) {
        return (service.name() + "@" + service.version() + ".")
                .startsWith(selector + (selector.contains("@") ? "." : "@"));
    }

    private List<ServiceReference<?>> references(@Nullable String serviceInterface) {
        try {
            ServiceReference<?>[] found = context.getServiceReferences(serviceInterface, "(waveplan.name=*)");
            return found == null ? List.of() : List.of(found);
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private List<Parameter> definitions(Installed service) {
        Bundle bundle = service.reference().getBundle();
        MetaTypeInformation information = bundle == null ? null : metatype.getMetaTypeInformation(bundle);
        Object component = service.reference().getProperty("component.name");
        if (bundle == null
                || information == null
                || component == null
                || !List.of(information.getPids()).contains(component)) {
            return List.of();
        }
        ObjectClassDefinition type = information.getObjectClassDefinition(component.toString(), null);
        AttributeDefinition[] definitions = type.getAttributeDefinitions(ObjectClassDefinition.ALL);
        DeclaredLimits limits = new DeclaredLimits(bundle, type.getID());
        return definitions == null
                ? List.of()
                : Arrays.stream(definitions)
                        .map(definition -> new Parameter(definition, limits))
                        .toList();
    }

    private Map<String, String> configured(String pid) {
        Map<String, String> values = new TreeMap<>();
        try {
            var stored = configuration.getConfiguration(pid, "?").getProperties();
            if (stored != null) {
                Collections.list(stored.keys()).stream()
                        .filter(key -> !key.startsWith("service."))
                        .forEach(key -> values.put(key, stored.get(key).toString()));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return values;
    }
}
