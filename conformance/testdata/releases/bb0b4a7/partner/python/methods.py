"""Each generated method, with every parameter."""

import dataclasses
import io
from decimal import Decimal
from pathlib import Path

from expect import ADDRESS, BIRTHDAY, COUNT, HEALTH, LINE, NEW_YEAR, ORDER, SESSION, STORED, TOMSON, same
from sample import Download, FileInput, Upload, types
from sample.services.order import OrderService
from sample.services.report import ReportService
from sample.services.stock import StockService
from sample.services.user import UserService
from sample.types import OrderStatus, Sex


def users(service: UserService) -> None:
    same(service.logon(user_name="tomson", password="123456"), SESSION)
    same(service.create(user_name="tomson", age=24, sex=Sex.MALE), TOMSON)
    same(service.create(user_name="tomson", age=24, sex=1), TOMSON)
    for add in (service.add, service.add_v0_9):
        added = add(
            user_name="tomson",
            salary=2500,
            password="123456",
            address=ADDRESS,
            birthday=BIRTHDAY,
            favorites=("tea", "go"),
        )
        same(added, TOMSON)
    user: types.User = service.get(user_id="1001", trace_id="t-1")
    same((user.user_id, user.user_name, user.created_at, user.nick), ("1001", "tomson", NEW_YEAR, "tom"))
    same(user.sex is Sex.MALE and user.sex.is_known, True)
    same(dataclasses.asdict(user)["address"], {"postal_code": "361000", "city": "厦门", "streets": ["Lake Road"]})
    same(dataclasses.replace(user, nick="tommy") == TOMSON, False)
    user.nick = None
    same(user.nick, None)
    same(list(Sex), [Sex.UNKNOWN, Sex(1), Sex.FEMALE])
    same([sex.value for sex in Sex], [0, 1, 2])

    named = Upload(b"PNG", name="a.png")
    same((named.content, named.name, named.type), (b"PNG", "a.png", "png"))
    with open("photo.png", "rb") as file:
        photos: list[FileInput] = [
            "photo.png",
            Path("photo.png"),
            file,
            named,
            Upload(io.BytesIO(b"PNG"), type="png"),
            Upload("photo.png"),
        ]
        for photo in photos:
            same(service.upload_photo(user_id="1001", photo=photo), STORED)
    service.logout()


def orders(service: OrderService) -> None:
    same(
        service.place(lines=[LINE], ship_to=ADDRESS, gift=True, labels={"po": "7"}, device=types.Device(model="till")),
        ORDER,
    )
    page = service.search(statuses=[OrderStatus.PLACED, "lost"], since=NEW_YEAR, page_size=10)
    same(page, types.OrderSearchResponse(total=1, orders=[types.Order(status=OrderStatus("lost"))]))
    same(OrderStatus("lost").is_known, False)
    same(service.search().orders, None)
    same([OrderStatus.SHIPPED, OrderStatus.CANCELLED], ["shipped", "cancelled"])


def reports(service: ReportService) -> None:
    with service.export(day=BIRTHDAY) as download:
        same((download.content_type, download.headers["x-trace"], download.read()), ("text/csv", "abc", b"a,b\n"))
    with service.export(day=BIRTHDAY) as download:
        same((download.save("report.csv"), Path("report.csv").read_bytes()), (4, b"a,b\n"))
    pieces: Download = service.export(day=BIRTHDAY)
    same(b"".join(pieces), b"a,b\n")
    pieces.close()
    same(service.health(), HEALTH)


def stock(service: StockService) -> None:
    count = service.count(
        weight=1.5,
        cost=Decimal("19.90"),
        seal=b"PNG",
        note={"by": "tom"},
        shelves=[[1, 2]],
        from_="north",
        timeout_=5,
        scan="photo.png",
    )
    same(count, COUNT)
    lines: list[types.Line] = service.lines()
    levels: dict[str, int] = service.levels()
    total: int = service.total()
    same((lines, levels, total), ([LINE], {"tea": 2}, 7091800003790954036))
