package org.waveplan.api.problem;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.model.Problem;

/**
 * How a kind of problem stands in the members {@code instance} and {@code solution} of a result file. Users keep these
 * files, so a layout must go on reading all that it ever wrote.
 *
 * @param <P> the problem
 * @param <D> its kind of design
 */
@ConsumerType
public interface Layout<P extends Problem<D>, D> {
    JsonObject instance(Result<P, D> result);

    JsonObject solution(Result<P, D> result);

    /**
     * Reads the problem and its design into {@link Result#of}, with any details. The platform adds the bound and the
     * run. The file may hold anything: let {@link JsonValue} and the model refuse it.
     */
    Result<P, D> read(JsonValue instance, JsonValue solution);
}
