package org.waveplan.engine.plugin;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.Source;

/** A format service whose failures name its bundle, and which cannot keep other formats from reading a file. */
public record GuardedFormat(Services services, Installed service, Consumer<String> notes) implements Format {
    /** Returns the highest version of each installed format by name, the highest service ranking first. */
    public static Map<String, Format> all(Services services, Consumer<String> notes) {
        Map<String, Installed> newest = new LinkedHashMap<>();
        services.all(Kind.FORMAT).forEach(service -> newest.putIfAbsent(service.name(), service));
        Map<String, Format> formats = new LinkedHashMap<>();
        newest.values().stream()
                .sorted(Comparator.comparing(Installed::reference, Comparator.reverseOrder()))
                .forEach(service -> formats.put(service.name(), new GuardedFormat(services, service, notes)));
        return formats;
    }

    @Override
    public Match recognise(Source source) {
        try {
            return Objects.requireNonNull(format().recognise(source));
        } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
            if (PluginFailure.blame(service, thrown) instanceof PluginFailure failure) {
                notes.accept(failure.getMessage() + "; it is passed over");
                return Match.NONE;
            }
            throw thrown;
        }
    }

    @Override
    public Contents read(Source source) {
        try {
            return Objects.requireNonNull(format().read(source));
        } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
            throw PluginFailure.blame(service, thrown);
        }
    }

    private Format format() {
        return (Format) services.started(service);
    }
}
