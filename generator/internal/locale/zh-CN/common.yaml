? '{{markdown .Title}} for {{.Language}}'
: '{{markdown .Title}} {{.Language}} SDK'

? This SDK signs each call, and turns each reply into a typed result or error. [The reference](docs/README.md) has every method, type and error code.
: 本 SDK 自动为每次调用签名，并把响应转换为带类型的结果或错误。全部方法、类型和错误码见[参考文档](docs/README.md)。

? Install
: 安装

? Make a call
: 发起调用

? The client reads `ROP_URL`, `ROP_APP_KEY` and `ROP_APP_SECRET`{{if .Showcase.NeedsSession}}, and this example also reads `ROP_SESSION`{{end}}.
: 客户端读取环境变量 `ROP_URL`、`ROP_APP_KEY` 和 `ROP_APP_SECRET`{{if .Showcase.NeedsSession}}，本示例还会读取 `ROP_SESSION`{{end}}。

? Values
: 数据类型

? Paging
: 分页

? Errors
: 错误

? After a temporary failure, the SDK retries a call that can't have run. It retries a call that may have run only if the method is safe to repeat, so a write never runs twice. An error's text never holds the secret, the session or a password.
: 遇到暂时性故障时，确定未执行的调用会自动重试；可能已执行的调用，只在方法可安全重复时才重试，所以写操作不会重复执行。错误信息中不会出现应用密钥、会话或密码。

? Options
: 选项

? In production
: 生产环境

? If the gateway asks for a wait, a retry waits that long. If the wait is over a minute or longer than the time-out, the call fails at once, and the error says how long to wait. `User-Agent` names this package and its version. The URL of a GET{{if .API.Profile.SystemInQuery}}, and on this platform of any call,{{end}} holds the session, so keep queries out of logs and traces.
: 重试前按网关要求的时间等待，前提是不超过一分钟且在超时范围内；否则直接报错，错误中带有等待时间。`User-Agent` 包含本包的名称和版本。GET 请求{{if .API.Profile.SystemInQuery}}（在本平台上是所有请求）{{end}}的 URL 中含有会话，请勿把查询串写入日志和链路追踪。

? Testing
: 测试

? With ropgen and the platform's OpenAPI file, you can also run a mock gateway. It checks signatures and parameters, and answers with examples.
: 有了 ropgen 和平台的 OpenAPI 文件，还可以运行模拟网关。它会校验签名和参数，并返回示例数据。

? It makes up a key{{if eq .API.Profile.Digest "rsa-sha256"}} pair{{end}}, and prints the `export` lines to paste into the shell that runs your program.
: 它会生成一个密钥{{if eq .API.Profile.Digest "rsa-sha256"}}对{{end}}，并打印几行 `export` 命令，粘贴到运行程序的终端即可。

? What is not signed
: 不参与签名的内容

? No call signs {{range $i, $name := .NeverSigned}}{{if $i}} or {{end}}{{code $name}}{{end}}.
: 所有调用中，以下参数都不参与签名：{{range $i, $name := .NeverSigned}}{{if $i}}、{{end}}{{code $name}}{{end}}。

? This platform signs no call, so only HTTPS protects one on its way.
: 本平台的调用都不签名，传输安全完全依靠 HTTPS。

? Someone could change these in transit without the gateway noticing, so use an `https` URL.
: 以下内容在传输中被篡改时网关无法察觉，请使用 `https` 地址。

? Method
: 方法

? Version
: 版本

? Not signed
: 不参与签名

? '{{range $i, $name := .Params}}{{if $i}}, {{end}}{{code $name}}{{else}}the whole call{{end}}'
: '{{range $i, $name := .Params}}{{if $i}}、{{end}}{{code $name}}{{else}}整个调用{{end}}'

? The reference marks the other {{.}}.
: 其余 {{.}} 个见参考文档中的标注。

? 'Every {{if .NeverSigned}}other {{end}}parameter is signed. Use an `https` URL all the same: a signature hides nothing, and doesn''t stop a replay.'
: '{{if .NeverSigned}}其余{{end}}参数全部参与签名。即便如此也请使用 `https` 地址：签名不能保密，也不能防止重放。'

? Client for %s.
: '“%s”的客户端。'

? The SDK
: 开放平台

? Needs a session.
: 需要会话。

? The call is not signed.
: 此调用不签名。

? 'Sent but not signed: %s.'
: 以下参数会发送但不参与签名：%s。

? Safe to retry.
: 可安全重试。

? the number in %s, from %d
: 页码参数为 %s，从 %d 开始

? the offset in %s
: 偏移量参数为 %s

? the cursor in %s, taken from %s
: 游标参数为 %s，取自 %s

? '%s, up to %s items'
: '%s，总条数见 %s'

? '%s, until %s is false'
: '%s，%s 为 false 时结束'

? Pages of the result go by %s.
: 结果分页返回，%s。

? Pages of %s go by %s.
: '%s 分页返回，%s。'

? The gateway's default is %s.
: 网关默认值为 %s。

? Not signed.
: 不参与签名。

? At least %s.
: 不小于 %s。

? More than %s.
: 大于 %s。

? At most %s.
: 不大于 %s。

? Less than %s.
: 小于 %s。

? At least %d %s.
: 至少 %d %s。

? At most %d %s.
: 最多 %d %s。

? Must match %s (checked by the gateway).
: 须匹配 %s（由网关校验）。

? item
: 项

? items
: 项

? character
: 个字符

? characters
: 个字符

? Required.
: 必填。

? May be null.
: 可以为 null。
