package org.waveplan.console.command;

import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.waveplan.api.command.Command;
import org.waveplan.api.command.CommandService;
import picocli.CommandLine;

/** Says which release this is. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandService(name = "version")
@CommandLine.Command(description = "Shows the versions of Waveplan and Java.")
public final class VersionCommand implements PlatformCommand {
    @Override
    public int run(Call call) {
        call.out()
                .println("Waveplan " + FrameworkUtil.getBundle(getClass()).getVersion() + " on Java "
                        + Runtime.version());
        return ExitCode.DONE;
    }
}
