import static java.util.Collections.singletonList;
import static java.util.Collections.singletonMap;

import com.example.sample.Address;
import com.example.sample.Line;
import com.example.sample.Order;
import com.example.sample.OrderSearchResponse;
import com.example.sample.OrderStatus;
import com.example.sample.ReportHealthResponse;
import com.example.sample.Sex;
import com.example.sample.StockCountResponse;
import com.example.sample.User;
import com.example.sample.UserLogonResponse;
import com.example.sample.UserUploadPhotoResponse;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;

/** The results that the gateway gives, built by hand as a partner's own tests would. */
@SuppressWarnings("deprecation")
final class Models extends Expect {
  static final OffsetDateTime NEW_YEAR = OffsetDateTime.parse("2030-01-01T00:00:00+08:00");
  static final LocalDate BIRTHDAY = LocalDate.of(1990, 5, 17);
  static final BigDecimal PRICE = new BigDecimal("19.90");
  static final Address ADDRESS =
      Address.builder().postalCode("361000").city("厦门").streets(singletonList("Lake Road")).build();
  static final Line LINE = Line.builder().sku("TEA-100").quantity(2).price(PRICE).build();
  static final User TOMSON = User.builder()
      .userId("1001").userName("tomson").sex(Sex.MALE).createdAt(NEW_YEAR).address(ADDRESS).nick("tom").build();
  static final UserLogonResponse SESSION = UserLogonResponse.builder().sessionId("AAAA").expiresAt(NEW_YEAR).build();
  static final UserUploadPhotoResponse STORED =
      UserUploadPhotoResponse.builder().fileType("png").length(3).thumbnail(utf8("PNG")).build();
  static final Order ORDER = Order.builder()
      .orderId(7091800003790954036L).status(OrderStatus.PAID).placedAt(NEW_YEAR)
      .lines(singletonList(LINE)).shipTo(ADDRESS).gift(true).labels(singletonMap("po", "7")).build();
  static final Order LOST = Order.builder().status(OrderStatus.of("lost")).build();
  static final OrderSearchResponse PAGE = OrderSearchResponse.builder().total(1).orders(singletonList(LOST)).build();
  static final ReportHealthResponse HEALTH =
      ReportHealthResponse.builder().up(true).load(0.25).details(details()).build();
  static final StockCountResponse COUNT =
      StockCountResponse.builder().day(BIRTHDAY).pin("4321").bins(singletonMap("a", LINE)).build();

  private Models() {}

  private static Map<String, Object> details() {
    Map<String, Object> details = new HashMap<>();
    details.put("zones", singletonList("east"));
    details.put("ratio", new BigDecimal("0.10000000000000000001"));
    return details;
  }

  static void results() {
    same(list(ADDRESS.getPostalCode(), ADDRESS.getCity(), ADDRESS.getStreets().get(0)),
        list("361000", "厦门", "Lake Road"));
    same(list(LINE.getSku(), LINE.getQuantity(), LINE.getPrice().scale()), list("TEA-100", 2, 2));
    same(list(TOMSON.getUserId(), TOMSON.getUserName(), TOMSON.getSex(), TOMSON.getAddress(), TOMSON.getNick()),
        list("1001", "tomson", Sex.MALE, ADDRESS, "tom"));
    all(NEW_YEAR, TOMSON.getCreatedAt(), SESSION.getExpiresAt(), ORDER.getPlacedAt());
    same(list(SESSION.getSessionId(), STORED.getFileType(), STORED.getLength()), list("AAAA", "png", 3));
    same(STORED.getThumbnail(), utf8("PNG"));
    same(list(ORDER.getOrderId(), ORDER.getStatus(), ORDER.getLines().get(0), ORDER.getShipTo(), ORDER.getGift()),
        list(7091800003790954036L, OrderStatus.PAID, LINE, ADDRESS, true));
    same(list(ORDER.getLabels().get("po"), PAGE.getTotal(), PAGE.getOrders().get(0)), list("7", 1L, LOST));
    same(list(HEALTH.getUp(), HEALTH.getLoad(), HEALTH.getDetails()), list(true, 0.25, details()));
    same(list(COUNT.getDay(), COUNT.getPin(), COUNT.getBins().get("a")), list(BIRTHDAY, "4321", LINE));

    User.Builder copy = TOMSON.toBuilder();
    same(copy.build().hashCode(), TOMSON.hashCode());
    same(list(copy.nick(null).build().equals(TOMSON), copy.build().getNick()), list(false, null));
    same(ORDER.toBuilder().orderId(null).build().getOrderId(), null);
    same(HEALTH.toBuilder().load(null).build().getLoad(), null);
  }

  static void enums() {
    same(Sex.values(), list(Sex.UNKNOWN, Sex.MALE, Sex.FEMALE));
    same(OrderStatus.values(), list(OrderStatus.PLACED, OrderStatus.PAID, OrderStatus.SHIPPED, OrderStatus.CANCELLED));
    int female = Sex.FEMALE.getValue();
    String paid = OrderStatus.PAID.getValue();
    same(list(female, paid, Sex.of(2) == Sex.FEMALE, Sex.FEMALE.isKnown()), list(2, "paid", true, true));
    same(list(LOST.getStatus().getValue(), LOST.getStatus().isKnown()), list("lost", false));
  }
}
