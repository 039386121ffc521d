import static java.util.Collections.singletonList;
import static java.util.Collections.singletonMap;

import com.example.sample.Device;
import com.example.sample.Line;
import com.example.sample.OrderPlaceRequest;
import com.example.sample.OrderSearchRequest;
import com.example.sample.OrderSearchResponse;
import com.example.sample.OrderService;
import com.example.sample.OrderStatus;
import com.example.sample.ReportExportRequest;
import com.example.sample.ReportHealthRequest;
import com.example.sample.ReportService;
import com.example.sample.Sex;
import com.example.sample.StockCountRequest;
import com.example.sample.StockLevelsRequest;
import com.example.sample.StockLinesRequest;
import com.example.sample.StockService;
import com.example.sample.StockTotalRequest;
import com.example.sample.UserAddRequest;
import com.example.sample.UserAddV0_9Request;
import com.example.sample.UserCreateRequest;
import com.example.sample.UserGetRequest;
import com.example.sample.UserLogonRequest;
import com.example.sample.UserLogoutRequest;
import com.example.sample.UserService;
import com.example.sample.UserUploadPhotoRequest;
import com.example.sample.rop.CallOptions;
import com.example.sample.rop.Download;
import com.example.sample.rop.Upload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Every overload of each generated method, and of its asynchronous twin. */
@SuppressWarnings("deprecation")
final class Methods extends Expect {
  private static final CallOptions NONE = CallOptions.none();

  private Methods() {}

  static void users(UserService users) {
    UserLogonRequest logon = UserLogonRequest.builder().userName("tomson").password("123456").build();
    same(list(logon.getUserName(), logon.getPassword()), list("tomson", "123456"));
    all(Models.SESSION, users.logon(logon), users.logon(logon, NONE),
        users.logonAsync(logon).join(), users.logonAsync(logon, NONE).join());

    UserCreateRequest create = UserCreateRequest.builder().userName("tomson").age(24).sex(Sex.MALE).build();
    same(list(create.getUserName(), create.getAge(), create.getSex()), list("tomson", 24, Sex.MALE));
    all(Models.TOMSON, users.create(create), users.create(create, NONE),
        users.createAsync(create).join(), users.createAsync(create, NONE).join());

    UserAddRequest add = UserAddRequest.builder().userName("tomson").salary(2500).password("123456")
        .address(Models.ADDRESS).birthday(Models.BIRTHDAY).favorites(Arrays.asList("tea", "go")).build();
    all(Models.TOMSON, users.add(add), users.add(add, NONE),
        users.addAsync(add).join(), users.addAsync(add, NONE).join());

    UserAddV0_9Request old = UserAddV0_9Request.builder()
        .userName(add.getUserName()).salary(add.getSalary()).password(add.getPassword())
        .address(add.getAddress()).birthday(add.getBirthday()).favorites(add.getFavorites()).build();
    all(Models.TOMSON, users.addV0_9(old), users.addV0_9(old, NONE),
        users.addV0_9Async(old).join(), users.addV0_9Async(old, NONE).join());

    UserGetRequest get = UserGetRequest.builder().userId("1001").traceId("t-1").build();
    same(list(get.getUserId(), get.getTraceId()), list("1001", "t-1"));
    all(Models.TOMSON, users.get(get), users.get(get, NONE),
        users.getAsync(get).join(), users.getAsync(get, NONE).join());

    UserLogoutRequest logout = UserLogoutRequest.builder().build();
    users.logout();
    users.logout(NONE);
    users.logout(logout);
    users.logout(logout, NONE);
    CompletableFuture<Void> ended = users.logoutAsync();
    all(null, ended.join(), users.logoutAsync(NONE).join(),
        users.logoutAsync(logout).join(), users.logoutAsync(logout, NONE).join());
  }

  static void uploads(UserService users) throws IOException {
    for (Upload photo : Arrays.asList(
        Upload.of(Paths.get("photo.png")),
        Upload.of(utf8("PNG")).withName("photo").withType("png"),
        Upload.of(new ByteArrayInputStream(utf8("PNG"))).withName("photo.png"))) {
      UserUploadPhotoRequest upload = UserUploadPhotoRequest.builder().userId("1001").photo(photo).build();
      same(list(upload.getUserId(), upload.getPhoto().getType(), photo.getName().startsWith("photo")),
          list("1001", "png", true));
      all(Models.STORED, users.uploadPhoto(upload), users.uploadPhoto(upload, NONE),
          users.uploadPhotoAsync(upload).join(), users.uploadPhotoAsync(upload, NONE).join());
    }
  }

