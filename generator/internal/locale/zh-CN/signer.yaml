? Signs calls to one gateway, and sends nothing.
: 只为调用签名，不发送请求。

? Package signer signs calls to one gateway, and sends nothing.
: signer 包只为调用签名，不发送请求。

? A pre-request script for Postman, which signs calls to one gateway.
: Postman 的前置脚本，为发往网关的调用签名。

? Written by ropgen signer.
: 由 ropgen 生成。

? Set the variables ROP_APP_KEY, ROP_APP_SECRET and, for a session, ROP_SESSION. Give a request the gateway's URL, and name its method in the query, as %s. Put its parameters in the query or in an x-www-form-urlencoded body. The script then sets the verb, the URL and the body.
: 请设置变量 ROP_APP_KEY 和 ROP_APP_SECRET，需要会话时再设置 ROP_SESSION。请求填写网关地址，并在查询串中以 %s 指定方法。参数放在查询串或 x-www-form-urlencoded 请求体中。脚本会据此设置请求方式、地址和请求体。

? Postman takes an escape such as %20 in a query as already encoded.
: 查询串中 %20 之类的转义，Postman 视为已经编码。

? Returns the verb, URL, content type and body of a signed call. A GET has no content type or body.
: 返回签名后的请求方式、地址、内容类型和请求体。GET 请求没有内容类型和请求体。

? Request is a call that is ready to send. A GET has no content type or body.
: Request 是可以直接发送的调用。GET 请求没有内容类型和请求体。

? SignRequest adds the system parameters and the signature to a call. The session and the version may be empty.
: SignRequest 为调用加上系统参数和签名。会话和版本可以为空。

? The session and the version may be null.
: 会话和版本可以为 null。

? Give each value as the text that the gateway expects, not yet URL-encoded.
: 参数值为网关要求的文本，不要预先做 URL 编码。

? Give a list or an object as compact JSON.
: 列表和对象请写成紧凑的 JSON。

? To upload a file, leave it out here, and send it with the body's fields as multipart/form-data.
: 上传文件时不要在此传入文件，而是将它与请求体中的字段一起以 multipart/form-data 发送。

? Give a file as its type, an @ and its content in base64, as in png@iVBORw0K.
: 文件依次写类型、@ 和 base64 编码的内容，如 png@iVBORw0K。

? Sign again for each attempt.
: 每次尝试都要重新签名。

? Send the body as UTF-8.
: 请求体须以 UTF-8 发送。

? The secret is the private key, as PEM.
: 应用密钥即 PEM 格式的私钥。

? The gateway sorts names by UTF-16 code unit.
: 网关按 UTF-16 码元对参数名排序。

? That is the order of UTF-8, once the bytes EE and EF come last.
: 把字节 EE 和 EF 排到最后，UTF-8 的顺序就与之相同。

? A TreeMap has the gateway's order of names.
: TreeMap 的顺序就是网关对参数名的排序。

? The gateway takes a value that is all white space for none.
: 全是空白字符的值，网关视为没有传。

? Java counts them as white space.
: Java 将它们视为空白字符。

? A query in the URL is sent and signed like the system parameters.
: 地址自带的查询串与系统参数一样发送并参与签名。

? Swedish writes the parts of a time from the year down, in digits.
: 瑞典语格式从年份起，依次用数字写出时间的各部分。

? Text that is not one JSON value stays a string, so that it can't add a member.
: 不是单个 JSON 值的文本按字符串发送，以免借此插入其他成员。

? Replaces each string and each innermost list or object by null, until nothing changes.
: 反复把字符串和最内层的列表、对象替换为 null，直到不再变化。

? A string always encodes.
: 字符串编码不会失败。

? The table of methods. Any method that it lacks is a plain POST.
: 方法表。未列出的方法都是普通的 POST。

? Methods whose only version is not the usual one.
: 只有一个版本且不是默认版本的方法。

? Methods that are called with GET.
: 用 GET 调用的方法。

? Methods that answer with a file.
: 返回文件的方法。

? Methods that take no signature.
: 无需签名的方法。

? Parameters that are sent but not signed.
: 发送但不参与签名的参数。

? Where a method is served, by its name and the URL that was given.
: 方法的实际地址，按方法名和传入的地址查找。

? The parameter that holds a method's JSON. An empty name means that there is none.
: 存放该方法 JSON 的参数。名称为空表示不打包。

? Parameters that go beside the JSON, and not in it.
: 与 JSON 并列发送、不放入其中的参数。

? Parameters that go in the query of a POST.
: POST 请求中放在查询串里的参数。

? Parameters that are numbers, booleans, lists or objects in JSON.
: 在 JSON 中为数字、布尔值、列表或对象的参数。

? Members of the body that are numbers, booleans, lists or objects.
: 请求体中为数字、布尔值、列表或对象的成员。

? Signing without an SDK
: 不用 SDK 签名

? This one file signs any call, for an HTTP library of your own. Save it as %s.
: 这一个文件即可为任何调用签名，再由你自己的 HTTP 库发送。请保存为 %s。

? One file signs any call, for an HTTP library of your own. It depends on nothing.
: 一个文件即可为任何调用签名，再由你自己的 HTTP 库发送。它没有任何依赖。

? The code
: 代码
