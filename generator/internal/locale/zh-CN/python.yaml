? It needs at least Python 3.10, httpx 0.28, anyio 4{{if .API.UsesRSA}}, cryptography 42{{end}} and, before Python 3.13, typing-extensions 4.9.
: 需要 Python 3.10、httpx 0.28、anyio 4{{if .API.UsesRSA}}、cryptography 42{{end}}，Python 3.13 之前还需要 typing-extensions 4.9；以上均为最低版本。

? This is [examples/example.py](examples/example.py).
: 以上代码即 [examples/example.py](examples/example.py)。

? 'The secret is your RSA private key: the text of a PKCS #1 or #8 key with no passphrase, as PEM or bare base64. Give the platform only the public key. A key is loaded on its first call, which is slower than the rest.'
: '应用密钥是你的 RSA 私钥，即不带口令的 PKCS #1 或 #8 密钥文本，PEM 或纯 base64 均可。只把公钥交给平台。私钥在首次调用时加载，所以首次调用较慢。'

? 'Make one client and share it: it is safe between threads, and reuses its connections. A forked process, such as a worker of gunicorn or Celery, gets connections of its own.'
: 客户端创建一个共用即可：线程安全，且会复用连接。fork 出的进程（如 gunicorn 或 Celery 的工作进程）会建立自己的连接。

? '`AsyncClient` has the same methods, and a call is cancelled with its task. Each event loop gets its own connections, which close as `asyncio.run` ends. A forked process must start a loop of its own.'
: '`AsyncClient` 有同样的方法，取消任务即取消调用。每个事件循环各有自己的连接，在 `asyncio.run` 结束时关闭。fork 出的进程必须启动自己的事件循环。'

? In Python
: Python 类型

? Object
: 对象

? a dataclass in `{{.Package.Python.Package}}.types`. A field that is unset, or that a reply lacks, is `None`. You can also pass a dict of the same fields, whose type is the class's name plus `Dict`
: '`{{.Package.Python.Package}}.types` 中的 dataclass。未设置或响应中缺失的字段为 `None`。参数也可以是字段相同的字典，其类型名为类名加 `Dict`'

? a class in `{{.Package.Python.Package}}.types`. It keeps values that it doesn't know, and `is_known` tells them apart
: '`{{.Package.Python.Package}}.types` 中的类。未知的值也会保留，可用 `is_known` 区分'

? '`Decimal`. An argument may be a string, as in `"19.90"`'
: '`Decimal`。参数也可以是字符串，如 `"19.90"`'

? a `datetime` with a time zone. A naive one raises an error
: 带时区的 `datetime`，不带时区的会被拒绝

? dicts, lists and scalars. A number comes as an `int` or a `Decimal`
: 字典、列表和标量。数字读出为 `int` 或 `Decimal`

? a path, a binary file object, or `Upload(content, name=..., type=...)`, which also takes bytes
: 路径、二进制文件对象，或 `Upload(content, name=..., type=...)`（也接受字节串）

? a `Download` to iterate over, `read()` or `save(path)`, in a `with` block. An `AsyncDownload` has the async forms
: '`Download`，在 `with` 块中迭代、`read()` 或 `save(path)`。`AsyncDownload` 提供对应的异步形式'

? A parameter named like a Python keyword or an option of a call ends in an underscore, as in `from_`. If the platform uses a name that the SDK would add, such as `with_options` or the name of an object's method or typed dict, the SDK's own name gains the underscore.
: 与 Python 关键字或调用选项同名的参数以下划线结尾，如 `from_`。对象的方法、`with_options` 和 TypedDict 的名称若已被平台占用，同样会加下划线。

