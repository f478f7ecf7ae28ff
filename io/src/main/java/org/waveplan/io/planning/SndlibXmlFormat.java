package org.waveplan.io.planning;

import org.osgi.service.component.annotations.Component;
import org.waveplan.api.format.Contents;
import org.waveplan.api.format.Format;
import org.waveplan.api.format.FormatService;
import org.waveplan.api.format.Source;
import org.waveplan.io.syntax.Place;
import org.waveplan.io.syntax.References;
import org.waveplan.io.syntax.Tree;
import org.waveplan.io.syntax.Xml;

/** SNDlib's XML syntax. */
@Component
@FormatService(name = "sndlib-xml", description = "SNDlib's XML syntax: a network, or a demand matrix.")
public final class SndlibXmlFormat implements Format {
    static boolean starts(String head) {
        return Xml.hasRoot(head, "network")
                && (head.contains("networkStructure") || head.contains("=\"http://sndlib.zib.de/network\""));
    }

    @Override
    public Match recognise(Source source) {
        String head = source.head();
        boolean otherType =
                head.contains("//sndlib.zib.de/") && (Xml.hasRoot(head, "model") || Xml.hasRoot(head, "solution"));
        return starts(head) || otherType ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Contents read(Source source) {
        Tree network = Xml.parse(source.text());
        if (!network.name().equals("network")) {
            throw SndlibNativeFormat.notANetwork(network.name());
        }
        Tree structure = network.child("networkStructure");
        References references = new References(source);
        references.volumeUnit(network.child("meta").child("unit").text());
        Place.Unit unit =
                switch (structure.child("nodes").child("coordinatesType").text()) {
                    case "geographical" -> Place.Unit.DEGREES;
                    case "pixel" -> Place.Unit.DRAWING;
                    default -> Place.Unit.EITHER;
                };
        for (Tree node : structure.child("nodes").all("node")) {
            Tree at = node.child("coordinates");
            references.node(node.required("id"), "", Place.of(at.child("x"), at.child("y"), unit));
        }
        for (Tree link : structure.child("links").all("link")) {
            references.edge(link.required("source"), link.required("target"), false, link);
        }
        for (Tree demand : network.child("demands").all("demand")) {
            references.demand(demand.required("source"), demand.required("target"), demand.required("demandValue"));
        }
        return references.build();
    }
}
