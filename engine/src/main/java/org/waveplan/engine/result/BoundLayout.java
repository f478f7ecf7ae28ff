package org.waveplan.engine.result;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.waveplan.api.json.JsonObject;
import org.waveplan.api.json.JsonValue;
import org.waveplan.api.problem.Bound;
import org.waveplan.model.Certificate;
import org.waveplan.model.InvalidDesignException;

/**
 * The members that back the lower bound. A {@code certificate} at the top proves all of it. Where a search went further,
 * the certificate stands inside {@code search}, beside the bound that the search claims.
 */
final class BoundLayout {
    private BoundLayout() {}

    static JsonObject put(JsonObject file, Bound bound) {
        if (bound.certificate().isEmpty()) {
            return file;
        }
        Certificate certificate = bound.certificate().get();
        JsonObject lists = new JsonObject();
        certificate.names().forEach(name -> lists.put(name, certificate.numbers(name)));
        return bound.fullyCertified()
                ? file.put("certificate", lists)
                : file.put(
                        "search",
                        new JsonObject().put("lowerBound", bound.value()).put("certificate", lists));
    }

    static Bound read(JsonValue file, ToDoubleFunction<Certificate> proof) {
        double value = file.get("lowerBound").number();
        JsonValue search = file.get("search");
        JsonValue lists = file.get("certificate").isPresent() ? file.get("certificate") : search.get("certificate");
        if (!lists.isPresent()) {
            return Bound.stated(value);
        }
        Certificate certificate = Certificate.EMPTY;
        for (Map.Entry<String, double[]> list : lists.map(JsonValue::numbers).entrySet()) {
            certificate = certificate.with(list.getKey(), list.getValue());
        }
        Bound bound = new Bound(value, Optional.of(certificate), proof.applyAsDouble(certificate));
        double searched = search.get("lowerBound").optionalNumber().orElse(0);
        if (!bound.fullyCertified() && value > searched) {
            throw new InvalidDesignException("the lower bound is " + value + ", but the certificate proves only "
                    + bound.certified() + (search.isPresent() ? " and the search claims " + searched : ""));
        }
        return bound;
    }
}
