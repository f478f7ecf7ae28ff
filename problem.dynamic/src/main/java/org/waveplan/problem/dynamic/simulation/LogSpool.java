package org.waveplan.problem.dynamic.simulation;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.waveplan.api.command.Output;
import org.waveplan.model.BadInputException;
import org.waveplan.model.Network;
import org.waveplan.model.spectrum.Channel;
import org.waveplan.search.blocking.calls.CallStream;

/**
 * Keeps the calls in a temporary file until the run ends, so that the log takes no memory and can be written at once,
 * whole or not at all. For one thread at a time.
 */
public final class LogSpool implements CallLog {
    private static final List<String> HEADINGS =
            List.of("arrival", "holding", "source", "target", "gbps", "path", "first", "slots");

    private final Network network;
    private final SeekableByteChannel file;
    private final DataOutputStream out;
    private long count;

    public LogSpool(Network network) {
        this.network = network;
        try {
            file = Files.newByteChannel(Files.createTempFile("waveplan-calls", null), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException failed) {
            throw refusal(failed);
        }
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    }

    @Override
    public void add(CallStream call, Optional<Channel> channel, int width) {
        try {
            out.writeDouble(call.arrival());
            out.writeDouble(call.holding());
            out.writeInt(call.source());
            out.writeInt(call.target());
            out.writeDouble(call.gbps());
            out.writeInt(channel.map(Channel::hops).orElse(0));
            if (channel.isPresent()) {
                for (int hop = 0; hop < channel.get().hops(); hop++) {
                    out.writeInt(channel.get().link(hop));
                }
                out.writeInt(channel.get().first());
                out.writeInt(width);
            }
            count++;
        } catch (IOException failed) {
            throw refusal(failed);
        }
    }

    /** Writes the log, and deletes the temporary file. */
    public void writeTo(Output log) {
        try (file) {
            out.flush();
            Iterable<List<?>> rows = this::rows;
            log.writeCsv(HEADINGS, rows);
        } catch (IOException failed) {
            throw refusal(failed);
        }
    }

    private Iterator<List<?>> rows() {
        try {
            DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
            return LongStream.range(0, count).<List<?>>mapToObj(call -> row(in)).iterator();
        } catch (IOException failed) {
            throw refusal(failed);
        }
    }

    private List<?> row(DataInputStream in) {
        try {
            double arrival = in.readDouble();
            double holding = in.readDouble();
            String source = network.nodes().name(in.readInt());
            String target = network.nodes().name(in.readInt());
            double gbps = in.readDouble();
            int hops = in.readInt();
            if (hops == 0) {
                return List.of(arrival, holding, source, target, gbps, "", "", "");
            }
            StringBuilder path = new StringBuilder(source);
            for (int hop = 0; hop < hops; hop++) {
                path.append('>')
                        .append(network.nodes()
                                .name(network.links().get(in.readInt()).to()));
            }
            return List.of(arrival, holding, source, target, gbps, path.toString(), in.readInt(), in.readInt());
        } catch (IOException failed) {
            throw refusal(failed);
        }
    }

    private static BadInputException refusal(IOException cause) {
        return new BadInputException(
                "--log cannot keep its calls in " + System.getProperty("java.io.tmpdir") + " (" + cause
                        + "); make room there, or name another folder with WAVEPLAN_OPTS=-Djava.io.tmpdir=FOLDER",
                cause);
    }
}
