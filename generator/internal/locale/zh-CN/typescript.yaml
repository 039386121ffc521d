? 'It runs on Node.js 20 or later, by `import` or `require`, and on [Deno, Next.js and edge runtimes](#runtimes). Bundlers get ES modules. Its one dependency is `@rgrove/parse-xml` {{.Own.ParserVersion}} or later.'
: '支持 Node.js 20 及以上（`import` 和 `require` 均可），以及 [Deno、Next.js 和边缘运行时](#运行时)。打包工具会使用 ES 模块。唯一的依赖是 `@rgrove/parse-xml` {{.Own.ParserVersion}} 或更高版本。'

? '**The app secret doesn''t belong in a browser or a mobile app**, where any user can read it. Call the platform from your server.'
: '**不要把应用密钥放进浏览器或移动应用**，任何用户都能从中读到它。请从你的服务端调用平台。'

? 'The app secret is your RSA private key: the text of a PKCS #1 or #8 key with no passphrase, as PEM or bare base64. Give the platform only the public key.'
: '应用密钥是你的 RSA 私钥，即不带口令的 PKCS #1 或 #8 密钥文本，PEM 或纯 base64 均可。只把公钥交给平台。'

? This is [example.mjs](example.mjs). In the source folder, `npm install && npm run build && node example.mjs` runs it, and `npm pack` makes the package.
: 以上代码即 [example.mjs](example.mjs)。在源码目录下，用 `npm install && npm run build && node example.mjs` 运行，用 `npm pack` 打包。

? In the spec
: API 类型

? In code
: 代码中的类型

? '64-bit integer'
: '64 位整数'

? '`bigint`. A request also takes a `number`, but not one beyond `Number.MAX_SAFE_INTEGER`'
: '`bigint`。请求中也可传 `number`，但超出 `Number.MAX_SAFE_INTEGER` 会被拒绝'

? a string of its digits, such as `"19.90"`
: 数字字符串，如 `"19.90"`

? '`Date`, sent in the platform''s time zone'
: '`Date`，按平台时区发送'

? a string such as `"2026-01-02"`
: 字符串，如 `"2026-01-02"`

? Bytes
: 字节

? a string or integer. The known values have constants, and any other is kept
: 字符串或整数。已知的值有常量，其他值原样保留

? '`Name` in a result, where any field may be missing; `Name.Input` in a request, where an unknown property is an error'
: 结果中为 `Name`，任何字段都可能缺失；请求中为 `Name.Input`，未知属性会被拒绝

? '`JsonValue`. A number whose digits a `number` would change is a `JsonNumber`'
: '`JsonValue`。用 `number` 表示会失真的数字为 `JsonNumber`'

? '`{ path }`, `{ content, type }`, a `File` or a stream. A stream is read into memory before the time-out starts, so give a large file by `path`. The `type`, such as `"png"`, defaults to the extension of the path or `name`'
: '`{ path }`、`{ content, type }`、`File` 或流。流会在超时计时开始前整个读入内存，所以大文件请用 `path`。`type`（如 `"png"`）默认取路径或 `name` 的扩展名'

? '`Download`: use `saveTo(path)`, `bytes()`, `for await` or `cancel()`'
: '`Download`：使用 `saveTo(path)`、`bytes()`、`for await` 或 `cancel()`'

? '`JSON.stringify` works on a result, and on any object, list, map or bytes inside one. So does Express''s `res.json`. **The JSON has the platform''s own names**, such as `user_id` for `userId`. A 64-bit integer is a string of digits, bytes are base64, a time is RFC 3339, and passwords are included.'
: 结果及其中的对象、列表、映射和字节都可直接传给 `JSON.stringify` 或 Express 的 `res.json`。**JSON 使用报文字段名**，例如 `userId` 写成 `user_id`。64 位整数为数字字符串，字节为 base64，时间为 RFC 3339，密码也包含在内。

? Use
: 做法

? send JSON as a request
: 把 JSON 作为请求发送

? pass the parsed JSON, with the platform's names or the property names. Keys that could be either are taken as property names. The TypeScript types list only the property names
: 解析后直接传入，报文字段名或属性名均可；两者都说得通时按属性名处理。类型定义中只有属性名

? get a typed result back
: 还原带类型的结果

? '`resultFromJson("{{.Own.Call.Accessor}}", "{{.Own.Call.Name}}", text)`. Given the name of a method that loops over pages, it reads one item'
: '`resultFromJson("{{.Own.Call.Accessor}}", "{{.Own.Call.Name}}", text)`。传入分页配套方法的名称则读取单条数据'

? write a request, a copy or a lone `bigint`
: 序列化请求、副本或单独的 `bigint`