? 'An object''s `to_dict()` gives data for `json.dumps`, and its class''s `from_dict(data)` reads that back, or raises a `ValueError` that names the field. The keys are the platform''s own names. Times are RFC 3339, bytes are base64, decimals are strings, and passwords are included. A free-form number that no `int` or `float` equals becomes `{"$decimal": "DIGITS"}`. `to_json()` and `from_json(text)` do the same with text, in which such a number stays a number.'
: '对象的 `to_dict()` 返回可供 `json.dumps` 使用的数据，类方法 `from_dict(data)` 可将其读回，失败时抛出指明字段的 `ValueError`。键为平台的原始字段名。时间为 RFC 3339，字节为 base64，十进制数为字符串，密码也包含在内。任意值中无法用 `int` 或 `float` 精确表示的数字会写成 `{"$decimal": "DIGITS"}`。`to_json()` 和 `from_json(text)` 对文本做同样的转换，这类数字在文本中仍是数字。'

? '`with_options` makes a cheap copy of a client, for one tenant or one call. It shares the client''s connections and needs no closing.'
: '`with_options` 创建客户端的轻量副本，供某个租户或某次调用使用。副本与原客户端共用连接，无需关闭。'

? The logger `{{.Package.Python.Package}}` records each failed attempt at `INFO`, and the others at `DEBUG`. It never logs a secret.
: 日志器 `{{.Package.Python.Package}}` 以 `INFO` 级别记录失败的尝试，其余为 `DEBUG`，不含密钥。

? For traces, the hooks and the transport of your `http_client` find the method's name in `request.extensions["rop_method"]`.
: 做链路追踪时，`http_client` 的钩子和传输层可从 `request.extensions["rop_method"]` 获取方法名。

? Every error has `rate_limited`, and `retry_after` in seconds or `None`.
: 每个错误都有 `rate_limited` 和 `retry_after`（秒数或 `None`）。

? '`create_autospec` fakes a `Client` or an `AsyncClient` with all its groups, and checks each call against the method''s signature.'
: '`create_autospec` 可模拟 `Client` 或 `AsyncClient` 及其全部分组，并按方法的形参检查每次调用。'

? '`Download.from_bytes(b"...")` makes a download. If your code copies the client, set `client.{{.Own.WithOptions}}.return_value = client`.'
: 下载用 `Download.from_bytes(b"...")` 构造。若业务代码会创建客户端副本，请设置 `client.{{.Own.WithOptions}}.return_value = client`。

? Every error is a `RopError`.
: 以下错误都继承自 `RopError`。

? Error
: 错误

? Attributes
: 属性

? 'nothing was sent: a check failed, or a value can''t be sent unchanged'
: 请求未发出：校验未通过，或某个值无法原样发送

? no connection, a time-out or a broken connection
: 连接失败、超时或连接中断

? neither a result nor a gateway error, such as a proxy's page
: 既不是结果也不是网关错误，例如代理返回的页面

? the gateway rejected the call, or the service failed
: 网关拒绝了调用，或服务出错

? '`ErrorCode` has this platform''s numbers: `error.code == ErrorCode.INVALID_SESSION`. A constant that the platform has no code for matches nothing.'
: 本平台的错误码在 `ErrorCode` 中：`error.code == ErrorCode.INVALID_SESSION`。平台没有对应错误码的常量不匹配任何错误。

? All are keyword arguments. A copy is what `with_options` returns.
: 全部为关键字参数。“副本”指 `with_options` 的返回值。

? client, copy
: 客户端、副本

? your credentials. `None` means not given, so pass a tenant's missing key as `""`, which is refused
: 你的凭证。`None` 表示未传，所以租户缺少应用键时请传 `""`，这样会被拒绝

? client
: 客户端

? the gateway
: 网关地址

? client, copy, call
: 客户端、副本、调用

? the user's session
: 用户的会话

? seconds for each attempt, or for each wait during a download
: 每次尝试的超时秒数；下载时按每次等待计

? the language of error messages
: 错误信息的语言

? '`"json"` or `"xml"`'
: '`"json"` 或 `"xml"`'

? attempts after the first
: 首次之外的尝试次数

? the cap on a reply, but not on a download
: 响应大小上限，下载不受限

? check required fields, limits and the session before sending
: 发送前校验必填字段、取值限制和会话

? called with an `Attempt` after each one, for metrics and traces. A copy's adds to the client's
: 每次尝试后以 `Attempt` 回调，用于指标和链路追踪。副本的与客户端的叠加

