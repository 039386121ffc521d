package com.ropgen.sdk.rop;

/** For generated code: one field of an object, or one business parameter. */
public final class WireField {
  final String name;
  final WireType<?> type;
  /** The field's position in its object's values. */
  int index;
  boolean required;
  boolean nullable;
  boolean unsigned;
  String xmlName;
  String itemName;
  boolean attribute;
  boolean wrapped;
  /** Whether another field has the XML name of this list's items, so that items outside a wrapper are that field's. */
  boolean itemNameTaken;

  WireField(String name, WireType<?> type) {
    this.name = name;
    this.type = type;
    xmlName = name;
    itemName = name;
  }

  /** Returns the local name of the attribute or child element that holds the field, as the spec has it. */
  String localXmlName() {
    return Text.localName(type.kind == Kind.LIST && !wrapped && !attribute ? itemName : xmlName);
  }

  /** Makes the field required. */
  public WireField required() {
    required = true;
    return this;
  }

  /** Lets a required field be unset, which JSON then writes as null. */
  public WireField nullable() {
    nullable = true;
    return this;
  }

  /** Leaves the parameter out of the signature. */
  public WireField unsigned() {
    unsigned = true;
    return this;
  }

  /** Names the field's element, attribute or wrapper in XML. */
  public WireField xmlName(String xmlName) {
    this.xmlName = xmlName;
    return this;
  }

  /** Names the element of each item of a list in XML. */
  public WireField itemName(String itemName) {
    this.itemName = itemName;
    return this;
  }

  /** Makes the field an attribute in XML. */
  public WireField attribute() {
    attribute = true;
    return this;
  }

  /** Puts a wrapper around the items of a list in XML. */
  public WireField wrapped() {
    wrapped = true;
    return this;
  }
}