? keep a `JsonNumber` a number
: 让 `JsonNumber` 保持为数字

? '`toJson` and `parseJson`, since `JSON.stringify` puts its digits in quotes and `JSON.parse` rounds'
: 用 `toJson` 和 `parseJson`，因为 `JSON.stringify` 会给数字加引号，`JSON.parse` 会丢失精度

? 'A result''s `toJSON` is hidden, so a copy by `{ ...result }` or `structuredClone` lacks it: `JSON.stringify` then writes property names, and throws on a `bigint`. `toJson` writes such a copy with property names, and every `bigint` as a string.'
: 结果的 `toJSON` 不可枚举，所以用 `{ ...result }` 或 `structuredClone` 得到的副本没有它：此时 `JSON.stringify` 会写出属性名，遇到 `bigint` 则抛出异常。`toJson` 会按属性名写出这样的副本，并把每个 `bigint` 写成字符串。

? A method that returns pages has a second form, ending in `All`, that yields the items of every page. It fetches each page only when it is needed. `break` stops it.
: 分页方法都有一个以 `All` 结尾的配套方法，逐条产出全部数据，用到哪一页才请求哪一页。用 `break` 即可停止。

? 'or any object with info and warn: a line for each attempt'
: 或任何带 info 和 warn 方法的对象；每次尝试记录一行

? 'asked once for each app key{{if .API.Profile.Codes.Session}}, and again when its session ends{{end}}'
: '每个应用键只调用一次{{if .API.Profile.Codes.Session}}，其会话失效后再调用{{end}}'

? A copy of a client is cheap, takes any of a client's options and shares its connections. The client calls `credentialsProvider` at the start of each call, so use it for keys that rotate or that depend on the tenant. A provider runs in the `AsyncLocalStorage` context of the call that needs it, and a call waits for it no longer than its own `timeoutMs`.
: 副本开销很小，接受客户端的任何选项，并共用连接。每次调用开始时都会调用 `credentialsProvider`，便于轮换密钥或取得当前租户的密钥。提供函数在发起请求的那次调用的 `AsyncLocalStorage` 上下文中运行，每次调用按自己的 `timeoutMs` 等待它。

? A session belongs to one app key, and is never sent with another. The client keeps a provider's sessions for the last 1,024 keys. A call or copy with its own credentials doesn't use the client's session provider. That provider may call methods that need no session. If it hangs, the client calls it again once `timeoutMs` has passed.
: 会话只属于一个应用键，绝不会随其他应用键发送。提供函数给出的会话按最近使用的 1,024 个应用键保存。自带凭证的调用或副本不使用原客户端的会话提供函数。该函数中可以调用不需要会话的方法。如果它一直不返回，超过 `timeoutMs` 后会被重新调用。

? 'Node''s `fetch` ignores `HTTPS_PROXY` by default. To use a proxy, `npm install undici@6`:'
: Node 的 `fetch` 默认忽略 `HTTPS_PROXY`。要使用代理，请先 `npm install undici@6`：

? '`error.rateLimited` tells a rate limit from other errors, and `error.retryAfterMs` is the wait that the gateway asked for.'
: '`error.rateLimited` 表示是否被限流，`error.retryAfterMs` 是网关要求的等待时间。'

? A plain object can stand in for a client or a service. Errors have constructors, and `downloadOf("content")` makes a download.
: 普通对象即可充当客户端或服务的替身。各错误类都有构造函数，下载用 `downloadOf("content")` 构造。

? Each of these extends `RopError`.
: 以下错误都继承自 `RopError`。

? Has
: 属性

? the reply is neither a result nor an error, such as a proxy's page
: 响应既不是结果也不是错误，例如代理返回的页面

? the gateway answered with an error
: 网关返回了错误

? '`ErrorCode` has this platform''s codes: `error.code === ErrorCode.InvalidSession`. A constant that the platform has no code for matches nothing.'
: 本平台的错误码在 `ErrorCode` 中：`error.code === ErrorCode.InvalidSession`。平台没有对应错误码的常量不匹配任何错误。

? '`new Client(options)` takes the options in the Client column. Each method takes those in the Call column, after its request.'
: 客户端选项传给 `new Client(options)`，调用选项跟在请求之后传给各方法。

? Client
: 客户端

? Call
: 调用

? Default or meaning
: 默认值或含义

? 'yes'
: 是

? '`ROP_APP_KEY`, `ROP_APP_SECRET`. `undefined` means not given, so pass a tenant''s missing key as `""`, which is refused'
: '`ROP_APP_KEY`、`ROP_APP_SECRET`。`undefined` 表示未传，所以租户缺少应用键时请传 `""`，这样会被拒绝'