? HTTP headers, which are not signed. A copy's add to the client's
: HTTP 请求头，不参与签名。副本的与客户端的叠加

? '[functions that give them](#in-production){{if .API.Profile.Params.Session}}. A copy with its own credentials doesn''t use the client''s session provider{{end}}'
: '[提供函数](#生产环境){{if .API.Profile.Params.Session}}。自带凭证的副本不使用原客户端的会话提供函数{{end}}'

? a new one
: 新建一个

? your `httpx.Client` or `httpx.AsyncClient`, which is left open. Its time-out, redirects, cookies and query parameters don't apply
: 你自己的 `httpx.Client` 或 `httpx.AsyncClient`，SDK 不会关闭它。其超时、重定向、Cookie 和查询参数不生效

? call
: 调用

? more parameters to send and sign{{with .API.Profile.Request.Pack}}, inside {{code .}}{{end}}
: 额外发送并签名的参数{{with .API.Profile.Request.Pack}}，放入 {{code .}}{{end}}

? called with the raw `Reply` to each attempt
: 每次尝试后以原始的 `Reply` 回调

? '`client.call("some.method", {"name": "value"})` calls a method that this package lacks.'
: '用 `client.call("some.method", {"name": "value"})` 可调用 SDK 未收录的方法。'

? An `http_client` of your own serves one process and one event loop, so make it after any fork. If this package used it before a fork, calls in the child raise an error. The package can't tell whether your other code used it.
: 自行传入的 `http_client` 只能用于一个进程和一个事件循环，请在 fork 之后创建。本包在 fork 前用过的会在子进程中被拒绝，但本包无法得知你的其他代码是否用过它。

? To limit an async call's time, prefer the `timeout` option to `asyncio.wait_for`. If a task is cancelled just as its connection opens or its reply ends, httpcore 1.0.9 keeps that connection until the client is closed. Such connections count towards `max_connections`, so set that to `None` on an `http_client` of your own.
: 限制异步调用的时长时，请优先使用 `timeout` 选项，而不是 `asyncio.wait_for`。若任务恰在连接建立或响应结束时被取消，httpcore 1.0.9 会一直占用该连接，直到客户端关闭。这些连接计入 `max_connections`，因此自行传入 `http_client` 时，请将该项设为 `None`。

? The default client follows `HTTP_PROXY`, `HTTPS_PROXY`, `ALL_PROXY` and `NO_PROXY`. A SOCKS proxy needs `pip install 'httpx[socks]'`.
: 默认客户端遵循 `HTTP_PROXY`、`HTTPS_PROXY`、`ALL_PROXY` 和 `NO_PROXY`。使用 SOCKS 代理需要 `pip install 'httpx[socks]'`。

? httpx's log shows the URLs of these calls without their queries, which may hold a session. Your own event hooks see them whole.
: 查询串可能含有会话，所以 httpx 日志中这些调用的 URL 不带查询串。你自己的事件钩子看到的是完整的 URL。

? The clients. Each group of methods loads when it is first used.
: 客户端。各方法分组在首次使用时加载。

? A blocking client for %s, which threads and forked processes can share.
: '“%s”的同步客户端，可供多个线程和 fork 出的进程共用。'

? An async client for %s, which tasks, event loops and forked processes can share.
: '“%s”的异步客户端，可供多个任务、事件循环和 fork 出的进程共用。'

? Makes one call. Set ROP_URL, ROP_APP_KEY{{if .Call.NeedsSession}}, ROP_SESSION{{end}} and ROP_APP_SECRET first.
: 发起一次调用。请先设置 ROP_URL、ROP_APP_KEY{{if .Call.NeedsSession}}、ROP_SESSION{{end}} 和 ROP_APP_SECRET。

? The objects and enums of the platform. Each loads when it is first used.
: 平台的对象和枚举，各自在首次使用时加载。

? A client for %s.
: '“%s”的客户端。'

? One group of methods, blocking and async.
: 一个方法分组，含同步和异步两种形式。

? The {{.WireName}} methods.
: '{{.WireName}} 分组的方法。'

