? It runs on Java 8 and later, and under Spring Boot 1.5 to 4 with the versions that Boot manages. It needs jackson-core 2.8 or a later 2.x, which can be used beside Jackson 3, and OkHttp 3.12 or later. If the libraries' versions don't fit together, building a client fails.
: 支持 Java 8 及以上，也支持 Spring Boot 1.5 至 4 及其管理的依赖版本。需要 jackson-core 2.8 及以上的 2.x 版本（可与 Jackson 3 共存）和 OkHttp 3.12 及以上；依赖互不兼容时，创建客户端会失败。

? The SDK depends on OkHttp 3.14, which needs no Kotlin. It decompresses replies without Okio, so Okio's CVE-2023-3635 doesn't affect it. If a scanner objects to either library, declare a newer one in your own build; no code changes.
: 默认引入无需 Kotlin 的 OkHttp 3.14。SDK 解压响应时不经过 Okio，因此不受 Okio 的 CVE-2023-3635 影响。若安全扫描不接受这两个库，在自己的构建中声明新版本即可，代码无需改动。

? OkHttp 4
: OkHttp 4

? OkHttp 5
: OkHttp 5

? To use
: 要使用

? Declare
: 需声明的依赖

? OkHttp 3.14 with a patched Okio
: OkHttp 3.14 与已修复的 Okio

? '`com.squareup.okio:okio:1.17.6`. Not under Spring Boot 2.7 to 3.3, which choose OkHttp 4'
: '`com.squareup.okio:okio:1.17.6`。Spring Boot 2.7 至 3.3 会选用 OkHttp 4，此时不要声明'

? '`com.squareup.okhttp3:okhttp-jvm:5.1.0`, and exclude `okhttp` from this SDK'
: '`com.squareup.okhttp3:okhttp-jvm:5.1.0`，并从本 SDK 中排除 `okhttp`'

? With Gradle, use `implementation("{{.Package.Java.Group}}:{{.Package.Java.Artifact}}:{{.Package.Version}}")`. To install from this folder, run `mvn install`.
: Gradle 项目使用 `implementation("{{.Package.Java.Group}}:{{.Package.Java.Artifact}}:{{.Package.Version}}")`。从本目录安装请运行 `mvn install`。

? This is [examples/QuickStart.java](examples/QuickStart.java), which `mvn -q test-compile exec:java` runs.
: 以上代码即 [examples/QuickStart.java](examples/QuickStart.java)，可用 `mvn -q test-compile exec:java` 运行。

? Share one client between threads. Requests and results are immutable, and a field that is not set is null. Each method has an `Async` form that returns a `CompletableFuture`; cancelling that future ends the call.
: 各线程共用一个客户端即可。请求和结果都不可变，未设置的字段为 null。每个方法都有对应的 `Async` 版本，返回 `CompletableFuture`，取消它即终止调用。

? Value
: 值

? In Java
: Java 类型

? Decimal, time, date
: 十进制数、时间、日期

? 'a class with constants. A value newer than the SDK is kept: see `getValue()`, `isKnown()` and `of(value)`'
: 带常量的类。SDK 尚不认识的新值也会保留，见 `getValue()`、`isKnown()` 和 `of(value)`

? Free-form
: 任意值

? 'an `Object`: null, or a `String`, `Boolean`, `BigDecimal`, `List` or `Map`'
: '`Object`：null、`String`、`Boolean`、`BigDecimal`、`List` 或 `Map`'

? '`Upload.of(path)`, which streams the file, or `Upload.of(bytes).withType("png")`'
: '`Upload.of(path)`（流式上传）或 `Upload.of(bytes).withType("png")`'

? a `Download`, which is an `InputStream`. Read and close it, or call `saveTo(path)`
: '`Download`，是一个 `InputStream`，用完须关闭，也可直接 `saveTo(path)`'

