package org.waveplan.engine.job;

import java.util.Map;
import org.waveplan.api.problem.RunRecord;
import org.waveplan.engine.plugin.Installed;

/** A service in a run, with its parameters in force. */
record Selected(String role, Installed service, Map<String, Object> parameters) {
    RunRecord.Service toRecord() {
        return new RunRecord.Service(
                role, service.name(), service.bundle(), service.version().toString(), parameters);
    }
}
