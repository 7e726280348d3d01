package org.stratawire.model.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the definitions of the units. */
class TypedValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7 mm|m|0.007",
        "7MM|m|0.007",
        "7 m|m|7",
        "0,5|m|0.5",
        "0,007|m|0.007",
        "1e-3|m|0.001",
        "10 ft|m|3.048",
        "−2,5 km|m|-2500",
        "10 MHz|Hz|1e7",
        "10mhz|Hz|1e7",
        "10 mHz|Hz|0.01",
        "2.5k|Hz|2500",
        "1 kohm m|Ω·m|1000",
        "5 kΩ·m|Ω·m|5000",
        "10 mS/m|S/m|0.01",
        "58 MS/m|S/m|5.8e7",
        "inf|S/m|Infinity",
        "100 pF|F|1e-10",
        "2 µH|H|2e-6",
        "30 deg|°|30",
        "10 kA|A|1e4"
      })
  void reads(String typed, String unit, double expected) {
    assertEquals(expected, TypedValues.parse(typed, unit));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,000|m", "10 MHz|m", "abc|m", "1 000|m", "1.000,5|m", "1e999|m", "5 x|Hz"})
  void refuses(String typed, String unit) {
    assertThrows(IllegalArgumentException.class, () -> TypedValues.parse(typed, unit));
  }

  @Test
  void lists() {
    assertEquals(
        List.of(0.0, 50.0, 1500.0, 1e6, 2e6),
        TypedValues.parseList("0 50, 1,5 kHz; 1e6 2 MHz", "Hz"));
  }
}
