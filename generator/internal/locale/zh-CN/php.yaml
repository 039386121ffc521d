? It needs a 64-bit PHP 8.1 or later, with the curl, json{{if .API.UsesRSA}}, openssl{{end}} and xml extensions, and no other package. It can use psr/log 1.0, psr/http-client 1.0 and psr/http-factory 1.0, or later.
: 需要 64 位 PHP 8.1 或更高版本，以及 curl、json{{if .API.UsesRSA}}、openssl{{end}} 和 xml 扩展，不依赖其他包。可搭配 psr/log、psr/http-client 和 psr/http-factory 的 1.0 及以上版本使用。

? This is [examples/example.php](examples/example.php), which `composer install && php examples/example.php` runs in the package's folder.
: 以上代码即 [examples/example.php](examples/example.php)，可在包目录下用 `composer install && php examples/example.php` 运行。

? Pass arguments by name, to methods and to the classes in `{{.Package.PHP.Namespace}}\Model`. Their order may change between releases. Null means unset, in requests and in results.
: 调用方法和构造 `{{.Package.PHP.Namespace}}\Model` 中的类时请使用命名参数，参数顺序在不同版本间可能变化。在请求和结果中，null 都表示未设置。

? a numeric string, such as `'19.90'`
: 数字字符串，如 `'19.90'`

? Time
: 时间

? '`DateTimeImmutable`. In a result, it has the offset that the platform''s zone had at that time'
: '`DateTimeImmutable`。结果带有平台时区在该时刻的偏移量'

? Date
: 日期

? '`DateTimeImmutable`, of which only the day in its own zone counts'
: '`DateTimeImmutable`，只取其自身时区下的日期'

? a string or int. A class in `Model` has constants for the known values
: 字符串或整数。`Model` 中有对应的类，以常量列出已知的值

? Map
: 映射

? an array. PHP turns a key such as `'12'` into an int
: 数组。PHP 会把 `'12'` 这样的键转成整数

? null, bool, int, string, list or `stdClass`, and `Rop\Number` for other numbers. A request may hold floats and keyed arrays too
: null、布尔值、整数、字符串、列表或 `stdClass`，其他数字为 `Rop\Number`。请求中还可以使用浮点数和关联数组

? '`Rop\Upload::fromPath`, `fromString` or `fromStream`'
: '`Rop\Upload::fromPath`、`fromString` 或 `fromStream`'

? '`Rop\Download`: loop over its pieces, or call `saveTo` or `contents`'
: '`Rop\Download`：可分块遍历，或调用 `saveTo`、`contents`'

? A model's `toArray()` and `toJson()` use the platform's own field names, and leave out unset fields. Times are RFC 3339, dates are like `2026-01-02`, bytes are base64, and passwords are included. `fromArray()` and `fromJson()` read that form back. They accept the platform's names or the property names, and throw on any other name.
: 模型的 `toArray()` 和 `toJson()` 使用报文字段名，并省略未设置的字段。时间为 RFC 3339，日期形如 `2026-01-02`，字节为 base64，密码也包含在内。`fromArray()` 和 `fromJson()` 可读回这种形式，接受报文字段名或属性名，拒绝其他名称。

? '`json_encode($model)` writes a model as PHP writes any object: by property names, with unset ones as null. It fails on bytes that aren''t UTF-8, so use `toJson()` for what you will read back.'
: '`json_encode($model)` 按 PHP 处理普通对象的方式输出模型：使用属性名，未设置的属性为 null。遇到非 UTF-8 的字节会失败，需要读回的数据请用 `toJson()`。'

? '`json_encode($model)` writes the same form, but a `Rop\Number` becomes a string.'
: '`json_encode($model)` 输出同样的形式，只是 `Rop\Number` 会变成字符串。'

? Wherever a method or a model takes a model, you can pass such an array instead. For a time or a date, you can pass any `DateTimeInterface`.
: 方法或模型的参数中，可以用这样的数组代替模型；时间和日期可以传任意 `DateTimeInterface`。

? A method that returns pages has a second form, ending in `All`, that returns a `Generator` of the items of every page. It fetches each page only when it is needed, so an exception comes from the loop.
: 分页方法都有一个以 `All` 结尾的配套方法，返回产出全部数据的 `Generator`。用到哪一页才请求哪一页，所以异常在遍历时抛出。

