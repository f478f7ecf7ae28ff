package org.waveplan.console.job;

import java.util.Map;
import org.waveplan.console.plugin.Installed;
import org.waveplan.result.RunRecord;

/** A service in a run, with its parameters in force. */
record Member(String role, Installed service, Map<String, Object> parameters) {
    RunRecord.Service toRecord() {
        return new RunRecord.Service(
                role, service.name(), service.bundle(), service.version().toString(), parameters);
    }
}