? 'Requests and results are `Serializable`. A plain Jackson mapper (2.8 or later, or 3) or `new Gson()` (2.8 or later) writes and reads them, so they can be a Spring `@RequestBody` or response. Neither library is required. The JSON includes passwords, which only `toString()` masks.'
: '请求和结果都实现了 `Serializable`。无需配置即可用 Jackson（2.8 及以上，或 3）或 `new Gson()`（2.8 及以上）读写，因此可直接作为 Spring 的 `@RequestBody` 或响应。这两个库都不是必需的。JSON 中包含密码，只有 `toString()` 会脱敏。'

? To Jackson the classes are ordinary beans with Java's names, such as `userId`, so mix-ins, views, `@JsonUnwrapped`, naming strategies and the mapper's other settings all apply. An enum is written as its `value` and `known`. Gson's JSON has the platform's own names, such as `user_id`.
: 对 Jackson 而言它们是普通的 bean，使用 Java 名称（如 `userId`），mix-in、视图、`@JsonUnwrapped`、命名策略及 mapper 的其他设置都会生效。枚举写成 `value` 和 `known`。Gson 的 JSON 使用报文字段名（如 `user_id`）。

? The JSON has the platform's own names, such as `user_id`, and leaves out unset fields. To Jackson the classes are ordinary beans, so mix-ins, views, `@JsonUnwrapped` and `@JsonIgnoreProperties("user_id")` all apply. A naming strategy doesn't change those names.
: JSON 使用报文字段名（如 `user_id`），不含未设置的字段。对 Jackson 而言它们是普通的 bean，mix-in、视图、`@JsonUnwrapped` 和 `@JsonIgnoreProperties("user_id")` 都会生效。命名策略不会改动报文字段名。

? By default times are in RFC 3339, bytes in base64, and an upload is its `name`, `type` and `base64`. Numbers keep every digit, but {{if eq .Compat "bb0b4a7"}}Jackson{{else}}Jackson 3{{end}} reads a fraction in a free-form value as a double unless it has `USE_BIG_DECIMAL_FOR_FLOATS`. Without Gson, `-Xlint:classfile` gives a harmless warning for a class with a name in its JSON that no Java field can have, such as `page.size`.
: 默认情况下，时间为 RFC 3339，字节为 base64，上传文件写成 `name`、`type` 和 `base64`。数字不丢精度，但未开启 `USE_BIG_DECIMAL_FOR_FLOATS` 时，{{if eq .Compat "bb0b4a7"}}Jackson{{else}}Jackson 3{{end}} 会把任意值中的小数读成 double。未引入 Gson 时，若类中有不能用作 Java 字段名的报文字段名（如 `page.size`），`-Xlint:classfile` 会给出警告，可以忽略。

? 'A method that returns pages has a second form, ending in `All`, that returns an `AutoPager`: an `Iterable` of every page''s items that also has `stream()`. It fetches each page only when it is needed, so an exception comes from the loop. If the gateway repeats a page, or sends fewer items than its total, that is an `UnreadableReplyException`. If the list changes during the loop, page numbers and offsets can skip or repeat items, and the SDK can''t detect that.'
: 分页方法都有一个以 `All` 结尾的配套方法，返回 `AutoPager`，它是遍历全部数据的 `Iterable`，也带有 `stream()`。用到哪一页才请求哪一页，所以异常在遍历时抛出。如果网关重复返回某一页，或结束时条数少于总数，会抛出 `UnreadableReplyException`。遍历期间列表若有变动，按页码或偏移量分页会漏掉或重复数据，SDK 无法察觉。

? A failed call throws an unchecked `RopException` from `{{.Package.Java.Package}}.rop`.
: 调用失败时抛出非受检异常 `RopException`，位于 `{{.Package.Java.Package}}.rop` 包。

? Exception
: 异常

? 'Nothing was sent: a check failed, or a value can''t be sent unchanged'
: 请求未发出：校验未通过，或某个值无法原样发送

? No connection, a time-out or a broken connection. `mayHaveRun()` says whether the call may have arrived
: 连接失败、超时或连接中断。`mayHaveRun()` 表示请求是否可能已送达

? Neither a result nor a gateway error, such as a proxy's page. See `getStatus()` and `getBodyStart()`
: 既不是结果也不是网关错误，例如代理返回的页面。见 `getStatus()` 和 `getBodyStart()`

