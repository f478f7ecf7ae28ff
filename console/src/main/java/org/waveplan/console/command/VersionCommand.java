package org.waveplan.console.command;

import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;

/** Says which release this is. */
@Component(service = Command.class, scope = ServiceScope.PROTOTYPE)
@CommandName("version")
@CommandLine.Command(description = "Shows the versions of Waveplan and Java.")
public final class VersionCommand implements Command {
    @Override
    public int run(Invocation call) {
        call.out()
                .println("Waveplan " + FrameworkUtil.getBundle(getClass()).getVersion() + " on Java "
                        + Runtime.version());
        return ExitCode.DONE;
    }
}
