package fault

import (
	"github.com/ropgen/ropgen/internal/platform/codes"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// The failures that Rop has no code of its own for.
const (
	MissingTimestamp = codes.MissingTimestamp
	InvalidTimestamp = codes.InvalidTimestamp
)

type kind struct {
	id                rop.Code
	message, solution Text
}

// substitutes maps a failure to a similar one, whose code is sent if the platform has none for the first.
var substitutes = map[rop.Code]rop.Code{
	MissingTimestamp:        rop.CodeMissingArgument,
	InvalidTimestamp:        rop.CodeInvalidArgument,
	rop.CodeOverloaded:      rop.CodeServiceUnavailable,
	rop.CodeObsoleteVersion: rop.CodeUnsupportedVersion,
	rop.CodeAppTooFast:      rop.CodeAppOverQuota,
}

var catalog = []kind{
	{rop.CodeServiceUnavailable,
		Text{"The service is unavailable", "服务暂时不可用"},
		Text{"Find out whether the call took effect before you repeat it.", "请先确认本次调用是否已生效，再决定是否重试。"}},
	{rop.CodeAppNotPermitted,
		Text{"The app may not call this method", "该应用无权调用此方法"},
		Text{"Ask the platform to grant the method to your app.", "请向平台申请此方法的调用权限。"}},
	{rop.CodeUserNotPermitted,
		Text{"The user may not call this method", "该用户无权调用此方法"},
		Text{"Use the session of a user who has the right.", "请改用有权限的用户的会话。"}},
	{rop.CodeUploadRefused,
		Text{"The upload was refused", "上传被拒绝"},
		Text{"Check the file's type, size and encoding.", "请检查文件的类型、大小和编码方式。"}},
	{rop.CodeWrongVerb,
		Text{"The method doesn't take this HTTP verb", "此方法不接受该 HTTP 动词"},
		Text{"Use the verb in the method's documentation.", "请使用该方法文档中指定的 HTTP 动词。"}},
	{rop.CodeBadEncoding,
		Text{"The request is badly encoded", "请求的编码有误"},
		Text{"Send the parameters as a query or a form, in UTF-8.", "请以查询串或表单发送参数，并使用 UTF-8 编码。"}},
	{rop.CodeOverloaded,
		Text{"The gateway is overloaded", "网关过载"},
		Text{"The call did not run. Try again shortly.", "本次调用未执行，请稍后重试。"}},
	{rop.CodeBusinessError,
		Text{"The service refused the call", "服务拒绝了本次调用"},
		Text{"See the sub-errors for the reason.", "具体原因请查看子错误。"}},
	{rop.CodeMissingSession,
		Text{"The session is missing", "缺少会话"},
		Text{"Log on, and send the session that you get.", "请先登录，并在调用时带上获得的会话。"}},
	{rop.CodeInvalidSession,
		Text{"The session is unknown or has expired", "会话不存在或已过期"},
		Text{"Log on again.", "请重新登录。"}},
	{rop.CodeMissingAppKey,
		Text{"The app key is missing", "缺少应用键"},
		Text{"Send the app key that the platform gave you.", "请带上平台分配给您的应用键。"}},
	{rop.CodeInvalidAppKey,
		Text{"The app key is unknown", "应用键不存在"},
		Text{"Check the key, and that it was issued for this gateway.", "请核对应用键，并确认它属于当前网关。"}},
	{rop.CodeMissingSignature,
		Text{"The signature is missing", "缺少签名"},
		Text{"Sign the call with your app's secret.", "请使用应用密钥对调用签名。"}},
	{rop.CodeInvalidSignature,
		Text{"The signature is wrong", "签名不正确"},
		Text{"Check the secret, then run ropgen sign --explain on the request.", "请核对密钥，再用 ropgen sign --explain 分析该请求。"}},
	{rop.CodeMissingMethod,
		Text{"The method name is missing", "缺少方法名"},
		Text{"Name the method to call.", "请指定要调用的方法。"}},
	{rop.CodeInvalidMethod,
		Text{"The method is unknown", "方法不存在"},
		Text{"Check the name against the platform's documentation.", "请对照平台文档核对方法名。"}},
	{rop.CodeMissingVersion,
		Text{"The version is missing", "缺少版本号"},
		Text{"Name the version of the method.", "请指定方法的版本号。"}},
	{rop.CodeInvalidVersion,
		Text{"The version is malformed", "版本号格式有误"},
		Text{"Send the version exactly as it is documented.", "请严格按照文档填写版本号。"}},
	{rop.CodeUnsupportedVersion,
		Text{"The method has no such version", "此方法没有该版本"},
		Text{"Send the version exactly as it is documented.", "请严格按照文档填写版本号。"}},
	{rop.CodeObsoleteVersion,
		Text{"This version of the method is no longer served", "此方法的该版本已停用"},
		Text{"Move to a newer version or another method.", "请改用新版本或其他方法。"}},
	{rop.CodeInvalidFormat,
		Text{"The format is not supported", "不支持该格式"},
		Text{"Ask for json or xml, or stream for a download.", "请使用 json 或 xml，下载请使用 stream。"}},
	{rop.CodeMissingArgument,
		Text{"A required parameter is missing", "缺少必填参数"},
		Text{"Add the parameters that the sub-errors name.", "请补上子错误中列出的参数。"}},
	{rop.CodeInvalidArgument,
		Text{"A parameter is invalid", "参数不合法"},
		Text{"Correct the parameters that the sub-errors name.", "请修正子错误中列出的参数。"}},
	{rop.CodeUserOverQuota,
		Text{"The user has used up their calls", "该用户的调用次数已用完"},
		Text{"Wait for the quota to renew.", "请等待配额恢复。"}},
	{rop.CodeSessionOverQuota,
		Text{"The session has used up its calls", "该会话的调用次数已用完"},
		Text{"Wait for the quota to renew.", "请等待配额恢复。"}},
	{rop.CodeAppOverQuota,
		Text{"The app has used up its calls", "该应用的调用次数已用完"},
		Text{"Wait for the quota to renew, or ask the platform for more.", "请等待配额恢复，或向平台申请更多配额。"}},
	{rop.CodeAppTooFast,
		Text{"The app is calling too fast", "该应用调用过于频繁"},
		Text{"The call did not run. Slow down and try again.", "本次调用未执行，请降低频率后重试。"}},
	{MissingTimestamp,
		Text{"The timestamp is missing", "缺少时间戳"},
		Text{"Send the time of the call.", "请带上调用时间。"}},
	{InvalidTimestamp,
		Text{"The timestamp is invalid", "时间戳不合法"},
		Text{"Check your clock, and use the platform's format and time zone.", "请校准时钟，并使用平台的时间格式和时区。"}},
}

var unlisted = kind{
	message:  Text{"The call failed", "调用失败"},
	solution: Text{"Look the code up in the platform's documentation.", "请在平台文档中查阅该错误码。"},
}
