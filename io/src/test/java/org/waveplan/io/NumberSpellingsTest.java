package org.waveplan.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.waveplan.api.format.Need;

class NumberSpellingsTest {
    private static final List<String> GROUPS = List.of("", "other mark", " ", "\u00A0", "'");

    @Property(tries = 300, seed = "5")
    void everySpellingGivesTheNearestDouble(@ForAll Random random) {
        BigDecimal number = BigDecimal.valueOf(1 + (random.nextLong() >>> (2 + random.nextInt(60))), random.nextInt(9));
        String mark = random.nextBoolean() ? "." : ",";
        String group = GROUPS.get(random.nextInt(GROUPS.size())).replace("other mark", mark.equals(".") ? "," : ".");
        String spelt = String.format(Locale.ROOT, "%,." + number.scale() + "f", number)
                .replace(",", "g")
                .replace(".", mark)
                .replace("g", group);
        Reading reading = Reading.of("from;to;volume\nA;B;0" + mark + "5\nB;A;" + spelt, Need.DEMANDS);
        assertThat(reading.contents().volume(1)).as(spelt).isEqualTo(Double.parseDouble(number.toString()));
    }
}