? If the gateway repeats a page, or sends fewer items than its total, the loop throws `Rop\UnreadableReplyException`. If the list changes during the loop, page numbers and offsets can skip or repeat items, and the SDK can't detect that.
: 若网关重复返回某一页，或结束时数量少于它给出的总数，遍历会抛出 `Rop\UnreadableReplyException`。列表在遍历期间发生变化时，按页码或偏移量分页会漏掉或重复数据，SDK 无法察觉。

? Every failure of a call is a `Rop\RopException`.
: 调用失败时一律抛出 `Rop\RopException`。

? Class
: 类

? No connection, a time-out or a broken connection. See `mayHaveRun`
: 连接失败、超时或连接中断。见 `mayHaveRun`

? Neither a result nor a gateway error. See `status` and `excerpt`
: 既不是结果也不是网关错误。见 `status` 和 `excerpt`

? See `errorCode`, `errorMessage`, `solution`, `subErrors`, `requestId` and `body()`. `Rop\ErrorCode` has this platform's codes
: 见 `errorCode`、`errorMessage`、`solution`、`subErrors`、`requestId` 和 `body()`。本平台的错误码在 `Rop\ErrorCode` 中

? '`isCancelled` returned true'
: '`isCancelled` 返回了 true'

? Argument of `Client`
: '`Client` 的参数'

? '`ROP_APP_KEY`, `ROP_APP_SECRET`. If you pass only one, and the environment has a different value for it, the other is not taken from there. Null means not given, so pass a tenant''s missing key as `''''` to get an error{{if eq .API.Profile.Digest "rsa-sha256"}}. The secret is your RSA private key: PKCS #1 or #8 with no passphrase, as PEM or bare base64{{end}}'
: '`ROP_APP_KEY`、`ROP_APP_SECRET`；若只传入其中一项，且与环境变量中的值不同，则另一项也不取自环境变量。null 表示未传，所以租户缺少应用键时请传 `''''`，这样会被拒绝{{if eq .API.Profile.Digest "rsa-sha256"}}。应用密钥是你的 RSA 私钥：不带口令的 PKCS #1 或 #8，PEM 或纯 base64 均可{{end}}'

? '30 seconds for each attempt, or in a download for each wait'
: 每次尝试 30 秒；下载时按每次等待计

? '64 MiB. Lower it if `memory_limit` can''t hold a few times that'
: '64 MiB。若 `memory_limit` 不足此值的数倍，请调低'

? 'true: required values, limits and the session are checked before sending'
: true：发送前校验必填值、取值限制和会话

? none. A closure that is given a `Rop\Attempt` after each attempt
: 无。闭包，每次尝试后收到一个 `Rop\Attempt`

? none. A PSR-3 logger, which gets a record of each attempt with no parameter in it
: 无。PSR-3 日志器，每次尝试记录一条，不含参数

? none. More HTTP headers by name, which are not signed
: 无。按名称指定的额外 HTTP 请求头，不参与签名

? none. A closure that returns `[$appKey, $secret]` at the start of each call
: 无。闭包，在每次调用开始时返回 `[$appKey, $secret]`

? none. A closure that returns a session
: 无。返回会话的闭包

? '`new Rop\CurlTransport()`, which takes curl options such as `[CURLOPT_PROXY => $proxy]`'
: '`new Rop\CurlTransport()`，可传入 curl 选项，如 `[CURLOPT_PROXY => $proxy]`'

? 'Each method takes `options: new Rop\CallOptions(...)`, with `appKey` and `secret`, {{if .API.Profile.Params.Session}}`session`, the providers{{else}}`credentialsProvider`{{end}}, `timeout`, `retries`, {{if .API.Profile.Params.Locale}}`locale`, {{end}}`headers`, a further `observer`, `extra` parameters{{with .API.Profile.Request.Pack}} for {{code .}}{{end}}, an `onReply` closure that is given the raw reply, and an `isCancelled` closure that is polled during the call.'
: '每个方法都可传入 `options: new Rop\CallOptions(...)`，支持 `appKey` 和 `secret`、{{if .API.Profile.Params.Session}}`session`、各提供函数{{else}}`credentialsProvider`{{end}}、`timeout`、`retries`、{{if .API.Profile.Params.Locale}}`locale`、{{end}}`headers`、追加的 `observer`、额外参数 `extra`{{with .API.Profile.Request.Pack}}（放入 {{code .}}）{{end}}、接收原始响应的闭包 `onReply`，以及调用期间被轮询的闭包 `isCancelled`。'

