package org.waveplan.engine.job;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.waveplan.api.problem.Task;
import org.waveplan.engine.plugin.Installed;
import org.waveplan.engine.plugin.Kind;
import org.waveplan.engine.plugin.Services;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Problem;

/** The services that play a run's roles at one moment, and the names by which they were chosen. Immutable. */
final class Selection {
    private static final String DEFAULT = "auto";

    private final Services services;
    private final Task<?, ?> task;
    private final Map<String, String> settings;
    private final Map<ServiceRole, String> selectors;
    private final Map<String, Selected> members = new LinkedHashMap<>();

    private Selection(
            Services services, Task<?, ?> task, Map<String, String> settings, Map<ServiceRole, String> selectors) {
        this.services = services;
        this.task = task;
        this.settings = settings;
        this.selectors = selectors;
        selectors.forEach((role, selector) -> {
            Installed service = services.require(role.kind(), role.problem(), selector);
            members.put(
                    role.word(),
                    new Selected(
                            role.word(), service, services.parameters(service).values(settingsOf(role))));
        });
    }

    /** Chooses the services for a request; an unknown name or parameter is bad input. */
    static Selection choose(Services services, Task<?, ?> task, JobRequest request) {
        Problem<?> problem = task.problem();
        Map<String, String> named = new TreeMap<>(request.selectors());
        if (problem.kind().equals(Kind.STRATEGY_PROBLEM) && named.containsKey(ServiceRole.STRATEGY)) {
            named.putIfAbsent(ServiceRole.SOLVER, named.remove(ServiceRole.STRATEGY));
        }
        Map<ServiceRole, String> selectors = new LinkedHashMap<>();
        Optional<Installed> solver = Optional.empty();
        if (task.usesSolver()) {
            String selector = named.getOrDefault(ServiceRole.SOLVER, DEFAULT);
            selectors.put(ServiceRole.of(Kind.SOLVER, problem), selector);
            solver = Optional.of(services.require(Kind.SOLVER, problem.kind(), selector));
        }
        if (task.defaultEvaluator().isPresent()) {
            selectors.put(
                    ServiceRole.of(Kind.EVALUATOR, problem),
                    preferred(
                            solver,
                            ServiceRole.EVALUATOR,
                            task.defaultEvaluator().get()));
        }
        if (task.usesRwa()) {
            selectors.put(ServiceRole.strategy(), preferred(solver, ServiceRole.STRATEGY, DEFAULT));
        }
        task.roles().forEach(role -> selectors.put(ServiceRole.of(Kind.of(role.type()), problem), role.selector()));
        selectors.replaceAll((role, selector) -> named.getOrDefault(role.word(), selector));
        selectors.keySet().forEach(role -> named.remove(role.word()));
        if (!named.isEmpty()) {
            throw new BadInputException(
                    "--" + named.keySet().iterator().next() + " plays no part in this run; leave it out");
        }
        Selection selection = new Selection(services, task, request.settings(), selectors);
        selection.requireKnownSettings();
        return selection;
    }

    Optional<Selected> member(String role) {
        return Optional.ofNullable(members.get(role));
    }

    Collection<Selected> members() {
        return members.values();
    }

    /** Says whether the evaluator, if there is one, measures the problem's own objective. */
    boolean standardEvaluator() {
        return member(ServiceRole.EVALUATOR)
                .map(evaluator -> evaluator.service().declares("standard"))
                .orElse(true);
    }

    /** Says whether the same names would now choose other services, or none. */
    boolean outdated() {
        return selectors.keySet().stream().anyMatch(role -> !current(role).equals(Optional.of(chosen(role))));
    }

    /** Returns the services that are gone with nothing in their place. */
    List<Installed> missing() {
        return selectors.keySet().stream()
                .filter(role -> current(role).isEmpty())
                .map(this::chosen)
                .toList();
    }

    /** Chooses again by the same names. */
    Selection renewed() {
        return new Selection(services, task, settings, selectors);
    }

    /** Finds an evaluator that a solver asks for by name. It has its configured parameters, not the user's. */
    Optional<Selected> support(String evaluator) {
        return services.find(Kind.EVALUATOR, task.problem().kind(), evaluator)
                .map(service -> new Selected(
                        "support", service, services.parameters(service).values(Map.of())));
    }

    private Installed chosen(ServiceRole role) {
        return member(role.word()).orElseThrow().service();
    }

    private Optional<Installed> current(ServiceRole role) {
        return services.find(role.kind(), role.problem(), selectors.getOrDefault(role, DEFAULT));
    }

    private static String preferred(Optional<Installed> solver, String role, String otherwise) {
        return solver.map(service -> service.property(role))
                .filter(name -> !name.isEmpty())
                .orElse(otherwise);
    }

    private Map<String, String> settingsOf(ServiceRole role) {
        Map<String, String> own = new HashMap<>(settings);
        String prefix = role.word() + ".";
        settings.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                own.put(key.substring(prefix.length()), value);
            }
        });
        return own;
    }

    private void requireKnownSettings() {
        List<String> known = new ArrayList<>();
        List<String> choices = new ArrayList<>();
        for (Selected member : members.values()) {
            List<String> keys = services.parameters(member.service()).keys();
            keys.forEach(key -> known.addAll(List.of(key, member.role() + "." + key)));
            choices.add(member.service().noun() + " '" + member.service().name() + "' has "
                    + (keys.isEmpty() ? "none" : String.join(", ", keys)));
        }
        String unknown =
                settings.keySet().stream().filter(key -> !known.contains(key)).collect(Collectors.joining(", "));
        if (!unknown.isEmpty()) {
            throw new BadInputException("--set " + unknown + ": no such parameter; " + String.join("; ", choices));
        }
    }
}
