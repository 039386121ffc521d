package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WireObjectTest {
  private static List<Param> encode(Parcel parcel, Format format, boolean checked) {
    return ParamEncoder.encode(parcel, GatewayProfile.rop().build(), format, checked);
  }

  @Test
  void keepsItsOwnCopies() {
    List<Integer> weights = new ArrayList<>(Arrays.asList(1, 2));
    Parcel parcel = Parcel.with(Parcel.WEIGHTS, weights);
    weights.clear();
    assertEquals("Parcel{weights=[1, 2]}", parcel.toString());
  }

  @Test
  void comparesBytesByContent() {
    Parcel parcel = Parcel.with(Parcel.LABEL, new byte[] {1});
    assertEquals(parcel, Parcel.with(Parcel.LABEL, new byte[] {1}));
    assertEquals(parcel.hashCode(), Parcel.with(Parcel.LABEL, new byte[] {1}).hashCode());
    assertNotEquals(parcel, Parcel.with(Parcel.LABEL, new byte[] {2}));
  }

  @Test
  void printsNoPassword() {
    assertEquals(
        "Parcel{inner=Parcel{password=***}}", Parcel.with(Parcel.INNER, Parcel.with(Parcel.PASSWORD, "x")).toString());
  }

  @Test
  void namesTheFieldThatFailsItsCheck() {
    Parcel parcel = Parcel.with(Parcel.INNER, Parcel.with(Parcel.WEIGHTS, Arrays.asList(1, 0)));
    ValueException failure = assertThrows(ValueException.class, () -> encode(parcel, Format.JSON, true));
    assertEquals("inner.weights[1] must be at least 1", failure.describe(""));
    assertEquals("{\"weights\":[1,0]}", encode(parcel, Format.JSON, false).get(0).text);
  }

  @Test
  void refusesCyclesAndDeepNesting() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertThrows(RefusedException.class, () -> RawRequest.post("a").param("cycle", cycle));

    Parcel parcel = Parcel.with(Parcel.WEIGHT, 1);
    for (int i = 0; i < 50_000; i++) {
      parcel = Parcel.with(Parcel.INNER, parcel);
    }
    Parcel deep = parcel;
    assertThrows(ValueException.class, () -> encode(deep, Format.JSON, true));
    assertThrows(ValueException.class, () -> encode(deep, Format.JSON, false));
    assertThrows(ValueException.class, () -> encode(deep, Format.XML, false));
    assertTrue(deep.toString().contains("..."));
  }
}