? '`$client->call(''some.method'', [''name'' => ''value''])` calls a method that this SDK lacks.'
: 用 `$client->call('some.method', ['name' => 'value'])` 可调用 SDK 未收录的方法。

? '`new Rop\Psr18Transport($httpClient, $requestFactory, $streamFactory)` sends calls through a PSR-18 client. Set the time-out on that client, and don''t let it retry, cache or follow redirects.'
: '`new Rop\Psr18Transport($httpClient, $requestFactory, $streamFactory)` 通过 PSR-18 客户端发送请求。请在该客户端上设置超时，并关闭它的重试、缓存和重定向。'

? 'A client and its copies may be used on both sides of `pcntl_fork`: each process opens its own connections, and a child''s exit leaves its parent''s open. Finish a download before you fork, since a child can''t read it and may cut it off by exiting. A PSR-18 client, a `CURLOPT_SHARE` and the stream of an upload are yours: make them anew in each process.'
: 客户端及其副本在 `pcntl_fork` 后的父子进程中都能使用：各进程各自建立连接，子进程退出不会关闭父进程的连接。请在 fork 前完成下载，因为子进程无法读取它，退出时还可能将其中断。PSR-18 客户端、`CURLOPT_SHARE` 和上传用的流由你管理，请在每个进程中重新创建。

? Make one client, and a cheap copy for each tenant. A copy shares its connections, and keeps the settings that it isn't given.{{if .API.Profile.Params.Session}} A fixed `session` is sent only with the app key that it was given with. With a `credentialsProvider`, that is the first key that the provider returns.{{end}}
: 创建一个客户端，再为每个租户创建轻量副本。副本共用连接，未指定的设置沿用原值。{{if .API.Profile.Params.Session}}固定的 `session` 只随与它一同给出的应用键发送；与 `credentialsProvider` 同用时，只随第一个应用键发送。{{end}}

? The client calls the session provider when a method first needs a session for an app key, and keeps the sessions of the last 1,024 keys.{{if .API.Profile.Codes.Session}} When the gateway says that the session has expired, the client calls the provider again, and then resends the call once. The provider is given the expired session, so that it can drop it from a cache.{{end}} A provider may call methods that need no session. Processes and fibers don't wait for each other's provider, so take a lock in it if logging on twice would do harm. PHP can't interrupt a provider, so give it a time-out of its own.
: 某个应用键首次有方法需要会话时，会调用提供函数，并为最近用过的 1024 个应用键保留结果。{{if .API.Profile.Codes.Session}}网关报告会话失效后会再次调用它，并传入失效的会话以便清除缓存，然后重发一次请求。{{end}}提供函数内可以调用不需要会话的方法。不同进程和纤程的提供函数互不等待，若重复登录有副作用，请在其中加锁。PHP 无法中断提供函数，请为它自行设置超时。

? An exception's `isRateLimited()` tells a rate limit from other failures, and `retryAfter()` has the seconds to wait, or null.
: 异常的 `isRateLimited()` 表示是否被限流，`retryAfter()` 返回需等待的秒数或 null。

? For tracing, `Rop\Psr18Transport::methodOf($request)` gives a PSR-18 client's middleware the method's name. A `Rop\Transport` of your own has it in `$request->method`, and must send `$request->headers` and `$request->userAgent`.
: 做链路追踪时，PSR-18 客户端的中间件可用 `Rop\Psr18Transport::methodOf($request)` 获取方法名。自定义的 `Rop\Transport` 可从 `$request->method` 获取，且必须发送 `$request->headers` 和 `$request->userAgent`。

? The client and the services can be mocked, and a group is a property that a test may set. Make results with `new` or `fromArray()`, and a download with `Rop\Download::fromString()`.
: 客户端和各服务都可以模拟，每个分组是一个属性，测试中可直接赋值。结果用 `new` 或 `fromArray()` 构造，下载用 `Rop\Download::fromString()` 构造。

? The client for {{.Title}}.
: '“{{.Title}}”的客户端。'

