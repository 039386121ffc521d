import { deepEqual, equal, ok } from "node:assert/strict";
import { File } from "node:buffer";
import { readFileSync } from "node:fs";
import type * as sdk from "sdk";
import { JsonNumber, OrderStatus, Sex } from "sdk";

const newYear = new Date("2029-12-31T16:00:00Z");
const png = new TextEncoder().encode("PNG");
const address = {
  postalCode: "361000",
  city: "厦门",
  streets: ["Lake Road"],
} satisfies sdk.Address.Input;
const line = { sku: "TEA-100", quantity: 2, price: "19.90" } satisfies sdk.Line.Input;
const tomson: sdk.User = {
  userId: "1001",
  userName: "tomson",
  sex: Sex.Male,
  createdAt: newYear,
  address,
  nick: "tom",
};

function text(bytes: Uint8Array | undefined): string {
  return new TextDecoder().decode(bytes);
}

export async function users(service: sdk.UserService): Promise<void> {
  const logon: sdk.UserLogonRequest = { userName: "tomson", password: "123456" };
  const session: sdk.UserLogonResponse = { sessionId: "AAAA", expiresAt: newYear };
  deepEqual(await service.logon(logon), session);

  const create: sdk.UserCreateRequest = { userName: "tomson", age: 24, sex: Sex.Male };
  deepEqual(await service.create(create), tomson);
  const add: sdk.UserAddRequest = {
    userName: "tomson",
    salary: 2500n,
    password: "123456",
    address,
    birthday: "1990-05-17",
    favorites: ["tea", "go"],
  };
  deepEqual(await service.add(add), tomson);
  const oldAdd: sdk.UserAddV0_9Request = { ...add, salary: 2500 };
  deepEqual(await service.addV0_9(oldAdd), tomson);
  const get: sdk.UserGetRequest = { userId: "1001", traceId: "t-1" };
  const home: sdk.Address | undefined = (await service.get(get)).address;
  deepEqual(home, address);
  const sexes: Sex[] = [Sex.Unknown, Sex.Male, Sex.Female];
  deepEqual(sexes, [0, 1, 2]);

  const photos: sdk.Upload[] = [
    { path: "photo.png" },
    { path: "photo.png", name: "a", type: "png" },
    { content: png, type: "png" },
    { content: new Blob([png]), name: "a.png" },
    new File([png], "a.png"),
  ];
  for (const photo of photos) {
    const request: sdk.UserUploadPhotoRequest = { userId: "1001", photo };
    const stored: sdk.UserUploadPhotoResponse = await service.uploadPhoto(request);
    deepEqual([stored.fileType, stored.length, text(stored.thumbnail)], ["png", 3, "PNG"]);
  }
  await service.logout();
  await service.logout({} satisfies sdk.UserLogoutRequest, {});
}

export async function orders(service: sdk.OrderService): Promise<void> {
  const basket = { lines: [line], shipTo: address, gift: true, labels: { po: "7" } };
  const device: sdk.Device.Input = { model: "till" };
  const place: sdk.OrderPlaceRequest = { ...basket, device };
  const order: sdk.Order = {
    orderId: 7091800003790954036n,
    status: OrderStatus.Paid,
    placedAt: newYear,
    ...basket,
  };
  deepEqual(await service.place(place), order);

  const statuses: OrderStatus[] = [OrderStatus.Placed, "lost"];
  const search: sdk.OrderSearchRequest = { statuses, since: newYear, pageSize: 10 };
  const page: sdk.OrderSearchResponse = { total: 1n, orders: [{ status: "lost" }] };
  deepEqual(await service.search(search), page);
  equal((await service.search()).orders, undefined);
  deepEqual([OrderStatus.Shipped, OrderStatus.Cancelled], ["shipped", "cancelled"]);
}

export async function reports(service: sdk.ReportService): Promise<void> {
  const request: sdk.ReportExportRequest = { day: "1990-05-17" };
  const download: sdk.Download = await service.export(request);
  deepEqual(
    [download.status, download.headers.get("content-type"), text(await download.bytes())],
    [200, "text/csv", "a,b\n"],
  );
  await (await service.export(request)).saveTo("report.csv");
  equal(readFileSync("report.csv", "utf8"), "a,b\n");
  let joined = "";
  for await (const piece of await service.export(request)) {
    joined += text(piece);
  }
  equal(joined, "a,b\n");
  (await service.export(request)).cancel();

  const health: sdk.ReportHealthResponse = await service.health(
    {} satisfies sdk.ReportHealthRequest,
  );
  const ratio = new JsonNumber("0.10000000000000000001");
  const details: sdk.JsonValue = { zones: ["east"], ratio };
  deepEqual([health.up, health.load, health.details], [true, 0.25, details]);
  ok(ratio.text === "0.10000000000000000001" && ratio.toString() === ratio.text);
}

export async function stock(service: sdk.StockService): Promise<void> {
  const request: sdk.StockCountRequest = {
    weight: 1.5,
    cost: "19.90",
    seal: png,
    note: { by: "tom" },
    shelves: [[1, 2]],
    from: "north",
    timeout: 5,
    scan: { path: "photo.png" },
  };
  const count: sdk.StockCountResponse = await service.count(request);
  deepEqual([count.day, count.pin, count.bins], ["1990-05-17", "4321", { a: line }]);
  const lines: sdk.Line[] = await service.lines({} satisfies sdk.StockLinesRequest);
  const levels: Record<string, number> = await service.levels({} satisfies sdk.StockLevelsRequest);
  const total: bigint = await service.total({} satisfies sdk.StockTotalRequest);
  deepEqual([lines, levels, total], [[line], { tea: 2 }, 7091800003790954036n]);
}
