package com.ropgen.realrop.binding;

import com.rop.annotation.IgnoreSign;
import com.rop.annotation.Temporary;
import java.util.List;
import javax.xml.bind.annotation.XmlElement;

/** Parameters under each kind of name and mark. The mark on the class does nothing. */
@IgnoreSign
public class NamesRequest extends PagedRequest {
  String link;

  @XmlElement(name = "nick_name")
  String nickName;

  @Temporary
  String trace;

  Badge badge;
  List<Badge> badges;

  @IgnoreSign
  Address address;

  /** Sets a link. */
  public void setURL(String link) {
    this.link = link;
  }

  /** Sets a name that JAXB would spell otherwise. */
  public void setNickName(String nickName) {
    this.nickName = nickName;
  }

  /** Sets a temporary value, which binds all the same. */
  public void setTrace(String trace) {
    this.trace = trace;
  }

  /** Sets a value whose supertype is unsigned. */
  public void setBadge(Badge badge) {
    this.badge = badge;
  }

  /** Returns a list of them, which is signed. */
  public List<Badge> getBadges() {
    return badges;
  }

  /** Sets a list of them, which is signed. */
  public void setBadges(List<Badge> badges) {
    this.badges = badges;
  }

  /** Returns a bean that binds under dotted names, which are signed. */
  public Address getAddress() {
    return address;
  }

  /** Sets a bean that binds under dotted names, which are signed. */
  public void setAddress(Address address) {
    this.address = address;
  }
}
