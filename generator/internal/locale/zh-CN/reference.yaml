? The service failed or timed out. It may still have run.
: 服务出错或超时，但可能已经执行。

? This app may not call the method.
: 该应用无权调用此方法。

? This user may not call the method.
: 该用户无权调用此方法。

? The upload was refused, for its type or size.
: 上传的文件类型或大小不符合要求。

? The method doesn't take this HTTP verb.
: 此方法不支持该 HTTP 请求方式。

? The request's encoding is wrong.
: 请求编码有误。

? The gateway is overloaded.
: 网关过载。

? This version of the method is obsolete.
: 此方法的该版本已废弃。

? The service refused the call. The sub-errors say why.
: 服务拒绝了本次调用，原因见子错误。

? The session is missing.
: 缺少会话。

? The session is invalid or has ended.
: 会话无效或已过期。

? The app key is missing.
: 缺少应用键。

? The app key is unknown.
: 应用键不存在。

? The signature is missing.
: 缺少签名。

? The signature is wrong. Check the secret.
: 签名错误，请检查应用密钥。

? The method is missing.
: 缺少方法名。

? The method is unknown.
: 方法不存在。

? The version is missing.
: 缺少版本号。

? The version is invalid.
: 版本号无效。

? The version is not supported.
: 不支持该版本。

? The format is unknown.
: 不支持该响应格式。

? A required parameter is missing. The sub-errors say which.
: 缺少必填参数，详见子错误。

? A parameter is invalid. The sub-errors say which.
: 参数无效，详见子错误。

? The user is over quota.
: 用户调用次数超限。

? The session is over quota.
: 会话调用次数超限。

? The app is over its limit of calls.
: 应用调用次数超限。

? The app is calling too fast.
: 应用调用过于频繁。

? The timestamp is missing.
: 缺少时间戳。

? The timestamp is invalid. Check the clock.
: 时间戳无效，请检查系统时钟。

? '%s reference for %s'
: '%s %s 参考文档'

? Methods
: 方法

? Summary
: 简介

? The gateway
: 网关

? Topic
: 项目

? Rule
: 规则

? Error codes
: 错误码

? Code
: 错误码

? Every setting of the gateway
: 网关的全部设置

? Make a client
: 创建客户端

? The client reads ROP_URL, ROP_APP_KEY and ROP_APP_SECRET from the environment. The SDK's README has its options.
: 客户端从环境变量读取 ROP_URL、ROP_APP_KEY 和 ROP_APP_SECRET。可用选项见 SDK 的 README。

? Signing a call by hand
: 自行计算签名

? Parameter
: 参数

? Signed
: 参与签名

? 'no'
: 否

? All methods and the error codes
: 全部方法与错误码

? Types
: 类型

? Field
: 字段

? Returns a download of %s.
: 返回 %s 类型的下载流。

? Returns %s.
: 返回 %s。

? Returns nothing.
: 无返回值。

? 'An example of the gateway''s reply:'
: 网关的响应示例：

? On the wire
: 报文字段名

? Required
: 必填

? Description
: 说明

? Constant
: 常量

? The platform may add values.
: 平台可能增加新的值。

? '{{title}} reference'
: '{{title}} 参考文档'

? Search
: 搜索

? Search methods and parameters
: 搜索方法和参数

? This page needs JavaScript. Each SDK has the same reference in its docs folder.
: 本页需要 JavaScript。各 SDK 的 docs 目录中有同样的参考文档。

? method
: 个方法

? methods
: 个方法

? unsigned
: 不参与签名

? value
: 个值

? values
: 个值

? field
: 个字段

? fields
: 个字段

? required
: 必填

? Copy
: 复制

? Copied
: 已复制

? Press Ctrl+C
: 请按 Ctrl+C

? Example reply
: 响应示例

? None.
: 无。

? Version ${method.version}
: 版本 ${method.version}

? Parameters
: 参数

? Result
: 结果

? SDK version ${api.version}
: SDK 版本 ${api.version}

? '${api.title} reference'
: '${api.title} 参考文档'

? '${total} found; the first ${MOST_MATCHES} are shown'
: 找到 ${total}，仅显示前 ${MOST_MATCHES} 个

? '${total} found'
: 找到 ${total}

? download of %s
: '%s 下载流'

? list of %s
: '%s 列表'

? map of %s
: '%s 映射'

? '%s enum'
: '%s 枚举'

? '%s of %s, in %s, sent as %s. The pairs are %s for each parameter in order of name, joined by %q. The SDK adds it.'
: 对 %[2]s 计算 %[1]s，输出格式为“%[3]s”，作为 %[4]s 发送。各参数按名称排序，写成 %[5]s，以 %[6]q 连接。SDK 会自动签名。

? No call is signed.
: 所有调用都不签名。

? Sent as %s, when you give the client or the call one.
: 为客户端或单次调用设置会话后，作为 %s 发送。

? There is none.
: 无。

? Signature
: 签名

? Unsigned parameters
: 不参与签名的参数

? Those marked as not signed can be changed on the way unnoticed. Only HTTPS prevents that.
: 标注为不参与签名的参数可能在传输中被篡改而不被察觉，只有 HTTPS 能防止。

? Session
: 会话

? Times
: 时间

? '%s at %s. The SDK converts them.'
: 格式为 %s，时区为 %s。SDK 会自动转换。

? For the items of every page, call %s.
: 要获取所有分页的数据，请调用 %s。

? or
: 或

? The SDKs sign for you. To sign in another language, check your code against this call to %s, whose app key is %s.
: SDK 会自动签名。若用其他语言自行签名，可用下面对 %s 的调用核对你的实现，应用键为 %s。

? 'Write each signed parameter as %s, with its value not yet URL-encoded, and %s. Put that for {pairs} in %s:'
: 把参与签名的参数逐个写成 %s（值不做 URL 编码），%s，再用结果替换 %s 中的 {pairs}：

? 'Sign that text in UTF-8 with your private key, by SHA256withRSA (PKCS #1 v1.5). Write the signature in %s, and send it as %s. With the text in text.txt and no line break after it, this makes the same bytes:'
: '用你的私钥，以 SHA256withRSA（PKCS #1 v1.5）对该文本的 UTF-8 字节签名，输出格式为“%s”，作为 %s 发送。把文本存入 text.txt（末尾不换行），以下命令会得到相同的字节：'

? Its made-up secret is %s.
: 示例用的应用密钥为 %s。

? '%s, keyed by the secret,'
: '%s（以应用密钥为密钥）'

? 'Take the %s of that text in UTF-8. Write it in %s, and send it as %s:'
: 对该文本的 UTF-8 字节计算 %s，输出格式为“%s”，作为 %s 发送：

? Sort the parameters by name, in ASCII order. Uploads and parameters marked as not signed stay out of the signature.
: 将参数按名称的 ASCII 顺序排序。上传文件和标注为不参与签名的参数不计入签名。

? Send no parameter whose value is blank.
: 值为空白的参数不发送。

? The method's own parameters go together in %s, which is signed just as it is sent.
: 业务参数整体放入 %s，按发送时的原文参与签名。

? run them together
: 首尾相连

? join them by %q
: 以 %q 连接

? upper-case hex
: 大写十六进制

? lower-case hex
: 小写十六进制

? Goes to %s, unless the client has a URL that the platform doesn't list.
: 请求发往 %s；若客户端的 URL 不在平台列出的地址中，则仍发往客户端的 URL。

? 'Has settings of its own: %s.'
: 此方法另有设置：%s。

? 'These go beside it: %s.'
: 以下参数不放入其中，单独发送：%s。
