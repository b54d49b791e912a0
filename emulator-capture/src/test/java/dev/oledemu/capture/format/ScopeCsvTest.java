package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScopeCsvTest {
  private static final String SENT = "i2c 3C 00 AE A8 3F 8D 14 AF";
  private static final int[] BYTES = {0x78, 0x00, 0xAE, 0xA8, 0x3F, 0x8D, 0x14, 0xAF};
  private static final double PERIOD_S = 100e-9;

  /** The samples of SCL and SDA, for 400 kHz at 10 MS/s. */
  private final List<double[]> volts = new ArrayList<>();

  private final Random noise = new Random(1);
  private double supply = 3.3;
  private double scl = supply;
  private double sda = supply;

  /** Rises are slow, as through a pull-up. Falls are fast and ring. */
  private void hold(double toScl, double toSda, int samples) {
    for (int i = 0; i < samples; i++) {
      scl += (toScl * supply - scl) * (toScl == 1 ? 0.25 : 1.25);
      sda += (toSda * supply - sda) * (toSda == 1 ? 0.25 : 1.25);
      volts.add(new double[] {scl + hiss(), sda + hiss()});
    }
  }

  private double hiss() {
    return (noise.nextDouble() - 0.5) * supply / 7;
  }

  private void transfer() {
    hold(1, 1, 300);
    hold(1, 0, 12);
    double last = 0;
    for (int value : BYTES) {
      for (int bit = 7; bit >= -1; bit--) {
        hold(0, last, 2);
        // A display acknowledges weakly.
        last = bit < 0 ? 0.25 : value >> bit & 1;
        hold(0, last, 11);
        hold(1, last, 12);
      }
    }
    hold(0, 0, 13);
    hold(1, 0, 12);
    hold(1, 1, 100);
  }

  /** A row's arguments: 1 its index, 2 seconds, 3 ms, 4 SCL, 5 SDA, 6 SDA in mV, 7 noise. */
  private String table(String header, String row, Locale locale) {
    StringBuilder text = new StringBuilder(header.replace('~', '\n'));
    for (int i = 0; i < volts.size(); i++) {
      double time = (i - 500) * PERIOD_S;
      double[] v = volts.get(i);
      text.append(String.format(locale, row, i, time, time * 1e3, v[0], v[1], v[1] * 1e3, hiss()));
      text.append("\r\n");
    }
    return text.toString();
  }

  private String plain() {
    return table("Time [s],SCL,SDA~", "%2$.7f,%4$.2f,%5$.2f", Locale.ROOT);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "Saleae|Time [s],Channel 0,Channel 1~|%2$.9f,%4$.3f,%5$.3f",
        "Rigol DS1000Z|X,CH1,CH2,Start,Increment,~Sequence,Volt,Volt,-5e-05,1.000000e-07~"
            + "|%1$d,%4$.2e,%5$.2e,",
        "Rigol DS1000E|X,CH1,CH2,~Second,Volt,Volt,~|%2$.5e,%4$.2e,%5$.2e,",
        "Rigol MSO5000|Time(s),CH1V,CH2V~|%2$.6E,%4$+.6E,%5$+.6E",
        "Rigol DHO|CH1V,CH2V,t0 =-5.0e-05, tInc = 1.000000e-07,~|%4$.4e,%5$.4e,,",
        "Siglent|Record Length,Analog:2237~Source,CH1,CH2~Vertical Scale,1.00,1.00~"
            + "Horizontal Units,Second~Second,Value,Value~|%2$.6E,%4$.2f,%5$.2f",
        "Siglent, beside|Record Length,2237,,Source,CH1,CH2~Sample Interval,1e-7,,Second,Volt,Volt~"
            + "|,,,%2$.8f,%4$.2f,%5$.2f",
        "Tektronix|Model,MSO2024~Horizontal Units,S~Sample Interval,1e-07~~Label,,~TIME,CH1,CH2~"
            + "|%2$.5e,%4$.2f,%5$.2f",
        "Tektronix, a time each|TIME,CH1,,TIME,CH2~|%2$.5e,%4$.2f,,%2$.5e,%5$.2f",
        "Tektronix TDS|Record Length,2.5e3,,-5.01e-05,3.3,,Record Length,2.5e3,,-5.01e-05,3.3~"
            + "|,,,%2$.8f,%4$.2f,,,,,%2$.8f,%5$.2f",
        "Keysight|x-axis,1,2~second,Volt,Volt~-50.2E-06,,~-50.1E-06,,~|%2$+.5E,%4$+.5E,%5$+.5E",
        "PicoScope|Time,Channel A,Channel B~(ms),(V),(mV)~~|%3$.8f,%4$.8f,%6$.8f",
        "WaveForms|#Digilent WaveForms Oscilloscope Acquisition~#Sample rate: 1e+07Hz~~"
            + "Time (s),Channel 1 (V),Channel 2 (V)~|%2$g,%4$g,%5$g",
        "A current probe|Time,A,B,C~(ms),(V),(V),(A)~|%3$.4f,%4$.2f,%5$.2f,%7$.2f",
        "An unused probe|Time (ms),A (V),B (mV),C (V)~|%3$.4f,%4$.2f,%6$.0f,%7$.2f"
      })
  void layouts(String name, String header, String row) throws IOException {
    transfer();
    Played played = Played.of(table(header, row, Locale.ROOT));
    assertThat(played.traffic()).isEqualTo(SENT);
    // Nine clocks of 2.5 us lie between two bytes.
    assertThat(played.times().get(3) - played.times().get(2)).isBetween(22_300L, 22_700L);
    assertThat(played.notes()).contains("reading volts as levels").doesNotContain("half way");
  }

  @Test
  void picoScopeInAnotherLanguage() throws IOException {
    transfer();
    String text =
        table("Zeit;Kanal A;Kanal B~(ms);(V);(V)~~", "%3$.6f;%4$.3f;%5$.3f", Locale.GERMAN);
    assertThat(Played.of(text).traffic()).isEqualTo(SENT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.33, 1.8, 5, 33})
  void theThresholdFollowsTheSwing(double high) throws IOException {
    supply = high;
    scl = high;
    sda = high;
    hold(1, 1, 20_000);
    transfer();
    assertThat(Played.of(plain()).traffic()).isEqualTo(SENT);
  }

  @Test
  void theNoteGivesEachThreshold() throws IOException {
    transfer();
    volts.replaceAll(v -> new double[] {v[0] > 1.6 ? 5 : 0, v[1] > 1.6 ? 2.5 : 0});
    assertThat(Played.of(plain()).notes())
        .containsPattern("'SCL' is low under 2.0. V and high over 3.0. V")
        .containsPattern("'SDA' is low under 1.0. V and high over 1.5. V");
  }

  @Test
  void samplesOffTheScaleAreHighOrLow() throws IOException {
    transfer();
    String text =
        plain().replaceAll(",3\\.[2-5]\\d", ",\u221e").replaceAll(",-0\\.[3-9]\\d", ",-9.9E+37");
    assertThat(Played.of(text).traffic()).isEqualTo(SENT);
  }

  @Test
  void aPulseThatFallsShortIsNoted() throws IOException {
    transfer();
    volts.set(100, new double[] {1.5, 3.3});
    assertThat(Played.of(plain()).notes()).contains("pulses on 'SCL' that get only half way");
  }

  @Test
  void aTableOfLevelsMayHaveAUnitsRow() throws IOException {
    transfer();
    volts.replaceAll(v -> new double[] {v[0] > 1.6 ? 1 : 0, v[1] > 1.6 ? 1 : 0});
    for (String units : List.of("ms,,", "[ms],logic,logic", "(ms),(V),(V)")) {
      Played played =
          Played.of(table("Time,SCL,SDA~" + units + "~", "%3$.4f,%4$.0f,%5$.0f", Locale.ROOT));
      assertThat(played.traffic()).isEqualTo(SENT);
      assertThat(played.times().get(3) - played.times().get(2)).isBetween(22_300L, 22_700L);
    }
  }

  @Test
  void aGapInTheValuesIsRefused() {
    transfer();
    String text = plain().replaceFirst("\n0.0000100,.*", "\n0.0000100,,");
    assertThatThrownBy(() -> Played.of(text)).hasMessageContaining("missing from line 602");
  }
}
