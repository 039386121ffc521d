? The SDK imports its runtime, package `rop`, from `{{.Own.Runtime}}`. Put a clone of ropgen in your workspace with `go work use`, or add it to your `go.mod`.
: SDK 从 `{{.Own.Runtime}}` 导入运行时（`rop` 包）。请克隆 ropgen，用 `go work use` 加入工作区，或写入你的 `go.mod`。

? It needs Go 1.22 or later, and nothing but the standard library. Options, errors and value types are in `{{.Own.Runtime}}`.
: 需要 Go 1.22 或更高版本，只依赖标准库。选项、错误和值类型都在 `{{.Own.Runtime}}` 中。

? This is [example/main.go](example/main.go), which `go run ./example` runs. Make one client and share it between goroutines.
: 以上代码即 [example/main.go](example/main.go)，可用 `go run ./example` 运行。客户端只需创建一个，供各 goroutine 共用。

? A request's required scalars, such as strings and numbers, are plain values, and are sent even when zero. Every other scalar field is a pointer, where `nil` means unset. Set one with `rop.Ptr("text")` or `rop.Ptr[int32](7)`, and read it with `rop.Value(field)`, which gives zero for `nil`. A `nil` request sends no parameters.
: 请求中必填的标量（如字符串和数字）是普通值，零值也会发送。其余标量字段都是指针，`nil` 表示未设置：赋值用 `rop.Ptr("text")` 或 `rop.Ptr[int32](7)`，取值用 `rop.Value(field)`，遇到 `nil` 时返回零值。请求为 `nil` 时不发送参数。

? In the API
: API 类型

? Decimal
: 十进制数

? '`rop.Decimal`, a string of exact digits'
: '`rop.Decimal`，以字符串保存精确数值'

? Time, date
: 时间、日期

? '`time.Time` in any zone, `rop.Date`'
: '`time.Time`（时区不限）、`rop.Date`'

? Password
: 密码

? '`rop.Secret`, a string that `fmt`, `log/slog` and `encoding/json` show as `***`. JSON therefore loses the password, and the SDK won''t send the mask in its place. To keep one, store `string(secret)`'
: '`rop.Secret`，一种字符串，`fmt`、`log/slog` 和 `encoding/json` 都将其输出为 `***`。因此经 JSON 转存后密码会丢失，SDK 也不会把掩码当作密码发送。需要保存时请用 `string(secret)`'

? Enum
: 枚举

? a named type with constants, which holds unknown values too
: 带常量的具名类型，也能保存未知的值

? Free-form value
: 任意值

? '`any`, read as `nil`, `string`, `bool`, `json.Number`, `[]any` or `map[string]any`'
: '`any`，读出为 `nil`、`string`、`bool`、`json.Number`、`[]any` 或 `map[string]any`'

? Upload
: 上传

? '`rop.FileFromPath`, `rop.FileFromBytes` or `rop.FileFromReader`'
: '`rop.FileFromPath`、`rop.FileFromBytes` 或 `rop.FileFromReader`'

? Download
: 下载

? '`*rop.Download`, a reader that you close'
: '`*rop.Download`，可按流读取，用完须关闭'

? Requests and results are plain structs with `json` tags and no methods, so you can embed them. `rop.Sprint(value)` shows the values behind their pointers. `encoding/json` leaves out an empty list or map, and reads a free-form number back as a `float64`, which can lose digits.
: 请求和结果都是只带 `json` 标签、没有方法的普通结构体，可以内嵌。`rop.Sprint(value)` 会打印指针所指的值。`encoding/json` 会省略空列表和空映射，并把任意值中的数字读回为 `float64`，可能丢失精度。

? '`fmt` and `log/slog` show the values of a request or a result, and `encoding/json` writes and reads it with the platform''s own field names. Go before 1.24 writes an unset list or map as `null`. A struct that embeds one of these types inherits its `String` method, and so prints only the embedded part.'
: '`fmt` 和 `log/slog` 会打印请求和结果中的值，`encoding/json` 按报文字段名序列化和反序列化。Go 1.24 之前，未设置的列表或映射会写成 `null`。结构体若内嵌这些类型，会继承其 `String` 方法，打印时只显示内嵌的部分。'

? '**Don''t embed a type that has an `UnmarshalJSON` method**, such as `{{.}}`. The outer struct inherits that method, so `json.Unmarshal` leaves its other fields empty and reports no error. A `MarshalJSON` drops them in the same way. Hold the type in a named field.'
: '**不要内嵌带有 `UnmarshalJSON` 方法的类型**，例如 `{{.}}`。外层结构体会继承该方法，`json.Unmarshal` 不会填充它的其他字段，也不报错。`MarshalJSON` 同样会丢掉这些字段。请用具名字段持有该类型。'

? A method that returns pages has a second form, ending in `All`, that yields the items of every page. It fetches each page only when it is needed.
: 分页方法都有一个以 `All` 结尾的配套方法，逐条产出全部数据，用到哪一页才请求哪一页。