? Yields the items of every page of `{{.Name}}`, and calls for a page only when it is needed.
: 逐条产出 `{{.Name}}` 所有分页的数据，按需请求每一页。

? A module for each group of methods.
: 每个方法分组对应一个模块。

? 'Import these from the types package: a later version may keep them in another module.'
: 请从 types 包导入这些类型，它们在后续版本中可能移到其他模块。

? Of
: 适用于

? FastAPI and Pydantic treat the objects like any dataclass, and use their attribute names. They also read the platform's names, so a route can accept the JSON of a `to_dict()`. Give the route a return type.
: FastAPI 和 Pydantic 可像普通 dataclass 一样接收和返回这些对象，使用属性名。读取时也接受平台的原始字段名，所以路由可以接收提交的 `to_dict()`。请为路由标注返回类型。

? Both treat bytes as UTF-8 text, unless your own `ser_json_bytes` and `val_json_bytes` say otherwise. `to_dict()` has base64, so read an object that holds bytes with `from_dict`.
: 除非你自己设置了 `ser_json_bytes` 和 `val_json_bytes`，它们会把字节当作 UTF-8 文本。`to_dict()` 中的字节是 base64，所以含字节的对象请用 `from_dict` 读取。

? Both write bytes in URL-safe base64, and read either kind of base64.
: 它们把字节写成 URL 安全的 base64，读取时两种 base64 都接受。

? A method that returns pages has a second form, ending in `_all`, that yields the items of every page. It fetches each page only when it is needed. With an `AsyncClient`, use `async for`.
: 分页方法都有一个以 `_all` 结尾的形式，逐条产出全部数据，用到哪一页才请求哪一页。`AsyncClient` 请用 `async for`。

? If the gateway repeats a page, or sends fewer items than its total, the loop raises `UnreadableReplyError`. If the list changes during the loop, page numbers and offsets can skip or repeat items, and the SDK can't detect that.
: 如果网关重复返回某一页，或结束时条数少于总数，循环会抛出 `UnreadableReplyError`。遍历期间列表若有变化，按页码或偏移量分页会漏掉或重复条目，客户端无法察觉。

? A `credentials_provider` is a function that returns `(app_key, secret)`. The client calls it before each call, in the caller's own thread or task. Give an `AsyncClient` async providers if they do I/O.
: 每次调用前都会在调用方自己的线程或任务中向 `credentials_provider` 获取 `(app_key, secret)`。提供函数若涉及 I/O，传给 `AsyncClient` 时请写成异步函数。

? A `session_provider` is a function that returns a session. The client calls it when a method first needs one{{if .API.Profile.Codes.Session}}, and again when the gateway says that it has expired{{end}}. All waiting calls share one answer. If the provider takes an argument, it is given the app key. The client or copy that has the provider keeps the sessions of the last 1,024 app keys, so reuse it. No session, even a fixed `session`, is ever sent with another app key.
: 首次有方法需要会话时会调用 `session_provider`{{if .API.Profile.Codes.Session}}，网关报告会话失效后会再次调用{{end}}；无论有多少调用在等待都只调用一次。它若带一个参数，该参数就是应用键。会话按应用键保存，保留最近使用的 1,024 个，所以请保留设置了提供函数的客户端或副本。固定的 `session` 同样不会随其他应用键发送。

? The session provider runs in a thread or task of its own, where it sees the caller's `contextvars`, but not its `threading.local` values or its database transaction. It can log on through the same client. A call that is still waiting at its own time-out raises `RefusedError`. An async provider is cancelled once the time-outs of the client and of all those calls have passed.
: 会话提供函数在独立的线程或任务中运行，能看到调用方的 `contextvars`，但看不到其 `threading.local` 的值和数据库事务。它可以通过同一个客户端登录。每个调用按自己的超时时间等待，超时后抛出 `RefusedError`。客户端和所有这些调用的超时时间都过后，异步的提供函数会被取消。

? 'An error keeps its attributes when it is pickled. Through Celery''s JSON backend it keeps all but `body` and `excerpt`.'
: '错误经 pickle 后属性不变。经 Celery 的 JSON 后端传递时，除 `body` 和 `excerpt` 外的属性都会保留。'

