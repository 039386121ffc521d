package com.ropgen.realrop.binding;

import com.rop.RopRequest;
import com.rop.RopRequestContext;
import com.rop.annotation.HttpAction;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ServiceMethod;
import com.rop.annotation.ServiceMethodBean;
import com.ropgen.realrop.defaults.Said;

/** Says what Rop bound. */
@ServiceMethodBean(version = "1.0", needInSession = NeedInSessionType.NO)
public class BindingService {
  private static final String SHOP = "shopId";

  /** Binds inherited, oddly named, unsigned and dotted parameters. */
  @ServiceMethod(method = "binding.names")
  public Said names(NamesRequest request) {
    if (request.badge == null) {
      return Said.of(request.page);
    }
    return Said.of(request.page, request.token, request.link, request.nickName, request.trace, request.badge.getCode(),
        request.badges.get(0).getCode(), request.address.getCity(), request.address.getStreet().number);
  }

  /** Binds through converters and constructors. */
  @ServiceMethod(method = "binding.converted")
  public Said converted(ConvertedRequest request) {
    return Said.of(request.phone.area, request.phone.line, request.sku.code, request.grade,
        request.since.getTime().toInstant(), request.until.getTime().toInstant());
  }

  /** Returns the voucher that it was given. */
  @ServiceMethod(method = "binding.voucher")
  public Voucher voucher(TextsRequest request) {
    return request.voucher == null ? new Voucher() : request.voucher;
  }

  /** Binds an object that has only an XML type. */
  @ServiceMethod(method = "binding.stamp")
  public Said stamp(TextsRequest request) {
    return request.stamp == null ? Said.of() : Said.of(request.stamp.grade);
  }

  /** Binds within limits. */
  @ServiceMethod(method = "binding.limits")
  public Said limits(LimitsRequest request) {
    return Said.of(request.code, request.count, request.price, request.tags, request.sort);
  }

  /** Reads its parameters by name. */
  @ServiceMethod(method = "binding.raw", httpAction = HttpAction.GET)
  public Said raw(RopRequest request) {
    return Said.of(request.getRopRequestContext().getParamValue(SHOP), number(request.getRopRequestContext(), "rows"));
  }

  private static int number(RopRequestContext context, String name) {
    String text = context.getParamValue(name);
    return text == null ? 0 : Integer.parseInt(text);
  }
}