? Defaults to ROP_APP_KEY, unless ROP_APP_SECRET differs from $secret.
: 默认取 ROP_APP_KEY，除非 ROP_APP_SECRET 与 $secret 不同。

? Your RSA private key.
: 你的 RSA 私钥。

? Defaults to ROP_APP_SECRET, unless ROP_APP_KEY differs from $appKey.
: 默认取 ROP_APP_SECRET，除非 ROP_APP_KEY 与 $appKey 不同。

? Defaults to ROP_URL, and then to the platform's own.
: 默认取 ROP_URL，其次是平台的默认地址。

? The session of calls that are given none. It is never sent with another app key.
: 调用未指定会话时使用的会话，不会随其他应用键发送。

? Seconds allowed for each attempt.
: 每次尝试的超时秒数。

? How often a call is tried again, where that is safe.
: 在可安全重试时的重试次数。

? Whether to check required values, limits and the session before sending.
: 是否在发送前校验必填值、取值限制和会话。

? Is told of each attempt.
: 每次尝试都会通知它。

? Are sent with every call, and not signed.
: 随每次调用发送，不参与签名。

? Gives each call its app key and secret.
: 为每次调用提供应用键和应用密钥。

? Is given the expired session, if any, and the app key, and returns a session for that key.
: 接收已失效的会话（如有）和应用键，返回该应用键的会话。

? Gets a record of each attempt.
: 每次尝试记录一条日志。

? if a setting is invalid
: 设置无效时

? Reading a property that has been unset calls __get, so a group's code is loaded only when it is used.
: 读取已被 unset 的属性会触发 __get，因此各分组的代码用到时才加载。

? Returns a copy whose calls all have these options. It shares this client's connections.
: 返回副本，其调用都带有这些选项。副本与本客户端共用连接。

? A test's fake stays.
: 测试替身保持不变。

? Calls a method that this SDK lacks, and returns the result as a free-form value.
: 调用 SDK 未收录的方法，以通用值返回结果。

? Free-form values and uploads, by wire name.
: 通用值和上传文件，以报文字段名为键。

? The parameters to leave out of the signature.
: 不参与签名的参数。

? Whether a POST is safe to retry.
: 该 POST 请求是否可安全重试。

? Only the day counts.
: 只取日期部分。

? Raw bytes.
: 原始字节。

? These are the known values. The gateway may send and accept others.
: 以下是已知的值，网关也可能返回或接受其他值。

? The key, secret and URL come from ROP_APP_KEY, ROP_APP_SECRET and ROP_URL.
: 应用键、应用密钥和 URL 取自 ROP_APP_KEY、ROP_APP_SECRET 和 ROP_URL。

? Pass arguments by name, since their order changes when a field is added. Null means unset.
: 请使用命名参数，新增字段会改变参数顺序。null 表示未设置。

? Calls {{.Title}}.
: 调用 {{.Title}}。

? Yields the items of every page of {{.Of.Name}}(), and calls for a page only when it is needed.
: 逐条产出 {{.Of.Name}}() 所有分页的数据，按需请求每一页。

? while it is read
: 遍历时抛出

? Deprecated.
: 已弃用。

? Your own code goes here, and is given $client.
: 在这里调用你的业务代码，并传入 $client。

? In PHP
: PHP 类型

? The settings of the methods that differ from the client's.
: 设置与客户端不同的方法所用的设置。

? Required, but may be null.
: 必填，但可以为 null。

? 'Something that happened on the platform. A sender may deliver the same event more than once.'
: '平台上发生的事件。发送方可能多次投递同一事件。'

? 'Narrow the event with instanceof to know the type of this.'
: '用 instanceof 收窄事件的类型后，即可知道它的类型。'

? 'The id and the time are null unless the sender gives them.'
: '发送方未提供时，id 和 time 为 null。'

? 'A rightly signed event of a type that this SDK lacks. Its data is a free-form value.'
: '签名正确但本 SDK 未收录其类型的事件，数据为通用值。'

? 'Verifies and reads the platform''s notifications. It needs no client and no network.'
: '验证并读取平台的消息通知，不需要客户端，也不访问网络。'

? 'Is not needed, since the platform signs with RSA.'
: '平台使用 RSA 签名，因此不需要。'

