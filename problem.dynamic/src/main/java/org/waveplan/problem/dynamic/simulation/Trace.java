package org.waveplan.problem.dynamic.simulation;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.waveplan.search.blocking.calls.CallStream;

/** Calls that the user has listed, in the order of their arrival. */
public record Trace(List<Entry> entries) {
    /** One call. */
    public record Entry(double arrival, double holding, int source, int target, double gbps) {}

    public Trace {
        entries = List.copyOf(entries);
    }

    /** Returns the SHA-256 of the calls' figures, which is the same in whatever format they came. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            ByteBuffer bytes = ByteBuffer.allocate(3 * Double.BYTES + 2 * Integer.BYTES);
            for (Entry call : entries) {
                bytes.clear().putDouble(call.arrival()).putDouble(call.holding());
                digest.update(bytes.putInt(call.source())
                        .putInt(call.target())
                        .putDouble(call.gbps())
                        .flip());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    public CallStream calls() {
        return new CallStream() {
            private int index = -1;

            @Override
            public void advance() {
                index++;
            }

            @Override
            public double arrival() {
                return entries.get(index).arrival();
            }

            @Override
            public double holding() {
                return entries.get(index).holding();
            }

            @Override
            public int source() {
                return entries.get(index).source();
            }

            @Override
            public int target() {
                return entries.get(index).target();
            }

            @Override
            public double gbps() {
                return entries.get(index).gbps();
            }
        };
    }
}