  static void orders(OrderService orders) {
    OrderPlaceRequest place = OrderPlaceRequest.builder().lines(singletonList(Models.LINE)).shipTo(Models.ADDRESS)
        .gift(true).labels(singletonMap("po", "7")).device(Device.builder().model("till").build()).build();
    same(list(place.getLines().get(0), place.getShipTo(), place.getGift(), place.getLabels().get("po")),
        list(Models.LINE, Models.ADDRESS, true, "7"));
    same(place.getDevice().getModel(), "till");
    all(Models.ORDER, orders.place(place), orders.place(place, NONE),
        orders.placeAsync(place).join(), orders.placeAsync(place, NONE).join());

    OrderSearchRequest search = OrderSearchRequest.builder()
        .statuses(Arrays.asList(OrderStatus.PLACED, OrderStatus.of("lost")))
        .since(Models.NEW_YEAR).pageSize(10).build();
    same(list(search.getStatuses().size(), search.getSince(), search.getPageSize()), list(2, Models.NEW_YEAR, 10));
    all(Models.PAGE, orders.search(search), orders.search(search, NONE),
        orders.searchAsync(search).join(), orders.searchAsync(search, NONE).join());
    all(OrderSearchResponse.builder().total(0).build(), orders.search(), orders.search(NONE),
        orders.searchAsync().join(), orders.searchAsync(NONE).join());
  }

  static void reports(ReportService reports) throws IOException {
    ReportExportRequest export = ReportExportRequest.builder().day(Models.BIRTHDAY).build();
    same(export.getDay(), Models.BIRTHDAY);
    try (InputStream stream = reports.export(export)) {
      same(stream.read(), (int) 'a');
    }
    for (Download download : Arrays.asList(
        reports.export(export, NONE), reports.exportAsync(export).join(), reports.exportAsync(export, NONE).join())) {
      Path file = Paths.get("report.csv");
      same(list(download.getContentType(), download.saveTo(file)), list("text/csv", 4L));
      same(Files.readAllBytes(file), utf8("a,b\n"));
      Files.delete(file);
      download.close();
    }

    ReportHealthRequest health = ReportHealthRequest.builder().build();
    all(Models.HEALTH, reports.health(), reports.health(NONE), reports.health(health), reports.health(health, NONE),
        reports.healthAsync().join(), reports.healthAsync(NONE).join(),
        reports.healthAsync(health).join(), reports.healthAsync(health, NONE).join());
  }

  static void stock(StockService stock) {
    StockCountRequest count = StockCountRequest.builder().weight(1.5).cost(Models.PRICE).seal(utf8("PNG"))
        .note(singletonMap("by", "tom")).shelves(singletonList(Arrays.asList(1, 2)))
        .from("north").timeout(5).scan(Upload.of(Paths.get("photo.png"))).build();
    same(list(count.getWeight(), count.getCost(), count.getSeal().length, count.getNote(), count.getShelves().get(0)),
        list(1.5, Models.PRICE, 3, singletonMap("by", "tom"), list(1, 2)));
    same(list(count.getFrom(), count.getTimeout(), count.getScan().getName()), list("north", 5, "photo.png"));
    all(Models.COUNT, stock.count(count), stock.count(count, NONE),
        stock.countAsync(count).join(), stock.countAsync(count, NONE).join());

    StockLinesRequest lines = StockLinesRequest.builder().build();
    Expect.<List<Line>>all(singletonList(Models.LINE), stock.lines(), stock.lines(NONE),
        stock.lines(lines), stock.lines(lines, NONE), stock.linesAsync().join(), stock.linesAsync(NONE).join(),
        stock.linesAsync(lines).join(), stock.linesAsync(lines, NONE).join());

    StockLevelsRequest levels = StockLevelsRequest.builder().build();
    Expect.<Map<String, Integer>>all(singletonMap("tea", 2), stock.levels(), stock.levels(NONE),
        stock.levels(levels), stock.levels(levels, NONE), stock.levelsAsync().join(), stock.levelsAsync(NONE).join(),
        stock.levelsAsync(levels).join(), stock.levelsAsync(levels, NONE).join());

    StockTotalRequest total = StockTotalRequest.builder().build();
    Expect.<Long>all(7091800003790954036L, stock.total(), stock.total(NONE),
        stock.total(total), stock.total(total, NONE), stock.totalAsync().join(), stock.totalAsync(NONE).join(),
        stock.totalAsync(total).join(), stock.totalAsync(total, NONE).join());
  }
}