? 'Is not needed, since the platform signs with the secret.'
: '平台使用应用密钥签名，因此不需要。'

? 'The platform''s RSA public key. Defaults to ROP_PLATFORM_KEY.'
: '平台的 RSA 公钥，默认取自 ROP_PLATFORM_KEY。'

? 'Seconds after which an event is refused. A sender''s retries keep their time, and may go on for a day.'
: '超过这么多秒的事件会被拒绝。发送方重试时沿用原来的时间，且重试可能持续一天。'

? 'Verifies a notification and returns its events.'
: '验证消息通知并返回其中的事件。'

? 'The URL with its query, exactly as it came.'
: '收到的原始 URL，包含查询串。'

? 'The raw body, and not what was parsed from it.'
: '原始请求体，而不是解析后的结果。'

? 'if it must not be acted on, or acknowledged'
: '不应处理也不应确认该通知时抛出'

? 'Returns the answer to a notification with these events. Send it only once they are safely stored or handled.'
: '返回对含有这些事件的通知的应答。请在妥善保存或处理事件之后再发送。'

? 'To try it, save it as `notifications.php` and run `php -S 127.0.0.1:8080 notifications.php`.'
: '把它保存为 `notifications.php`，运行 `php -S 127.0.0.1:8080 notifications.php` 即可试用。'

? 'The URL is signed, so set `PUBLIC_ORIGIN` to the scheme and host that the platform calls, such as `https://shop.example.com`.'
: 'URL 参与签名，因此请把 `PUBLIC_ORIGIN` 设为平台所调用的协议和主机，如 `https://shop.example.com`。'

? 'The signature is in the header `Authorization`, which Apache passes to PHP-FPM only under `CGIPassAuth On`.'
: '签名位于请求头 `Authorization` 中，Apache 只有在设置 `CGIPassAuth On` 后才会把它传给 PHP-FPM。'

? 'The constructor takes `appKey` and the platform''s `publicKey`, which default to `ROP_APP_KEY` and `ROP_PLATFORM_KEY`.'
: '构造函数接受 `appKey` 和平台的 `publicKey`，默认取自 `ROP_APP_KEY` 和 `ROP_PLATFORM_KEY`。'

? 'The constructor takes `appKey` and `secret`, which default to `ROP_APP_KEY` and `ROP_APP_SECRET`.'
: '构造函数接受 `appKey` 和 `secret`，默认取自 `ROP_APP_KEY` 和 `ROP_APP_SECRET`。'

? It also takes `maxAge` in seconds, and `maxBodyBytes`. A rejected notification throws `Rop\WebhookException`, which is a `Rop\RopException`.
: 还可以设置 `maxAge`（秒）和 `maxBodyBytes`。拒绝时抛出 `Rop\WebhookException`，它继承自 `Rop\RopException`。

? An event has `type`, `data`, and an `id` and a `time` that may be null. Each type of event has its own class in `Event`, so use `instanceof` to get typed data. Any other type is an `Event\{{.Names.Webhooks.Unknown}}`.
: 事件有 `type`、`data`，以及可能为 null 的 `id` 和 `time`。每种事件在 `Event` 中各有一个类，可用 `instanceof` 收窄类型。其他类型的事件是 `Event\{{.Names.Webhooks.Unknown}}`。

? 'In Symfony or Laravel, pass the request''s `getRequestUri()`, `headers->all()` and `getContent()`, and exempt the route from CSRF checks. Never use `$_POST` or `$_GET`, where PHP has changed the names.'
: '在 Symfony 或 Laravel 中，请传入请求的 `getRequestUri()`、`headers->all()` 和 `getContent()`，并让该路由免于 CSRF 检查。不要使用 `$_POST` 或 `$_GET`，其中的名称已被 PHP 改写。'

? Set `ROP_PLATFORM_KEY`, or pass `platformKey` to `Client` or to `Rop\CallOptions`. The key is PEM or bare base64, and an empty key is an error. A `Rop\GatewayException` that is not signed has `unverified` set.
: 设置 `ROP_PLATFORM_KEY`，或把 `platformKey` 传给 `Client` 或 `Rop\CallOptions`。公钥可以是 PEM 或纯 base64，空值会被拒绝。没有签名的 `Rop\GatewayException` 的 `unverified` 为真。
