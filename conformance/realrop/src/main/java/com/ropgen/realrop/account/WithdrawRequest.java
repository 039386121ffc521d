package com.ropgen.realrop.account;

import com.rop.AbstractRopRequest;
import java.math.BigDecimal;
import javax.validation.constraints.DecimalMin;
import javax.validation.constraints.NotNull;

/** A sum to take from the account. */
public class WithdrawRequest extends AbstractRopRequest {
  @NotNull
  @DecimalMin("0.01")
  private BigDecimal amount;

  /** Returns the sum. */
  public BigDecimal getAmount() {
    return amount;
  }

  /** Sets the sum. */
  public void setAmount(BigDecimal amount) {
    this.amount = amount;
  }
}