? The gateway's own error. See `getCode()`, `getSubErrors()` and `getSolution()`; `ErrorCodes` names this platform's codes
: 网关返回的错误。见 `getCode()`、`getSubErrors()` 和 `getSolution()`；本平台的错误码在 `ErrorCodes` 中

? '`ROP_APP_KEY` and `ROP_APP_SECRET`. Empty values are an error, and so are two nulls'
: '`ROP_APP_KEY` 和 `ROP_APP_SECRET`。传入空值或两个 null 会被拒绝'

? the platform's
: 平台默认值

? '30 s for each attempt; for a download, for each read'
: 每次尝试 30 秒；下载时按每次读取计

? '64 MiB; downloads have no cap'
: '64 MiB；下载不限'

? 'on: required fields, ranges, lengths and the session are checked before sending'
: 开启：发送前校验必填字段、取值范围、长度和会话

? none. Each is given every `Attempt`. {{if eq .Compat "bb0b4a7"}}A second observer replaces the first{{else}}All the observers that you add are called{{end}}
: 无。各自都会收到每个 `Attempt`。{{if eq .Compat "bb0b4a7"}}后设置的观察者会替换先前的{{else}}观察者可添加多个{{end}}

? OkHttp. Pass `new OkHttpTransport(yourClient)` for a proxy or TLS settings, or your own `Transport`
: OkHttp。需要代理或 TLS 设置时传入 `new OkHttpTransport(yourClient)`，也可自行实现 `Transport`

? 'up to 64 daemon threads of the client''s own, for async calls'
: '每个客户端最多 64 个守护线程，用于异步调用'

? 'Each method also takes `CallOptions`, with `credentials`, {{if $params.Session}}`session`, `sessionProvider`, {{end}}`retries`, `header`, `timeout`, {{if $params.Locale}}`locale`, {{end}}`extraParam`{{with .API.Profile.Request.Pack}} (sent inside {{code .}}){{end}}, `onReply` for the raw reply, and `cancellation`. For a method that this SDK lacks:'
: 每个方法还可传入 `CallOptions`，支持 `credentials`、{{if $params.Session}}`session`、`sessionProvider`、{{end}}`retries`、`header`、`timeout`、{{if $params.Locale}}`locale`、{{end}}`extraParam`{{with .API.Profile.Request.Pack}}（放入 {{code .}}）{{end}}、`onReply`（获取原始响应）和 `cancellation`。调用 SDK 未收录的方法：

? Every call has the same URL.{{end}}
: 所有调用的 URL 都相同。{{end}}

? '`withOptions` makes a cheap copy that shares the client''s connections.'
: '`withOptions` 创建轻量副本，与原客户端共用连接。'

? The client calls the credentials provider at the start of each call, on the caller's thread, even for an async call.
: 每次调用开始时获取凭证；即使是异步调用，也在调用方线程上获取。

? The client calls the session provider when a method first needs a session{{if .API.Profile.Codes.Session}}, and again when the gateway says that it has expired. All waiting calls share one answer, and are then sent again{{end}}. The client keeps a session for each app key, and never sends it with another key.
: 会话在首次有方法需要时获取{{if .API.Profile.Codes.Session}}；每当网关报告会话失效就再获取一次，无论有多少调用在等待都只获取一次，随后重发这些调用{{end}}。会话按应用键分别保存，绝不会随其他应用键发送。

? The session provider runs on a thread of its own, where a plain `ThreadLocal` is empty, so find the tenant from the app key that it is given. It may call methods that need no session. Each call waits for it no longer than the call's own time-out.
: 会话提供函数在独立线程上运行，普通的 `ThreadLocal` 在那里为空，请以传入的应用键为准。它可以调用不需要会话的方法。每个调用按各自的超时时间等待它。

? An async call that gets no thread within its time-out fails with a `RefusedException`, and is never sent. On your own `executor`, a call keeps its thread while it waits to retry.
: 异步调用若在超时时间内未获得线程，会以 `RefusedException` 结束，且不会发出。使用自己的 `executor` 时，调用在等待重试期间仍占用线程。