? no session
: 无会话

? '30,000 for each attempt, or for each wait of a download. Node''s own `fetch` gives up after five silent minutes'
: 每次尝试 30,000；下载时按每次等待计。Node 自带的 `fetch` 在五分钟没有数据后会放弃

? a function, which may be async, in place of `appKey` and `appSecret`
: 函数（可以是异步的），代替 `appKey` 和 `appSecret`

? the same, in place of `session`
: 同上，代替 `session`

? HTTP headers, which are not signed. A call's are added to the client's
: HTTP 请求头，可叠加，不参与签名

? the platform's; `"json"` or `"xml"`
: 平台默认值；`"json"` 或 `"xml"`

? '`false` leaves required fields, ranges, lengths and the session for the gateway to check'
: 设为 `false` 时，必填字段、取值范围、长度和会话都交给网关校验

? your own, say for a proxy. It gets each body as a stream, and must not resend a call
: 自定义实现，例如用于代理。请求体以流的形式传入，不得自行重发请求

? given a line for each attempt
: 每次尝试记录一行

? called after each attempt, for metrics and traces. The client's, the copy's and the call's are all called
: 每次尝试都会通知它，用于指标和链路追踪。客户端、副本和调用上的回调叠加生效

? an `AbortSignal`; the call rejects with its reason
: '`AbortSignal`；中止后调用以其原因失败'

? parameters that the spec lacks, sent and signed{{with .API.Profile.Request.Pack}} inside {{code .}}{{end}}
: 接口定义之外的参数，会发送并签名{{with .API.Profile.Request.Pack}}，放入 {{code .}}{{end}}

? given the status, headers and body as they came
: 接收原始的状态码、响应头和响应体

? '`client.call({ method: "some.method", params: { id: 1 } })` calls a method that this package lacks.'
: '用 `client.call({ method: "some.method", params: { id: 1 } })` 可调用 SDK 未收录的方法。'

? A client of %s. One can serve any number of calls at once.
: '“%s”的客户端。一个实例可同时发起任意多个调用。'

? 'Use it on a server only: in a browser, any visitor could read the app secret.'
: 仅限服务端使用：在浏览器中，任何访客都能读到应用密钥。

? Each group's code is loaded on its first use.
: 各分组的代码在首次使用时加载。

? Returns a cheap copy with other options, say for one tenant. It shares the connections.
: 返回使用其他选项的轻量副本，例如供某个租户使用。副本共用连接。

? Calls a method that this package lacks, and returns its reply as a free-form value.
: 调用 SDK 未收录的方法，以通用值返回响应。

? Reads back the JSON of a method's result or, given a paging method, of one of its items.
: 从 JSON 还原方法的结果；若传入分页配套方法，则还原其中一条数据。

? The gateway may use other values too.
: 网关也可能使用其他值。

? a type of this call requires a value of its own type, so no example is complete.
: 本调用中有类型要求包含其自身类型的值，无法给出完整示例。

? The client reads ROP_APP_KEY, ROP_APP_SECRET and ROP_URL.
: 客户端读取 ROP_APP_KEY、ROP_APP_SECRET 和 ROP_URL。

? import and require share one copy of the code, so that instanceof holds across the two.
: import 和 require 共用同一份代码，因此 instanceof 在两者之间都成立。

? Calls %s, version %s.
: 调用 %s，版本 %s。

? Yields the items of every page of %s, calling for each page when it is needed.
: 逐条产出 %s 所有分页的数据，按需请求每一页。

? Ask for no more of the client than you use, and a fake needs no more.
: 只依赖客户端中用到的部分，替身也就只需实现这些。

? The parameters of %s.
: '%s 的参数。'

? A decimal, such as "19.90".
: 十进制数，如 "19.90"。

? A day, such as "2026-01-02".
: 日期，如 "2026-01-02"。

? To
: 目的

? 'A result is plain data, so **its JSON has property names**, such as `userId`. `JSON.stringify` throws on a `bigint`. `toJson` writes one as a string of digits, and bytes as base64. A time is RFC 3339, and passwords are included.'
: '结果是普通数据，因此**其 JSON 使用属性名**，例如 `userId`。`JSON.stringify` 遇到 `bigint` 会抛出异常。`toJson` 会把它写成数字字符串，把字节写成 base64。时间为 RFC 3339，密码也包含在内。'

? The loop throws `UnreadableReplyError` if the gateway repeats a page, or sends fewer items than its total. If the list changes during the loop, page numbers and offsets can skip or repeat items, and the SDK can't detect that.
: 如果网关重复返回某一页，或在达到它给出的总数之前就结束，循环会抛出 `UnreadableReplyError`。若列表在翻页期间发生变化，按页码或偏移量翻页会遗漏或重复数据，SDK 无法察觉。

