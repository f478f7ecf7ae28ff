package org.waveplan.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.waveplan.api.format.Need.NETWORK;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static byte[] link(String from, String to, String charset) {
        return ("source,target\n" + from + "," + to + "\n").getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarksNeedNoNote(String charset) {
        Reading reading = Reading.of("\uFEFFsource,target\nKöln,水戸市".getBytes(Charset.forName(charset)), NETWORK);
        assertThat(reading.edges()).isEqualTo("Köln-水戸市");
        assertThat(reading.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16NeedsNoMark(String charset) {
        assertThat(Reading.of(link("Köln", "Oslo", charset), NETWORK).edges()).isEqualTo("Köln-Oslo");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Zürich,São Paulo",
        "windows-1250,Łódź,Gdańsk",
        "windows-1251,Москва,Нижний Новгород",
        "windows-31j,水戸市,つくば市"
    })
    void aCodePageIsGuessedAloud(String charset, String from, String to) {
        Reading reading = Reading.of(link(from, to, charset), NETWORK);
        assertThat(reading.names()).containsExactly(from, to);
        assertThat(reading.allNotes()).contains(charset, "--encoding");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,北京 上海 广州 深圳 成都 武汉 西安 南京",
        "EUC-KR,서울 부산 인천 대구 대전 광주 울산 수원",
        "windows-1253,Αθήνα Πάτρα Λάρισα Βόλος Χανιά Ρόδος Κόρινθος Σπάρτη"
    })
    void otherScriptsAreToldFromALongerFile(String charset, String cities) {
        String[] names = cities.split(" ", -1);
        StringBuilder ring = new StringBuilder("source,target\n");
        for (int index = 0; index < names.length; index++) {
            ring.append(names[index] + "," + names[(index + 1) % names.length] + "\n");
        }
        Reading reading = Reading.of(ring.toString().getBytes(Charset.forName(charset)), NETWORK);
        assertThat(reading.names()).containsExactly(names);
        assertThat(reading.allNotes()).contains("--encoding");
    }

    @Test
    void aStrayByteInALongUtf8FileIsNoCodePage() {
        byte[] file = ("source,target\n" + "北京,上海\n".repeat(40) + "北京,x?\n").getBytes(UTF_8);
        file[file.length - 2] = (byte) 0xE8;
        assertThatThrownBy(() -> Reading.of(file, NETWORK)).hasMessageContaining("--encoding");
    }

    @Test
    void anUnclearCodePageIsAskedFor() {
        byte[] file = link("北京", "上海", "GBK");
        assertThatThrownBy(() -> Reading.of(file, NETWORK)).hasMessageContainingAll("line 2", "--encoding");
        assertThat(Reading.of(file, NETWORK, "encoding=GBK").edges()).isEqualTo("北京-上海");
    }

    @Test
    void aStrayByteInUtf8IsRefused() {
        byte[] file = "source,target\nKöln,Zürich\nKöln,Gen?ve".getBytes(UTF_8);
        file[file.length - 3] = (byte) 0xE8;
        assertThatThrownBy(() -> Reading.of(file, NETWORK)).hasMessageContaining("--encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
    void anyLineEndServes(String end) {
        assertThat(Reading.of("A,B" + end + "B,C\nC,D" + end, NETWORK).edges()).isEqualTo("A-B B-C C-D");
    }

    @Test
    void accentsMatchHoweverTheyAreComposed() {
        assertThat(Reading.of("Oslo,Köln\nKo\u0308ln,Bern", NETWORK).names()).containsExactly("Oslo", "Köln", "Bern");
    }
}
