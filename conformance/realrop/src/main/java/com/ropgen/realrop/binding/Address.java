package com.ropgen.realrop.binding;

/** A bean that JAXB doesn't know. */
public class Address {
  private String city;
  private Address.Street street;

  /** Returns the city. */
  public String getCity() {
    return city;
  }

  /** Sets the city. */
  public void setCity(String city) {
    this.city = city;
  }

  /** Returns the street. */
  public Address.Street getStreet() {
    return street;
  }

  /** Sets the street. */
  public void setStreet(Address.Street street) {
    this.street = street;
  }

  /** A bean inside a bean. */
  public static class Street {
    int number;

    /** Sets the house's number. */
    public void setNumber(int number) {
      this.number = number;
    }
  }
}
