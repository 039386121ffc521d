<?php

declare(strict_types=1);

namespace Ropgen\Rop;

/** How one platform's gateway reads calls and writes replies. The defaults are those of an unmodified Rop. */
final class Profile
{
    public const UNIX_SECONDS = 'unix';
    public const UNIX_MILLIS = 'unix-ms';

    public readonly ReplyRules $reply;
    public readonly CodeRules $codes;

    /**
     * @param string $version The service version of a call that names none.
     * @param string $signMethod The value of the system parameter of that role.
     * @param string $timestamp A date format, or empty for no timestamp.
     * @param string $dateFormat UNIX_SECONDS, UNIX_MILLIS, or a Java pattern of yyyy, MM, dd, HH, mm, ss, SSS and text.
     * @param int $utcOffset The platform's standard time, in seconds east of UTC.
     * @param bool $systemInQuery Moves the system parameters of a POST from the body to the query.
     * @param bool $omitBlank Leaves out parameters that are empty or all white space.
     * @param bool $nestedAsJson Sends every object, map and list of them as one JSON value.
     * @param bool $multipartFiles Sends uploads as multipart parts instead of form values.
     * @param bool $enveloped Makes $reply and $codes default to those of top().
     * @param string $zoneChanges Each change of offset, as Unix seconds and the new offset: "515527200:32400 ...".
     * @param array<array-key, string> $constants Are sent and signed with every call.
     */
    public function __construct(
        public readonly SystemParams $params = new SystemParams(),
        public readonly string $version = '1.0',
        public readonly Format $format = Format::Json,
        public readonly string $locale = 'zh_CN',
        public readonly Digest $digest = Digest::Sha1,
        public readonly string $signMethod = '',
        public readonly string $timestamp = '',
        public readonly string $dateFormat = 'yyyy-MM-dd HH:mm:ss',
        public readonly int $utcOffset = 8 * 3600,
        public readonly bool $systemInQuery = false,
        public readonly bool $omitBlank = false,
        public readonly bool $nestedAsJson = false,
        public readonly bool $multipartFiles = false,
        public readonly bool $enveloped = false,
        public readonly string $zoneChanges = '',
        public readonly array $constants = [],
        public readonly SignatureRules $signature = new SignatureRules(),
        public readonly RequestRules $request = new RequestRules(),
        ?ReplyRules $reply = null,
        ?CodeRules $codes = null,
    ) {
        $this->reply = $reply ?? ($enveloped ? new ReplyRules(
            result: '*_response',
            error: 'error_response',
            code: 'code',
            message: 'msg',
            subCode: 'sub_code',
            subMessage: 'sub_msg',
            requestId: 'request_id',
            wrappedLists: true,
        ) : new ReplyRules(code: 'code', message: 'message', requestId: 'request_id', ropErrors: true));
        $this->codes = $codes ?? ($enveloped
            ? new CodeRules(['7'], ['isp.*'], ['26', '27'], ['4', '5', '7'])
            : new CodeRules(['7', '37'], ['1'], ['20', '21'], ['34', '35', '36', '37']));
    }

    /** Returns the settings of Taobao's gateway. */
    public static function top(): self
    {
        return new self(
            params: new SystemParams(
                appKey: 'app_key',
                locale: '',
                session: 'session',
                timestamp: 'timestamp',
                signMethod: 'sign_method',
            ),
            version: '2.0',
            locale: '',
            digest: Digest::HmacSha256,
            signMethod: 'hmac-sha256',
            timestamp: 'yyyy-MM-dd HH:mm:ss',
            systemInQuery: true,
            omitBlank: true,
            nestedAsJson: true,
            multipartFiles: true,
            enveloped: true,
        );
    }
}
