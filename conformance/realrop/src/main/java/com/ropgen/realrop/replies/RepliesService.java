package com.ropgen.realrop.replies;

import com.rop.RopRequest;
import com.rop.annotation.NeedInSessionType;
import com.rop.annotation.ServiceMethod;
import com.rop.annotation.ServiceMethodBean;
import com.rop.response.CommonRopResponse;
import com.ropgen.realrop.defaults.Said;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.annotation.Autowired;

/** Answers with each kind of class, and in each way of returning one. */
@ServiceMethodBean(version = "1.0", needInSession = NeedInSessionType.NO)
public class RepliesService {
  @Autowired
  private Store store;

  /** Declares its result. */
  @ServiceMethod(method = "replies.public")
  public PublicMembers publicMembers(RopRequest request) {
    return new PublicMembers();
  }

  /** Returns a new object. */
  @ServiceMethod(method = "replies.fields")
  public Object fields(RopRequest request) {
    return new Fields();
  }

  /** Returns more than it declares. */
  @ServiceMethod(method = "replies.subclass")
  public Fields subclass(RopRequest request) {
    Fields result = new MoreFields();
    return result;
  }

  /** Returns a local variable. */
  @ServiceMethod(method = "replies.getters")
  public Object getters(RopRequest request) {
    Object result = null;
    if (store != null) {
      result = new Getters();
    }
    return result;
  }

  /** Returns what another class makes. */
  @ServiceMethod(method = "replies.annotated")
  public Object annotated(RopRequest request) {
    return store.load();
  }

  /** Returns Rop's common response. */
  @ServiceMethod(method = "replies.common")
  public Object common(RopRequest request) {
    return store == null ? CommonRopResponse.FAILURE_RESPONSE : CommonRopResponse.SUCCESSFUL_RESPONSE;
  }

  /** Returns a page whose rows show only at the variable, or an error. */
  @ServiceMethod(method = "replies.page")
  public Object page(RopRequest request) {
    if (store == null) {
      return new NoSuchPage();
    }
    Page<Getters> page = new Page<>();
    page.rows.add(new Getters());
    page.total = 1;
    return page;
  }

  /** Returns an element with text. */
  @ServiceMethod(method = "replies.value")
  public Object value(RopRequest request) {
    return new Weight();
  }

  /** Returns JDBC's times. */
  @ServiceMethod(method = "replies.times")
  public Object times(RopRequest request) {
    return new SqlTimes();
  }

  /** Returns adapted items. */
  @ServiceMethod(method = "replies.refunds")
  public Object refunds(RopRequest request) {
    return new Refunds();
  }

  /** Returns one of two classes. */
  @ServiceMethod(method = "replies.either")
  public Object either(RopRequest request) {
    return request.getRopRequestContext().getParamValue("brief") == null ? new Getters() : Said.of("brief");
  }

  /** Returns rows as a database gives them. */
  @ServiceMethod(method = "replies.rows")
  public Object rows(RopRequest request) {
    Map<String, Object> row = new TreeMap<>();
    row.put("name", "tea");
    List<Map<String, Object>> rows = Collections.singletonList(row);
    return rows;
  }
}
