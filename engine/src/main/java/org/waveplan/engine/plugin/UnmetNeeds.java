package org.waveplan.engine.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** Says in plain words why a bundle does not resolve. */
final class UnmetNeeds {
    private static final Pattern LOWEST = Pattern.compile("\\((?:bundle-)?version>?=([^)]+)\\)");
    private static final Pattern BELOW = Pattern.compile("\\(!\\((?:bundle-)?version>=([^)]+)\\)\\)");

    private UnmetNeeds() {}

    static List<String> ofAll(BundleContext context) {
        return Arrays.stream(context.getBundles())
                .flatMap(bundle -> of(bundle, context).stream())
                .toList();
    }

    static Optional<String> of(Bundle bundle, BundleContext context) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (bundle.getState() != Bundle.INSTALLED || revision == null) {
            return Optional.empty();
        }
        List<BundleCapability> offered = Arrays.stream(context.getBundles())
                .flatMap(other -> capabilities(other).stream())
                .toList();
        String needs = revision.getDeclaredRequirements(null).stream()
                .filter(UnmetNeeds::mandatory)
                .filter(need -> offered.stream().noneMatch(need::matches))
                .map(need -> describe(need, offered))
                .collect(Collectors.joining("; and "));
        return needs.isEmpty()
                ? Optional.empty()
                : Optional.of("bundle " + bundle.getSymbolicName() + " " + bundle.getVersion()
                        + " cannot be used: it needs " + needs);
    }

    private static List<BundleCapability> capabilities(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (wiring != null) {
            return Objects.requireNonNullElse(wiring.getCapabilities(null), List.of());
        }
        return revision == null ? List.of() : revision.getDeclaredCapabilities(null);
    }

    private static boolean mandatory(BundleRequirement need) {
        return need.getDirectives().getOrDefault("resolution", "mandatory").equals("mandatory")
                && need.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
    }

    private static String describe(BundleRequirement need, List<BundleCapability> offered) {
        String namespace = need.getNamespace();
        String filter = need.getDirectives().getOrDefault("filter", "");
        Optional<String> lowest = group(LOWEST, filter);
        if (namespace.equals("osgi.ee")) {
            return "Java " + lowest.orElse(filter) + ", and this is Java "
                    + Runtime.version().feature();
        }
        String name = group(Pattern.compile(Pattern.quote(namespace) + "=([^)]+)"), filter)
                .orElse(filter);
        String present = offered.stream()
                .filter(capability -> name.equals(capability.getAttributes().get(namespace)))
                .map(capability -> String.valueOf(capability.getAttributes().get("version")))
                .collect(Collectors.joining(", "));
        return namespace.substring(namespace.lastIndexOf('.') + 1) + " " + name
                + lowest.map(version -> " at version " + version + " or newer").orElse("")
                + group(BELOW, filter).map(version -> " but below " + version).orElse("")
                + (present.isEmpty() ? ", which no installed bundle provides" : ", and this Waveplan has " + present);
    }

    private static Optional<String> group(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
