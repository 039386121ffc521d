package com.ropgen.realrop.binding;

import com.rop.AbstractRopRequest;
import java.math.BigDecimal;
import java.util.List;
import javax.validation.Valid;
import javax.validation.constraints.DecimalMax;
import javax.validation.constraints.DecimalMin;
import javax.validation.constraints.Max;
import javax.validation.constraints.Min;
import javax.validation.constraints.NotNull;
import javax.validation.constraints.Pattern;
import javax.validation.constraints.Size;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.NotEmpty;

/** Parameters under Bean Validation. */
public class LimitsRequest extends AbstractRopRequest {
  private static final int DOZEN = 12;

  @NotNull
  @Pattern(regexp = "[a-z]+|\\d+")
  @Length(min = 2, max = 4)
  String code;

  @Min(-1)
  @Max(2 * DOZEN)
  Integer count;

  @DecimalMin("0.01")
  @DecimalMax("99.5")
  BigDecimal price;

  @NotEmpty
  @Size(max = 2)
  List<String> tags;

  @NotNull
  String sort = "name";

  @Valid
  Box checked;

  Box unchecked;

  /** Sets a code. */
  public void setCode(String code) {
    this.code = code;
  }

  /** Sets a count. */
  public void setCount(Integer count) {
    this.count = count;
  }

  /** Sets a price. */
  public void setPrice(BigDecimal price) {
    this.price = price;
  }

  /** Sets some tags. */
  public void setTags(List<String> tags) {
    this.tags = tags;
  }

  /** Sets an order, which has a default and so may be left out. */
  public void setSort(String sort) {
    this.sort = sort;
  }

  /** Returns a box whose limits hold. */
  public Box getChecked() {
    return checked;
  }

  /** Sets a box whose limits hold. */
  public void setChecked(Box checked) {
    this.checked = checked;
  }

  /** Sets a box whose limits nothing checks. */
  public void setUnchecked(Box unchecked) {
    this.unchecked = unchecked;
  }
}
