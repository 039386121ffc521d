package com.ropgen.sdk.rop;

import java.time.OffsetDateTime;

/**
 * Something that happened on the platform. Each type that the SDK knows has a subclass, to narrow to with
 * {@code instanceof}. A sender may deliver the same event more than once.
 */
public class WebhookEvent {
  private final String type;
  private final String id;
  private final OffsetDateTime time;
  private final Object data;

  /** Makes an event of a type that has no subclass, as a test may. */
  public WebhookEvent(String type, String id, OffsetDateTime time, Object data) {
    this.type = type;
    this.id = id;
    this.time = time;
    this.data = data;
  }

  /** Returns the type as the sender wrote it. */
  public String getType() {
    return type;
  }

  /** Returns the sender's id of the event, or null if it gave none. */
  public String getId() {
    return id;
  }

  /** Returns the time that the sender gave, or null. */
  public OffsetDateTime getTime() {
    return time;
  }

  /** Returns the data. Unless a subclass gives it a type, it is null or a string, boolean, BigDecimal, list or map. */
  public Object getData() {
    return data;
  }

  @Override
  public String toString() {
    return "WebhookEvent{type=" + type + ", id=" + id + ", time=" + time + ", data=" + data + "}";
  }
}