? That needs `go 1.23` or later in your own `go.mod`. With 1.22, call the returned iterator yourself, and pass it a function that returns `false` to stop.
: 这种写法要求你的 `go.mod` 声明 `go 1.23` 或更高版本。在 1.22 上，请直接调用该方法的返回值并传入回调，回调返回 `false` 即停止。

? If the gateway repeats a page, or sends fewer items than its total, the loop ends with a `*rop.UnreadableError`. If the list changes during the loop, page numbers and offsets can skip or repeat items, and the SDK can't detect that.
: 如果网关重复返回某一页，或结束时条数少于它给出的总数，循环会以 `*rop.UnreadableError` 结束。遍历期间列表若有变动，按页码或偏移量分页会漏掉或重复数据，SDK 无法察觉。

? 'The shared runtime''s constants are Rop''s numbers, not this platform''s: don''t use them.'
: 共享运行时的常量是 Rop 的错误码，与本平台不同，请勿使用。

? Log on again. The constants are this platform's numbers.
: 重新登录。这些常量就是本平台的错误码。

? The codes of sub-errors match too.
: 子错误码同样可以匹配。

? Type
: 类型

? Meaning
: 含义

? The SDK found a problem and sent nothing. `Field` names the bad parameter
: SDK 发现问题，请求未发出。`Field` 指出有问题的参数

? No complete reply came. `MayHaveRun` says whether the call could have arrived, and `errors.Is` finds `context.DeadlineExceeded` and `context.Canceled`
: 未收到完整响应。`MayHaveRun` 表示请求是否可能已送达，`errors.Is` 可识别 `context.DeadlineExceeded` 和 `context.Canceled`

? The reply is neither a result nor a gateway error, such as a proxy's page
: 响应既不是结果也不是网关错误，例如代理返回的页面

? The gateway rejected the call, or the service failed
: 网关拒绝了调用，或服务出错

? Give an option to `{{.Own.Qualifier}}.NewClient` for every call, or to a method for that call alone.
: 选项传给 `{{.Own.Qualifier}}.NewClient` 时对所有调用生效，传给方法时只对该次调用生效。

? Option
: 选项

? Default
: 默认值

? '`ROP_APP_KEY` and `ROP_APP_SECRET`'
: '`ROP_APP_KEY` 和 `ROP_APP_SECRET`'

? '`ROP_URL`{{with .API.ServerURL}}, then {{code .}}{{end}}'
: '`ROP_URL`{{with .API.ServerURL}}，其次是 {{code .}}{{end}}'

? none
: 无

? '30 s for each attempt'
: 每次尝试 30 秒

? '64 MiB; downloads have no limit'
: '64 MiB；下载不限'

? required fields, ranges, lengths and the session are checked before sending
: 发送前校验必填字段、取值范围、长度和会话

? no extra parameters
: 无额外参数

? a shared client that honours `HTTPS_PROXY`
: 共享的客户端，遵循 `HTTPS_PROXY`

? no extra headers
: 无额外请求头

? attempts are not reported
: 不上报

? '`rop.WithReply(&reply)`, on a call'
: '`rop.WithReply(&reply)`，用于单次调用'

? the raw status, headers and body are not kept
: 不保留原始状态码、响应头和响应体

? 'To call a method that this SDK lacks:'
: 调用 SDK 未收录的方法：

? '**Providers.** The client calls `readVault` at the start of each call. It calls `logOn` when a method first needs a session, and again when the gateway rejects that session. All waiting calls share one logon. Each is then sent with the new session, unless its own time-out has passed first. `logOn` may use the same client, if it passes on its context.'
: '**提供函数**：客户端在每次调用开始时调用 `readVault`。首次有方法需要会话时调用 `logOn`，会话被网关拒绝后再次调用。所有等待中的调用共用同一次登录，拿到新会话后各自发出；先到超时时间的调用不再发送。`logOn` 内可以使用同一个客户端，但要传入它收到的 context。'

? '**Tenants.** `readVault` gets the call''s context, so it can pick a tenant. The client keeps a session for each of the last 1,024 app keys, and `rop.AppKey(ctx)` tells `logOn` which key needs one. You can also give a call its own `rop.WithCredentials` and `rop.WithSession`. A client''s session is never sent with another app key. All clients share their connections.'
: '**多租户**：`readVault` 会收到调用的 context，可据此选择租户。会话按应用键分别保存，保留最近使用的 1,024 个；`logOn` 用 `rop.AppKey(ctx)` 得知为哪个应用键登录。也可以给单次调用传入 `rop.WithCredentials` 和 `rop.WithSession`：客户端的会话绝不会随其他应用键发出。所有客户端共用连接。'

? '**Rate limits.** `errors.Is(err, rop.ErrRateLimited)` detects a rate limit, and `rop.RetryAfter(err)` says how long to wait. A call fails at once if that wait would pass its context''s deadline.'
: '**限流**：用 `errors.Is(err, rop.ErrRateLimited)` 判断是否被限流，用 `rop.RetryAfter(err)` 获取等待时间。如果等待会超过 context 的截止时间，调用会立即失败。'