? '`logging()` writes a line for each attempt to `java.util.logging`, which Spring Boot passes on to its own log. For SLF4J, use `observer(attempt -> log.info("{}", attempt))`.'
: '`logging()` 为每次尝试向 `java.util.logging` 写一行日志，Spring Boot 会将其转入自己的日志。使用 SLF4J 时可写 `observer(attempt -> log.info("{}", attempt))`。'

? Every `RopException` has `isRateLimited()` and `getRetryAfter()`.
: 每个 `RopException` 都有 `isRateLimited()` 和 `getRetryAfter()`。

? Mockito can fake the client and its services with no inline mock maker. Results have builders and exceptions have constructors; see also `GatewayException.rateLimited`, `Download.of` and `AutoPager.of`.
: Mockito 可直接模拟客户端及各服务，无需启用 inline 模式。结果有构建器，异常有构造方法；另见 `GatewayException.rateLimited`、`Download.of` 和 `AutoPager.of`。

? The code under test.
: 被测代码。

? A client of %s.
: '“%s”的客户端。'

? the platform
: 开放平台

? 'Make one and share it: it is safe between threads, and reuses connections. A failed call throws a RopException.'
: 创建一个共用即可：线程安全，且会复用连接。调用失败时抛出 RopException。

? 'Starts a client. What is not set comes from the environment, as in {@link #fromEnv}.'
: '返回客户端的构建器。未设置的项取自环境变量，同 {@link #fromEnv}。'

? Returns a client for {@code ROP_APP_KEY}, {@code ROP_APP_SECRET} and, if it is set, {@code ROP_URL}.
: 根据 {@code ROP_APP_KEY}、{@code ROP_APP_SECRET} 和 {@code ROP_URL}（如已设置）创建客户端。

? Returns a cheap copy whose calls have these options. It shares this client's connections, and needs no closing.
: 返回轻量副本，其调用都带有这些选项。副本与本客户端共用连接，无需关闭。

? Calls a method that this SDK lacks, and returns null or a string, boolean, BigDecimal, list or map.
: 调用 SDK 未收录的方法，返回 null、字符串、布尔值、BigDecimal、列表或映射。

? The async form of call(). Cancelling the future ends the call.
: call() 的异步版本。取消 future 即终止调用。

? Closes idle connections, unless the transport was supplied. Calls in progress go on.
: 关闭空闲连接（自行传入的传输层除外），不影响进行中的调用。

? The platform may withdraw this.
: 平台可能将其下线。

? The methods of %s.
: '%s 分组的方法。'

? The parameters of {{.}}.
: '{{.}} 的参数。'

? The result of {{.}}.
: '{{.}} 的结果。'

? The gateway may send values that have no constant here.
: 网关可能返回此处没有对应常量的值。

? One class can't hold all the constants, so interfaces declare the rest.
: 一个类放不下全部常量，其余的在接口中声明。

? Returns the constant for a value, or a new instance for a value that has none.
: 返回该值对应的常量；没有对应常量时返回新实例。

? Returns the constants, in the platform's order.
: 按平台定义的顺序返回所有常量。

? Calls %s.
: 调用 %s。

? Reads ROP_URL, ROP_APP_KEY and ROP_APP_SECRET from the environment.
: 从环境变量读取 ROP_URL、ROP_APP_KEY 和 ROP_APP_SECRET。

? 'There are no fields.'
: '没有字段。'

? 'Only Jackson calls these setters, while it reads a new value.'
: '这些 setter 仅供 Jackson 在读取新对象时调用。'

? Returns a builder with nothing set.
: 返回空的构建器。

? Returns a builder that starts from these values.
: 返回以当前各字段值为初始值的构建器。

? Builds a value. Setting a field to null unsets it.
: 构建器。将字段设为 null 即取消设置。

? The SDK of %s. Start at Client.
: '“%s”的 SDK，入口是 Client。'

? Calls {{oneLine .Wire.Name}} {{oneLine .Wire.Version}}.
: 调用 {{oneLine .Wire.Name}} {{oneLine .Wire.Version}}。

