package org.waveplan.console.job;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waveplan.console.plugin.Installed;
import org.waveplan.console.plugin.Services;
import org.waveplan.model.BadInputException;
import org.waveplan.model.rwa.RwaProblem;

/** The services that play a run's roles at one moment, and the names by which they were chosen. Immutable. */
final class Cast {
    private static final String DEFAULT = "auto";

    private final Services services;
    private final Task<?> task;
    private final Map<String, String> settings;
    private final Map<Role, String> selectors;
    private final Map<Role, Member> members = new EnumMap<>(Role.class);

    private Cast(Services services, Task<?> task, Map<String, String> settings, Map<Role, String> selectors) {
        this.services = services;
        this.task = task;
        this.settings = settings;
        this.selectors = selectors;
        selectors.forEach((role, selector) -> {
            Installed service = services.require(role.kind(), role.problem(task), selector);
            members.put(
                    role,
                    new Member(
                            role.word(), service, services.parameters(service).values(settingsOf(role))));
        });
    }

    /** Chooses the services for a request; an unknown name or parameter is bad input. */
    static Cast choose(Services services, Task<?> task, Request request) {
        Map<Role, String> named = new HashMap<>(request.selectors());
        if (task.problem().kind().equals(RwaProblem.KIND) && named.containsKey(Role.RWA)) {
            named.putIfAbsent(Role.SOLVER, named.remove(Role.RWA));
        }
        Map<Role, String> selectors = new EnumMap<>(Role.class);
        Optional<Installed> solver = Optional.empty();
        if (task.searches()) {
            String selector = named.getOrDefault(Role.SOLVER, DEFAULT);
            selectors.put(Role.SOLVER, selector);
            solver = Optional.of(services.require(Role.SOLVER.kind(), Role.SOLVER.problem(task), selector));
        }
        if (task.defaultEvaluator().isPresent()) {
            selectors.put(
                    Role.EVALUATOR,
                    preferred(solver, Role.EVALUATOR, task.defaultEvaluator().get()));
        }
        if (task.usesRwa()) {
            selectors.put(Role.RWA, preferred(solver, Role.RWA, DEFAULT));
        }
        named.forEach((role, selector) -> {
            if (selectors.put(role, selector) == null) {
                throw new BadInputException("--" + role.word() + " plays no part in this run; leave it out");
            }
        });
        Cast cast = new Cast(services, task, request.settings(), selectors);
        cast.requireKnownSettings();
        return cast;
    }

    Optional<Member> member(Role role) {
        return Optional.ofNullable(members.get(role));
    }

    Collection<Member> members() {
        return members.values();
    }

    /** Says whether the evaluator, if there is one, measures the problem's own objective. */
    boolean standardEvaluator() {
        return member(Role.EVALUATOR)
                .map(evaluator -> evaluator.service().declares("standard"))
                .orElse(true);
    }

    /** Says whether the same names would now choose other services, or none. */
    boolean outdated() {
        return members.entrySet().stream()
                .anyMatch(entry -> !current(entry.getKey())
                        .equals(Optional.of(entry.getValue().service())));
    }

    /** Returns the members that are gone with nothing in their place. */
    List<Installed> missing() {
        return members.entrySet().stream()
                .filter(entry -> current(entry.getKey()).isEmpty())
                .map(entry -> entry.getValue().service())
                .toList();
    }

    /** Chooses again by the same names. */
    Cast renewed() {
        return new Cast(services, task, settings, selectors);
    }

    /** Finds an evaluator that a solver asks for by name. It has its configured parameters, not the user's. */
    Optional<Member> support(String evaluator) {
        return services.find(Role.EVALUATOR.kind(), Role.EVALUATOR.problem(task), evaluator)
                .map(service -> new Member(
                        "support", service, services.parameters(service).values(Map.of())));
    }

    private Optional<Installed> current(Role role) {
        return services.find(role.kind(), role.problem(task), selectors.getOrDefault(role, DEFAULT));
    }

    private static String preferred(Optional<Installed> solver, Role role, String otherwise) {
        return solver.map(service -> service.property(role.word()))
                .filter(name -> !name.isEmpty())
                .orElse(otherwise);
    }

    private Map<String, String> settingsOf(Role role) {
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
        for (Member member : members.values()) {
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