? '**Metrics and tracing.** The function that you give to `rop.WithObserver` is called after every attempt. If you pass your own client to `rop.WithHTTPClient`, its transport can name a span with `rop.MethodName(request.Context())`.'
: '**指标与链路追踪**：每次尝试都会通知 `rop.WithObserver` 的回调。在 `rop.WithHTTPClient` 所传客户端的传输层中，可用 `rop.MethodName(request.Context())` 为 span 命名。'

? '**One observer.** Each `rop.WithObserver` or `rop.WithLogger` replaces the one before it, so a call''s replaces the client''s.'
: '**单个观察者**：每个 `rop.WithObserver` 或 `rop.WithLogger` 都会替换前一个，所以单次调用的会替换客户端的。'

? '**Several observers.** Each `rop.WithObserver` or `rop.WithLogger` adds to those before it, and `rop.WithObserver(nil)` removes them.'
: '**多个观察者**：每个 `rop.WithObserver` 或 `rop.WithLogger` 都追加在已有的之后，`rop.WithObserver(nil)` 会将它们移除。'

? Have your code take an interface with the methods that it uses, and give it a fake.
: 让业务代码依赖只含所需方法的接口，测试时传入替身。

? In production, pass client.{{.Names.Group .Showcase.Group}}.
: 生产环境中传入 client.{{.Names.Group .Showcase.Group}}。

? pause stands for your code.
: pause 代表你的业务代码。

? 'The other errors are plain structs too, and a download is `&rop.Download{ReadCloser: io.NopCloser(reader)}`. To keep the real client and fake its replies, give `rop.WithURL` an `httptest` server, or `rop.WithHTTPClient` a transport of your own.'
: '其他错误也都是普通结构体，下载可用 `&rop.Download{ReadCloser: io.NopCloser(reader)}` 构造。若要保留真实客户端而只模拟响应，可让 `rop.WithURL` 指向 `httptest` 服务器，或通过 `rop.WithHTTPClient` 传入自定义传输层。'

? Package %s is the Go SDK of %s. Start with [NewClient].
: Package %s 是“%s”的 Go SDK，入口是 [NewClient]。

? Client calls the gateway. It is safe to share between goroutines, and reuses its connections.
: Client 用于调用网关，可供多个 goroutine 共用，且会复用连接。

? Raw returns the client underneath, which can call a method that this SDK lacks.
: Raw 返回底层客户端，可用它调用 SDK 未收录的方法。

? NewClient returns a client. The app key, secret and URL default to ROP_APP_KEY, ROP_APP_SECRET and ROP_URL.
: NewClient 创建客户端。应用键、应用密钥和 URL 默认取自 ROP_APP_KEY、ROP_APP_SECRET 和 ROP_URL。

? NewClient returns a client. The app key, secret and URL default to ROP_APP_KEY, ROP_APP_SECRET and ROP_URL, and the URL then to the platform's own.
: NewClient 创建客户端。应用键、应用密钥和 URL 默认取自 ROP_APP_KEY、ROP_APP_SECRET 和 ROP_URL；仍没有 URL 时使用平台的默认地址。

? ROP_URL, ROP_APP_KEY and ROP_APP_SECRET
: ROP_URL、ROP_APP_KEY 和 ROP_APP_SECRET

? ROP_URL, ROP_APP_KEY, ROP_APP_SECRET and ROP_SESSION
: ROP_URL、ROP_APP_KEY、ROP_APP_SECRET 和 ROP_SESSION

? This program calls %s. It reads %s.
: 本程序调用 %s，需要环境变量 %s。

? MarshalJSON writes the wire names that a json tag can't hold.
: MarshalJSON 写出 json 标签无法表示的报文字段名。

? UnmarshalJSON reads fields by their wire names, and keeps every digit of a free-form number.
: UnmarshalJSON 按报文字段名读取字段，任意值中的数字不丢精度。

? 'Don''t embed this type: the outer struct would take this method, and its own fields would not be read.'
: 不要内嵌此类型：外层结构体会继承此方法，它自己的字段将不会被读取。

? '%s is for the methods whose settings differ from the gateway''s.'
: '%s 供设置与网关不同的方法使用。'

? '%s holds the methods of Client.%s.'
: '%s 包含 Client.%s 的各个方法。'

? '%s calls %s, version %s.'
: '%s 调用 %s，版本 %s。'

? The caller must close the download.
: 调用方须关闭下载流。

? the platform may withdraw this method.
: 平台可能下线此方法。

? '%s yields the items of every page of %s, and calls for a page only when it is needed.'
: '%s 逐条产出 %s 所有分页的数据，按需请求每一页。'

? An error is the last thing yielded. From Go 1.23, range over it.
: 出错时，错误是最后产出的一项。Go 1.23 起可用 range 遍历。

? '%s holds the parameters of %s.'
: '%s 是 %s 的参数。'

? '%s is what %s answers with.'
: '%s 是 %s 的结果。'

? the platform may withdraw this type.
: 平台可能下线此类型。

? the platform may withdraw this field.
: 平台可能下线此字段。

? A gateway may also use values that have no constant here.
: 网关也可能使用此处没有对应常量的值。

? The known values of %s.
: '%s 的已知取值。'

? In Go
: Go 类型
