"""A partner's FastAPI application, which mypy and pyright must accept as it is."""

from collections.abc import AsyncIterator
from typing import Annotated, Any, Literal

from fastapi import Depends, FastAPI, Header
from typing_extensions import assert_never, assert_type

from sample import AsyncClient, Client, OrderPaidEvent, UnknownEvent, Webhooks, types


async def log_on() -> str:
    return (await platform.user.logon(user_name="shop", password="hunter2")).session_id or ""


platform: AsyncClient = AsyncClient(session_provider=log_on)
app = FastAPI()


def tenant_client(x_tenant: Annotated[str, Header()] = "main") -> AsyncClient:
    return platform.with_options(headers={"X-Tenant": x_tenant})


Platform = Annotated[AsyncClient, Depends(tenant_client)]


@app.post("/orders")
async def place(order: types.Order, client: Platform) -> types.Order:
    return await client.order.place(lines=order.lines or [], ship_to=order.ship_to)


@app.get("/orders")
async def orders(client: Platform) -> list[dict[str, Any]]:
    found: AsyncIterator[types.Order] = client.order.search_all()
    return [order.to_dict() async for order in found]


@app.post("/echo/order")
def echo_order(order: types.Order) -> types.Order:
    return order


@app.post("/echo/photo")
def echo_photo(photo: types.UserUploadPhotoResponse) -> types.UserUploadPhotoResponse:
    return types.UserUploadPhotoResponse.from_dict(photo.to_dict())


def place_sample(client: Client) -> types.Order:
    address: types.AddressDict = {"city": "Xiamen", "postal_code": "361000", "streets": ("Hubin Road",)}
    return client.order.place(lines=[{"sku": "A1", "quantity": 2, "price": "19.90"}], ship_to=address)


def place_misspelt(client: Client) -> None:
    # The checkers report an ignore that isn't needed.
    client.order.place(lines=[{"skew": "A1", "quantity": 2}])  # type: ignore


def narrow_events(webhooks: Webhooks, body: bytes) -> None:
    for event in webhooks.parse(url="/notifications", headers={"Content-Type": "text/plain"}, body=body):
        if event.type == "order.paid":
            print(event.data.misspelt)  # type: ignore
        match event:
            case OrderPaidEvent():
                assert_type(event.type, Literal["order.paid"])
                assert_type(event.data, types.Payment)
            case UnknownEvent():
                assert_type(event.type, str)
            case _:
                assert_never(event)