? 'a session provider that is given the app key'
: '会话提供函数，参数为应用键'

? 'Runtimes'
: '运行时'

? 'Tested on'
: '已测试的运行时'

? 'What differs'
: '差异'

? 'Node.js 20 and 24'
: 'Node.js 20 和 24'

? 'before 20.16, a bundle that is an ES module can''t read or save files by path'
: '在 20.16 之前，打包为 ES 模块后无法按路径读取或保存文件'

? 'Deno 2.9'
: 'Deno 2.9'

? 'Next.js 14'
: 'Next.js 14'

? 'workerd (Cloudflare Workers)'
: 'workerd（Cloudflare Workers）'

? 'edge-runtime 4'
: 'edge-runtime 4'

? 'a POST''s body is sent in chunks with no `Content-Length`, since Deno may send a body of known length twice'
: 'POST 的请求体分块发送，不带 `Content-Length`，因为长度已知的请求体可能被 Deno 发送两次'

? 'calls bypass Next''s caches, which makes a page dynamic. Don''t call under `fetchCache = "force-cache"` or `unstable_cache`, which override that and store the session'
: '调用会绕过 Next 的缓存，页面因此变为动态渲染。不要在 `fetchCache = "force-cache"` 或 `unstable_cache` 之下调用，它们会强制缓存并保存会话'

? 'it reports a refused connection like a broken one, so `mayHaveRun` is true and a write is not retried'
: '连接被拒绝与连接中断的报错相同，因此 `mayHaveRun` 为 true，写操作不会重试'

? 'there are no files or environment variables. A session provider that calls a method needing its session waits out the time-out'
: '没有文件和环境变量。会话提供函数若调用需要该会话的方法，会一直等到超时'

? 'In the ES modules, this file takes the place of loaders.ts, so that bundlers see every import.'
: '在 ES 模块中，本文件取代 loaders.ts，以便打包工具看到所有导入。'

? 'Node loads the CommonJS in dist. Bundlers take the ES modules in dist/esm, which this completes.'
: 'Node 加载 dist 中的 CommonJS。打包工具使用 dist/esm 中的 ES 模块，本脚本完成其构建。'

? 'The gateway''s codes, to compare with `GatewayError.code`. One that starts with `none` is a failure that the gateway has no code for, and matches nothing.'
: '网关的错误码，用于与 `GatewayError.code` 比较。以 `none` 开头的表示网关没有对应的错误码，不匹配任何错误。'

? 'Add this route before express.json() or express.urlencoded(), which would consume the body.'
: '请在 express.json() 或 express.urlencoded() 之前添加此路由，否则请求体会被它们读走。'

? With a standard `Request`, as in Next.js, Deno or a worker, pass `request.url`, `request.headers` and `await request.arrayBuffer()`.
: 使用 Web 标准的 `Request` 时（如 Next.js、Deno 或 Worker），请传入 `request.url`、`request.headers` 和 `await request.arrayBuffer()`。

? 'It also takes `maxAgeMs` and `maxBodyBytes`.'
: '还可以设置 `maxAgeMs` 和 `maxBodyBytes`。'

? 'An event has `type`, `data`, and an `id` and a `time` that may be `null`. Comparing `type` in an `if` or a `switch` narrows `data`, and a misspelt type doesn''t compile. To handle a type that this SDK lacks, compare `String(event.type)`.'
: '事件有 `type`、`data`，以及可能为 `null` 的 `id` 和 `time`。在 `if` 或 `switch` 中比较 `type` 即可收窄 `data` 的类型，拼错的事件类型无法通过编译。要处理本 SDK 未收录的类型，请比较 `String(event.type)`。'

? Set `ROP_PLATFORM_KEY`, or pass `platformKey` to the client, a copy or one call. The key is PEM or bare base64, and an empty or invalid key is an error. A `GatewayError` that is not signed has `unverified` set.
: 设置 `ROP_PLATFORM_KEY`，或把 `platformKey` 传给客户端、副本或单次调用。公钥可以是 PEM 或纯 base64，空的或无效的公钥会被拒绝。未签名的 `GatewayError` 会带有 `unverified` 标记。

? 'An event of a type that this package lacks. Its data is free-form.'
: '本包未收录类型的事件，其数据为自由格式。'

? 'Any of the platform''s events. Comparing its `type` narrows its `data`.'
: '平台的任一事件。比较其 `type` 即可收窄 `data` 的类型。'