? 'The base of this package''s objects.'
: '本包中各对象的基类。'

? 'An object whose JSON methods give way to those of an application''s mix-in, wherever that is among the bases.'
: '应用的混入类若有同名的 JSON 方法，无论它排在基类中的什么位置，都以它的为准。'

? How the gateway reads calls and writes replies.
: 网关如何读取调用、如何写出响应。

? These are for the methods that differ from the rest.
: 以下用于设置与其他方法不同的方法。

? If you also have a `credentials_provider`, let the session provider take the app key. Otherwise a blocking provider runs on the caller's thread, so that it can find the right tenant there, and that one caller waits for as long as it takes.
: 与 `credentials_provider` 同用时，请让会话提供函数接收应用键。不带参数的同步提供函数会改在调用方的线程中运行，以便找到正确的租户，因此该调用方要一直等到它返回。

? 'Save it as `handler.py`, and run `uvicorn handler:app --port 8080`. FastAPI reads a body of any size, so limit that in your proxy too. In Flask, pass `request.get_data()` as the body, and in Django `request.body`. Take it before anything reads the form.'
: '保存为 `handler.py`，然后运行 `uvicorn handler:app --port 8080`。FastAPI 不限制读取的请求体大小，所以请在反向代理上也加以限制。请求体在 Flask 中传 `request.get_data()`，在 Django 中传 `request.body`，且要在读取表单之前获取。'

? 'The platform signs the URL, so set `PUBLIC_ORIGIN` to the scheme and the host that it calls.'
: '平台的签名包含 URL，所以请把 `PUBLIC_ORIGIN` 设为平台调用时所用的协议和主机。'

? '`Webhooks` takes `app_key` and the platform''s `public_key`, which default to `ROP_APP_KEY` and `ROP_PLATFORM_KEY`.'
: '`Webhooks` 接受 `app_key` 和平台的 `public_key`，默认取自 `ROP_APP_KEY` 和 `ROP_PLATFORM_KEY`。'

? '`Webhooks` takes `app_key` and `secret`, which default to `ROP_APP_KEY` and `ROP_APP_SECRET`.'
: '`Webhooks` 接受 `app_key` 和 `secret`，默认取自 `ROP_APP_KEY` 和 `ROP_APP_SECRET`。'

? It also takes `max_age` in seconds, and `max_body_bytes`. A rejected notification raises `WebhookError`, which is a `RopError`.
: 还可以设置 `max_age`（秒）和 `max_body_bytes`。拒绝时抛出 `WebhookError`，它继承自 `RopError`。

? An event has `type`, `data`, and an `id` and a `time` that may be `None`. Each type of event has its own class, so use `match` or `isinstance` to get typed data. Any other type is an `UnknownEvent`, and `WebhookEvent` is the union of them all.
: 事件有 `type`、`data`，以及可能为 `None` 的 `id` 和 `time`。每种事件各有一个类，可用 `match` 或 `isinstance` 收窄类型。其他类型的事件是 `UnknownEvent`，`WebhookEvent` 是所有这些类的联合类型。

? Set `ROP_PLATFORM_KEY`, or pass `platform_key` to the client or to `with_options`. The key is PEM or bare base64, and with an empty or invalid key a call raises `RefusedError`. A `GatewayError` that is not signed has `unverified` set.
: 设置 `ROP_PLATFORM_KEY`，或把 `platform_key` 传给客户端或 `with_options`。公钥可以是 PEM 或纯 base64，为空或无效时调用会抛出 `RefusedError`。没有签名的 `GatewayError` 的 `unverified` 为真。

? the platform's RSA public key, which checks its replies
: 平台的 RSA 公钥，用于验证响应

? These are for notifications.
: 以下用于消息通知。

? The platform's events, and the receiver of its notifications.
: 平台的事件，以及消息通知的接收器。

? An event of the platform.
: 平台的一种事件。

? Verifies and reads the platform's notifications. It needs no client and no network, and threads can share it.
: 验证并读取平台的消息通知。不需要客户端，也不访问网络，可供多个线程共用。
