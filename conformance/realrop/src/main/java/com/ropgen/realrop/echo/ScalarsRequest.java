package com.ropgen.realrop.echo;

import com.rop.AbstractRopRequest;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import org.springframework.format.annotation.DateTimeFormat;

/** A parameter of each scalar type that Rop binds. */
public class ScalarsRequest extends AbstractRopRequest {
  private String text;
  private Character letter;
  private Boolean flag;
  private Byte tiny;
  private Short brief;
  private Integer small;
  private Long big;
  private BigInteger huge;
  private Float rough;
  private Double ratio;
  private BigDecimal price;
  private Color color;

  @DateTimeFormat(pattern = "yyyy-MM-dd HH:mm:ss")
  private Date at;

  @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm:ss.SSS")
  private Date exact;

  @DateTimeFormat(pattern = "yyyy-MM-dd")
  private Date day;

  /** Returns a text. */
  public String getText() {
    return text;
  }

  /** Sets a text. */
  public void setText(String text) {
    this.text = text;
  }

  /** Returns one UTF-16 code unit. */
  public Character getLetter() {
    return letter;
  }

  /** Sets one UTF-16 code unit. */
  public void setLetter(Character letter) {
    this.letter = letter;
  }

  /** Returns a boolean. */
  public Boolean getFlag() {
    return flag;
  }

  /** Sets a boolean. */
  public void setFlag(Boolean flag) {
    this.flag = flag;
  }

  /** Returns an integer of 8 bits. */
  public Byte getTiny() {
    return tiny;
  }

  /** Sets an integer of 8 bits. */
  public void setTiny(Byte tiny) {
    this.tiny = tiny;
  }

  /** Returns an integer of 16 bits. */
  public Short getBrief() {
    return brief;
  }

  /** Sets an integer of 16 bits. */
  public void setBrief(Short brief) {
    this.brief = brief;
  }

  /** Returns an integer of 32 bits. */
  public Integer getSmall() {
    return small;
  }

  /** Sets an integer of 32 bits. */
  public void setSmall(Integer small) {
    this.small = small;
  }

  /** Returns an integer of 64 bits. */
  public Long getBig() {
    return big;
  }

  /** Sets an integer of 64 bits. */
  public void setBig(Long big) {
    this.big = big;
  }

  /** Returns an integer of any size. */
  public BigInteger getHuge() {
    return huge;
  }

  /** Sets an integer of any size. */
  public void setHuge(BigInteger huge) {
    this.huge = huge;
  }

  /** Returns a float. */
  public Float getRough() {
    return rough;
  }

  /** Sets a float. */
  public void setRough(Float rough) {
    this.rough = rough;
  }

  /** Returns a double. */
  public Double getRatio() {
    return ratio;
  }

  /** Sets a double. */
  public void setRatio(Double ratio) {
    this.ratio = ratio;
  }

  /** Returns a decimal. */
  public BigDecimal getPrice() {
    return price;
  }

  /** Sets a decimal. */
  public void setPrice(BigDecimal price) {
    this.price = price;
  }

  /** Returns an enum constant. */
  public Color getColor() {
    return color;
  }

  /** Sets an enum constant. */
  public void setColor(Color color) {
    this.color = color;
  }

  /** Returns a time, to the second. */
  public Date getAt() {
    return at;
  }

  /** Sets a time, to the second. */
  public void setAt(Date at) {
    this.at = at;
  }

  /** Returns a time, to the millisecond. */
  public Date getExact() {
    return exact;
  }

  /** Sets a time, to the millisecond. */
  public void setExact(Date exact) {
    this.exact = exact;
  }

  /** Returns a day. */
  public Date getDay() {
    return day;
  }

  /** Sets a day. */
  public void setDay(Date day) {
    this.day = day;
  }
}