? The async form of %s(). Cancelling the future ends the call.
: '%s() 的异步版本。取消 future 即终止调用。'

? Returns the items of every page of %s(), and calls for a page only when it is needed.
: 返回 %s() 所有分页的数据，按需请求每一页。

? Close the download when done.
: 用完后请关闭下载流。

? On `Client.builder()`
: '`Client.builder()` 的方法'

? For the methods whose settings differ from the gateway's.
: 供设置与网关不同的方法使用。

? "This is for Spring Boot 3 and later. Earlier versions have `javax.servlet` in place of `jakarta.servlet`. Don't use `@RequestBody`, for which Spring rebuilds a form. A filter that reads a parameter, such as a CSRF check or `HiddenHttpMethodFilter`, consumes a form, so keep it off this path."
: '以上代码适用于 Spring Boot 3 及更高版本。更早的版本要把 `jakarta.servlet` 换成 `javax.servlet`。不要使用 `@RequestBody`，因为 Spring 会为它重新拼装表单。读取参数的过滤器（如 CSRF 校验或 `HiddenHttpMethodFilter`）会消耗表单，请勿用于此路径。'

? "The builder takes `appKey` and the platform's `publicKey`, which default to `ROP_APP_KEY` and `ROP_PLATFORM_KEY`."
: '构建器接受 `appKey` 和平台的 `publicKey`，默认取自 `ROP_APP_KEY` 和 `ROP_PLATFORM_KEY`。'

? 'The builder takes `appKey` and `secret`, which default to `ROP_APP_KEY` and `ROP_APP_SECRET`.'
: '构建器接受 `appKey` 和 `secret`，默认取自 `ROP_APP_KEY` 和 `ROP_APP_SECRET`。'

? It also takes `maxAge` and `maxBodyBytes`. A rejected notification throws `WebhookException`, which is a `RopException`.
: 还可以设置 `maxAge` 和 `maxBodyBytes`。拒绝时抛出 `WebhookException`，它继承自 `RopException`。

? An event has `getType()`, `getData()`, and a `getId()` and a `getTime()` that may be null. Each type of event has its own subclass, so use `instanceof` to get typed data. An event of any other type is a plain `WebhookEvent`.
: 事件有 `getType()`、`getData()`，以及可能返回 null 的 `getId()` 和 `getTime()`。每种事件各有一个数据带类型的子类，可用 `instanceof` 收窄类型。其他类型的事件就是 `WebhookEvent` 本身。

? "Set `ROP_PLATFORM_KEY`, or give `platformKey(key)` to the client's builder or to `CallOptions`. The key is PEM or bare base64. `GatewayException` has `isUnverified()`."
: '设置 `ROP_PLATFORM_KEY`，或在客户端的构建器或 `CallOptions` 上调用 `platformKey(key)`。公钥可以是 PEM 或纯 base64。`GatewayException` 提供 `isUnverified()`。'

? The event %s.
: 事件 %s。

? The type of these events, as the sender writes it.
: 此类事件的类型，与发送方的写法一致。

? Makes one, as a test may. The id and the time may be null.
: 创建一个事件，可用于测试。编号和时间可以为 null。

? Returns the data, which is never null in a parsed event.
: 返回事件的数据。解析得到的事件，其数据不会为 null。

? Verifies and reads the platform's notifications. It needs no client and no network, and is safe between threads.
: 验证并读取平台的消息通知。不需要客户端，也不访问网络，可在线程间共用。

? Starts a receiver. Keys that are not set come from the environment.
: 开始构建接收器。未设置的密钥取自环境变量。

? Verifies a notification and returns its events, or throws a WebhookException. It needs the URL with its query, and the body, exactly as they came.
: 验证消息通知并返回其中的事件，否则抛出 WebhookException。带查询串的 URL 和请求体都必须原样传入。

? Returns the answer to a notification with these events. Send it only once they are stored or handled.
: 返回对包含这些事件的通知的应答。请在保存或处理完事件之后再发送。
