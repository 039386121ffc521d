package com.ropgen.sdk.rop;

/** A type as ropgen would describe it. */
@SuppressWarnings("serial")
final class Parcel extends WireObject {
  static final WireType<Parcel> TYPE = WireType.object(Parcel::new, fields -> {
    fields.add("password", WireType.STRING.secret()).unsigned();
    fields.add("weights", WireType.listOf(WireType.INT32.atLeast("1"))).itemName("weight").wrapped();
    fields.add("weight", WireType.INT32);
    fields.add("inner", Parcel.TYPE);
    fields.add("label", WireType.BYTES);
  });
  static final int PASSWORD = 0;
  static final int WEIGHTS = 1;
  static final int WEIGHT = 2;
  static final int INNER = 3;
  static final int LABEL = 4;

  private final Object[] values;

  private Parcel(Object[] values) {
    this.values = values.clone();
  }

  @Override
  protected WireType<?> wireType() {
    return TYPE;
  }

  @Override
  protected Object[] wireValues() {
    return values.clone();
  }

  static Parcel with(int field, Object value) {
    return new Builder().write(field, value).build();
  }

  private static final class Builder extends WireObject.Builder<Parcel, Builder> {
    Builder() {
      super(TYPE, null);
    }
  }
}
