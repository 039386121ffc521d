package com.ropgen.easyopen;

import com.gitee.easyopen.ApiContext;
import com.gitee.easyopen.annotation.Api;
import com.gitee.easyopen.annotation.ApiService;
import com.gitee.easyopen.exception.ApiException;
import com.gitee.easyopen.message.Errors;

/** Services that return what easyopen bound. */
@ApiService
public class GoodsService {
  /** Echoes the query, unless its count is negative. */
  @Api(name = "goods.get")
  public Goods get(Query query) {
    if (query.count != null && query.count < 0) {
      throw new ApiException("库存不足 +%", "1001");
    }
    Goods goods = new Goods();
    goods.id = 1L;
    goods.title = query.title;
    goods.count = query.count;
    goods.result = query.lines == null ? null : query.lines.get(0);
    return goods;
  }

  /** Differs from the method with no version in its id. */
  @Api(name = "goods.get", version = "2.0")
  public Goods getAnew(Query query) {
    Goods goods = get(query);
    goods.id = 2L;
    return goods;
  }

  /** The spec has this one as a GET. */
  @Api(name = "order.get")
  public Goods order(Query query) {
    return get(query);
  }

  /** Names the session's user. easyopen leaves it to a service to check a token, and supplies the errors. */
  @Api(name = "order.own")
  public Goods own() {
    String token = ApiContext.getAccessToken();
    if (token == null) {
      throw Errors.UNSET_ACCESS_TOKEN.getException();
    } else if ("expiredSession".equals(token)) {
      throw Errors.EXPIRED_ACCESS_TOKEN.getException();
    } else if (!"sessionOfTom".equals(token)) {
      throw Errors.ERROR_ACCESS_TOKEN.getException();
    }
    Goods goods = new Goods();
    goods.title = "tom";
    return goods;
  }
}
