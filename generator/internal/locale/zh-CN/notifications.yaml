? Notifications
: 消息通知

? The platform also calls you, at a URL that you give it. This handler checks the signature and reads the events. It needs no client.
: 平台也会调用你提供的 URL。下面的处理程序验证签名并读取事件，不需要客户端。

? '**Keep the raw body.** The signature covers the bytes as they came, so nothing may parse or rewrite them first.'
: '**保留原始请求体。** 签名针对的是收到的原始字节，因此不能事先解析或改写。'

? '**Expect the same event twice**, and out of order. A sender repeats a notification until it is acknowledged, so acknowledge only once the events are stored, and make a repeat harmless.'
: '**同一事件可能重复到达**，顺序也可能错乱。发送方在收到确认前会不断重发，所以请在保存事件之后再确认，并保证重复处理没有副作用。'

? '**Expect new types.** A correctly signed event whose type this SDK doesn''t know comes with free-form data. Acknowledge it too.'
: '**可能出现新的事件类型。** 签名正确但本 SDK 未收录的事件会带着自由格式的数据返回，同样需要确认。'

? The SDK rejects a notification that has a wrong signature, another app's key, a repeated name, a body over 1 MiB, or data that doesn't fit its type. It accepts an old one unless you set a maximum age, since a sender may retry for a day.
: 签名错误、发给其他应用的消息、名称重复、请求体超过 1 MiB、数据与类型不符，都会被拒绝。发送方的重试可能持续一天，所以除非设置了最长时效，否则不会因过期而拒绝。

? "With ropgen and the platform's OpenAPI file, you can send your handler a signed example:"
: 有了 ropgen 和平台的 OpenAPI 文件，可以向处理程序发送一条已签名的示例通知：

? Signed replies
: 响应签名

? The platform signs its replies, so the client needs the platform's RSA public key. That is not your app's own public key.
: 平台会对响应签名，因此客户端需要平台的 RSA 公钥。注意它不是你的应用公钥。

? The platform can sign its replies. The client checks them if you give it the platform's RSA public key. That is not your app's own public key.
: 平台可以对响应签名。为客户端提供平台的 RSA 公钥（不是你的应用公钥）后，就会验证响应。

? If a successful reply has a missing or wrong signature, the call fails with an [unreadable-reply error](#errors). A gateway error with no signature is still reported, but is marked as unverified. In both cases the call may have run, so the SDK doesn't send a write again. Downloads are not signed.
: 成功响应的签名缺失或错误时，调用会以[响应无法解析的错误](#错误)结束。没有签名的网关错误照常报告，但会标记为未经验证。这两种情况下调用都可能已经执行，因此写操作不会重发。下载不带签名。

? the platform may withdraw this event.
: 平台可能停用此事件。

? '%s verifies and reads the platform''s notifications. It needs no client and no network.'
: '%s 验证并读取平台的消息通知，不需要客户端，也不访问网络。'

? '`rop.WebhookConfig` takes `AppKey` and the platform''s `PublicKey`, which default to `ROP_APP_KEY` and `ROP_PLATFORM_KEY`.'
: '`rop.WebhookConfig` 接受 `AppKey` 和平台的 `PublicKey`，默认取自 `ROP_APP_KEY` 和 `ROP_PLATFORM_KEY`。'

? '`rop.WebhookConfig` takes `AppKey` and `Secret`, which default to `ROP_APP_KEY` and `ROP_APP_SECRET`.'
: '`rop.WebhookConfig` 接受 `AppKey` 和 `Secret`，默认取自 `ROP_APP_KEY` 和 `ROP_APP_SECRET`。'

? It also takes `MaxAge` and `MaxBodyBytes`. In another framework, call `webhooks.Parse(url, header, body)`. A rejected notification gives a `*rop.WebhookError`.
: 还可以设置 `MaxAge` 和 `MaxBodyBytes`。在其他框架中，请调用 `webhooks.Parse(url, header, body)`。拒绝时返回 `*rop.WebhookError`。

? Set `ROP_PLATFORM_KEY`, or give `rop.WithPlatformKey(key)` to the client or to one call. The key is PEM or bare base64.
: 设置 `ROP_PLATFORM_KEY`，或把 `rop.WithPlatformKey(key)` 传给客户端或单次调用。公钥可以是 PEM 或纯 base64。

? The types of the platform's events. It may also send others, whose data is free-form.
: 平台的事件类型。平台也可能发送其他类型，其数据为自由格式。

? The data of %s is free-form.
: '%s 的数据为自由格式。'

? The data of %s is a *[%s].
: '%s 的数据是 *[%s]。'

? '%s returns a receiver of notifications. Keys that the configuration lacks come from the environment.'
: '%s 返回消息通知的接收器。配置中未给出的密钥取自环境变量。'

? The platform sends these events to a URL of yours, and may send one more than once. The SDK's README has a handler.
: 平台会把这些事件发送到你的 URL，同一事件可能发送多次。SDK 的 README 中有处理程序的示例。

? Event
: 事件

? Data
: 数据

? Answer with %s
: 请应答 %s

? How notifications are signed
: 消息通知的签名方式
