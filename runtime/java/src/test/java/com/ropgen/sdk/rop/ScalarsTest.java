package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.OffsetDateTime;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarsTest {
  private static final GatewayProfile ROP = GatewayProfile.rop().build();

  @ParameterizedTest
  @CsvSource({
    // Before JDK 19, Double.toString has a spare digit in the first three.
    "2.0E23, 200000000000000000000000",
    "1.0E23, 100000000000000000000000",
    "2.82879384806159E17, 282879384806159000",
    "0x1p-44, 0.00000000000005684341886080802",
    "0.30000000000000004, 0.30000000000000004",
    "1.0E-7, 0.0000001",
    "100.0, 100",
    "-0.0, -0",
  })
  void writesShortestDouble(String value, String text) {
    assertEquals(text, Numbers.format(Double.parseDouble(value)));
  }

  @Test
  void doublesRoundTripAndNoShorterTextDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double value = Double.longBitsToDouble(i < 20 ? i + 1 : random.nextLong() >>> 2);
      String text = Numbers.format(value);
      assertEquals(value, Double.parseDouble(text));
      int shorter = new BigDecimal(text).stripTrailingZeros().precision() - 1;
      if (shorter > 0) {
        assertNotEquals(value, Double.parseDouble(new BigDecimal(value).round(new MathContext(shorter)).toString()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "9223372036854775808", "1e999999999", "1e-999999999", "1e99999999999", "0x10", "１２"})
  void refusesWhatIsNoLong(String text) {
    assertThrows(ValueException.class, () -> Numbers.parseInteger(text, Long.SIZE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1..2", "1.2.", "..1", "1d", " 1", "NaN"})
  void refusesWhatIsNoDouble(String text) {
    assertThrows(ValueException.class, () -> Numbers.parseDouble(text));
  }

  @Test
  void writesTimesInThePlatformsZone() {
    OffsetDateTime time = OffsetDateTime.parse("1969-12-31T23:59:59.9999Z");
    assertEquals("1970-01-01 07:59:59", Scalars.format(WireType.DATE_TIME, time, ROP));
    assertEquals("1970-01-01T07:59:59.999+08:00", Times.xsDateTime(time, ROP));
    assertEquals(-1, Times.millis(time, ROP));
    assertThrows(ValueException.class, () -> Scalars.format(WireType.DATE_TIME, OffsetDateTime.MAX, ROP));
  }

  @Test
  void datePatternReadsWhatItWrites() {
    DatePattern pattern = new DatePattern("'dd''s' yyyyMMddHHmmssSSS");
    OffsetDateTime time = OffsetDateTime.parse("0987-06-05T04:03:02.001+08:00");
    assertEquals("dd's 09870605040302001", pattern.format(time));
    assertEquals(time, pattern.parse(pattern.format(time), ROP.zone));
    assertNull(pattern.parse("dd's 09870231040302001", ROP.zone));
  }
}
