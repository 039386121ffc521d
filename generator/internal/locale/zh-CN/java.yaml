? It runs on Java 8 and later, and under Spring Boot 1.5 to 3 with the versions that Boot manages. It needs jackson-core 2.8 or a later 2.x, and OkHttp 3.12 or later; with libraries that don't fit together, building a client fails. It brings OkHttp 3.14, which needs no Kotlin. To use 4, declare it yourself. To use 5, declare `okhttp-jvm` and exclude `okhttp`.
: 支持 Java 8 及以上，也支持 Spring Boot 1.5 至 3 及其管理的依赖版本。需要 jackson-core 2.8 及以上的 2.x 版本和 OkHttp 3.12 及以上；依赖互不兼容时，创建客户端会失败。默认引入 OkHttp 3.14，无需 Kotlin。要用 OkHttp 4，请自行声明；要用 5，请声明 `okhttp-jvm` 并排除 `okhttp`。

? With Gradle, use `implementation("{{.Package.Java.Group}}:{{.Package.Java.Artifact}}:{{.Package.Version}}")`. To install from this folder, run `mvn install`.
: Gradle 项目使用 `implementation("{{.Package.Java.Group}}:{{.Package.Java.Artifact}}:{{.Package.Version}}")`。从本目录安装请运行 `mvn install`。

? This is [examples/QuickStart.java](examples/QuickStart.java), which `mvn -q test-compile exec:java` runs.
: 以上代码即 [examples/QuickStart.java](examples/QuickStart.java)，可用 `mvn -q test-compile exec:java` 运行。

? Share one client between threads. Requests and results are immutable, and a field that is not set is null. Each method has an `Async` twin that returns a `CompletableFuture`; cancelling that future ends the call.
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

? a `Download`, which is an `InputStream` to close, or to `saveTo(path)`
: '`Download`，是一个 `InputStream`，用完须关闭，也可直接 `saveTo(path)`'

? Requests and results are `Serializable`, and a plain `new ObjectMapper()` (2.8 or a later 2.x) or `new Gson()` (2.8 or later) writes and reads them, so they can be a Spring `@RequestBody` or response. Neither library is required. The JSON has wire names and every digit, with times in RFC 3339, bytes in base64, and an upload as its `name`, `type` and `base64`. It includes passwords, which only `toString()` masks. Without Gson, `-Xlint:classfile` remarks on a class with a wire name that no Java field can have, such as `page.size`; that is harmless.
: 请求和结果都实现了 `Serializable`，无需配置即可用 `new ObjectMapper()`（2.8 及以上的 2.x）或 `new Gson()`（2.8 及以上）读写，因此可直接作为 Spring 的 `@RequestBody` 或响应。这两个库都不是必需的。JSON 使用报文字段名，数字不丢精度，时间为 RFC 3339，字节为 base64，上传文件写成 `name`、`type` 和 `base64`。JSON 中包含密码，只有 `toString()` 会脱敏。未引入 Gson 时，若类中有不能用作 Java 字段名的报文字段名（如 `page.size`），`-Xlint:classfile` 会给出警告，可以忽略。

? 'A method with pages has a twin that returns an `AutoPager`: an `Iterable` that also has `stream()`. It calls for a page only when its items are wanted, so an error comes from the loop.'
: 分页方法都有一个配套方法，返回 `AutoPager`，它是带有 `stream()` 的 `Iterable`。用到哪一页才请求哪一页，所以异常在遍历时抛出。

? A failed call throws an unchecked `RopException` from `{{.Package.Java.Package}}.rop`.
: 调用失败时抛出非受检异常 `RopException`，位于 `{{.Package.Java.Package}}.rop` 包。

? Exception
: 异常

? 'Nothing was sent: a check failed, or a value can''t be carried'
: 请求未发出：校验未通过，或某个值无法传输

? No connection, a time-out or a broken connection. `mayHaveRun()` says whether the call may have arrived
: 连接失败、超时或连接中断。`mayHaveRun()` 表示请求是否可能已送达

? Neither a result nor a gateway error, such as a proxy's page. See `getStatus()` and `getBodyStart()`
: 既不是结果也不是网关错误，例如代理返回的页面。见 `getStatus()` 和 `getBodyStart()`

? The gateway's own error. See `getCode()`, `getSubErrors()` and `getSolution()`; `ErrorCodes` names this platform's codes
: 网关返回的错误。见 `getCode()`、`getSubErrors()` 和 `getSolution()`；本平台的错误码在 `ErrorCodes` 中

? '`ROP_APP_KEY` and `ROP_APP_SECRET`. Empty ones, and two nulls, are refused'
: '`ROP_APP_KEY` 和 `ROP_APP_SECRET`。传入空值或两个 null 会被拒绝'

? the platform's
: 平台默认值

? '30 s for each attempt; for a download, for each read'
: 每次尝试 30 秒；下载时按每次读取计

? '64 MiB; downloads have no cap'
: '64 MiB；下载不限'

? 'on: required fields, ranges, lengths and the session are checked before sending'
: 开启：发送前校验必填字段、取值范围、长度和会话

? none. Each is told of every `Attempt`, and they add up
: 无。可添加多个，各自都会收到每个 `Attempt`

? OkHttp. Pass `new OkHttpTransport(yourClient)` for a proxy or TLS settings, or your own `Transport`
: OkHttp。需要代理或 TLS 设置时传入 `new OkHttpTransport(yourClient)`，也可自行实现 `Transport`

? up to 64 daemon threads, for async calls
: 最多 64 个守护线程，用于异步调用

? 'Each method also takes `CallOptions`, with `credentials`, {{if $params.Session}}`session`, `sessionProvider`, {{end}}`retries`, `header`, `timeout`, {{if $params.Locale}}`locale`, {{end}}`extraParam`{{with .API.Profile.Request.Pack}} (sent inside {{code .}}){{end}}, `onReply` for the raw reply, and `cancellation`. For a method that this SDK lacks:'
: 每个方法还可传入 `CallOptions`，支持 `credentials`、{{if $params.Session}}`session`、`sessionProvider`、{{end}}`retries`、`header`、`timeout`、{{if $params.Locale}}`locale`、{{end}}`extraParam`{{with .API.Profile.Request.Pack}}（放入 {{code .}}）{{end}}、`onReply`（获取原始响应）和 `cancellation`。调用 SDK 未收录的方法：

? Every call has the same URL.{{end}}
: 所有调用的 URL 都相同。{{end}}

? '`withOptions` makes a cheap copy that shares the client''s connections.'
: '`withOptions` 创建轻量副本，与原客户端共用连接。'

? Credentials are asked for at the start of each call.{{if $session}} A session is asked for when a method first needs one{{if .API.Profile.Codes.Session}}, and once more whenever the gateway says that it is gone, however many calls are waiting; they are then sent again{{end}}.{{end}} Async calls use the same providers.
: 每次调用开始时获取凭证。{{if $session}}会话在首次有方法需要时获取{{if .API.Profile.Codes.Session}}；每当网关报告会话失效就再获取一次，无论有多少调用在等待都只获取一次，随后重发这些调用{{end}}。{{end}}异步调用使用同样的提供函数。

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

? There are no fields.
: 没有字段。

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
