package org.waveplan.engine.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.waveplan.model.BadInputException;

/** A service's parameters: Metatype's definitions and defaults, under the user's configuration, under {@code --set}. */
public final class ParameterSheet {
    private final List<Parameter> parameters;
    private final Map<String, String> configured;
    private final String configFile;

    ParameterSheet(List<Parameter> parameters, Map<String, String> configured, String configFile) {
        this.parameters = parameters;
        this.configured = configured;
        this.configFile = configFile;
    }

    public List<String> keys() {
        return parameters.stream().map(Parameter::key).toList();
    }

    /** Returns every parameter's typed value. Settings of keys that this service lacks are passed over. */
    public Map<String, Object> values(Map<String, String> settings) {
        String unknown = configured.keySet().stream()
                .filter(key -> !keys().contains(key))
                .collect(Collectors.joining(", "));
        if (!unknown.isEmpty()) {
            throw new BadInputException("config/" + configFile + " sets " + unknown
                    + ", which the service does not have; its parameters are " + keys());
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            String key = parameter.key();
            if (settings.containsKey(key)) {
                values.put(key, parameter.parse(settings.get(key), "--set"));
            } else if (configured.containsKey(key)) {
                values.put(key, parameter.parse(configured.get(key), "config/" + configFile + ":"));
            } else {
                parameter.declaredDefault().ifPresent(value -> values.put(key, value));
            }
        }
        return values;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public String configFile() {
        return configFile;
    }
}
