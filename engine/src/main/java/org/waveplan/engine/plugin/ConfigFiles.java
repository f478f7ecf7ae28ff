package org.waveplan.engine.plugin;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Feeds each {@code PID.cfg} file of {@code key = value} lines to Configuration Admin. */
final class ConfigFiles implements WatchedFolder.Listener {
    private final ConfigurationAdmin admin;

    ConfigFiles(ConfigurationAdmin admin) {
        this.admin = admin;
    }

    @Override
    public void changed(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        Properties lines = new Properties();
        lines.load(new StringReader(text.replaceFirst("^\\x{FEFF}", "")));
        Map<String, String> values = new HashMap<>();
        lines.stringPropertyNames().forEach(key -> values.put(key, lines.getProperty(key)));
        configuration(file).update(FrameworkUtil.asDictionary(values));
    }

    @Override
    public void removed(Path file) throws IOException {
        configuration(file).delete();
    }

    private Configuration configuration(Path file) throws IOException {
        return admin.getConfiguration(file.getFileName().toString().replaceFirst("\\.cfg$", ""), "?");
    }
}
