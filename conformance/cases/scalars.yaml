# The text of each kind of scalar in a request.
defaults:
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - {name: unset is not sent, request: {business: {}}}
  - {name: empty zero and false are sent, call: {args: {text: "", flag: false, small: 0, ratio: 0, price: "0", blob: ""}}, request: {business: {text: "", flag: "false", small: "0", ratio: "0", price: "0", blob: ""}}}
  - {name: string is itself, call: {args: {text: " a+b&c=%41\r\n\n\r\t\0\u2028é e\u0301 😀 "}}, request: {business: {text: " a+b&c=%41\r\n\n\r\t\0\u2028é e\u0301 😀 "}}}
  - {name: white space is sent, call: {args: {text: " "}}, request: {business: {text: " "}}}
  - {name: largest integers, call: {args: {flag: true, small: 2147483647, big: 9223372036854775807}}, request: {business: {flag: "true", small: "2147483647", big: "9223372036854775807"}}}
  - {name: smallest integers, call: {args: {small: -2147483648, big: -9223372036854775808}}, request: {business: {small: "-2147483648", big: "-9223372036854775808"}}}
  - {name: double with no point, call: {args: {ratio: 100.0}}, request: {business: {ratio: "100"}}}
  - {name: double negative zero, call: {args: {ratio: "-0.0"}}, request: {business: {ratio: "-0"}}}
  - name: doubles with no exponent
    call: {args: {ratios: ["1e-7", "1e21", "-1.5e-10", "1.2345678e7"]}}
    request: {business: {ratios: "0.0000001,1000000000000000000000,-0.00000000015,12345678"}}
  - name: doubles in their shortest digits
    call: {args: {ratios: [0.1, 0.30000000000000004, "2e23", "1e23", "2.82879384806159e17", "9007199254740993", "0.002"]}}
    request: {business: {ratios: "0.1,0.30000000000000004,200000000000000000000000,100000000000000000000000,282879384806159000,9007199254740992,0.002"}}
  - name: doubles at the ends of their range
    call: {args: {ratios: ["4.9e-324", "1.7976931348623157e308"]}}
    request:
      business:
        ratios: "0.000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000\
          00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000\
          0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005,179\
          76931348623157000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000\
          00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000\
          00000000000000000000000000000000000000000000000000000000000000000000000000000000000000"
  - {name: decimal keeps zeros, call: {args: {price: "19.900"}}, request: {business: {price: "19.900"}}}
  - {name: decimal beyond a double, call: {args: {price: "-123456789012345678901234567890.123456789012345678901"}}, request: {business: {price: "-123456789012345678901234567890.123456789012345678901"}}}
  - {name: decimal with an exponent, call: {args: {price: "1E+3"}}, request: {business: {price: "1000"}}}
  - {name: decimal with a negative exponent, call: {args: {price: "1.50e-7"}}, request: {business: {price: "0.000000150"}}}
  - {name: decimal zero with an exponent, call: {args: {price: "0E+3"}}, request: {business: {price: "0"}}}
  - {name: decimal with no leading digit, call: {args: {price: ".50"}}, request: {business: {price: "0.50"}}}
  - {name: decimal with a plus and spare zeros, call: {args: {price: "+007.10"}}, request: {business: {price: "7.10"}}}
  - {name: decimal negative zero, call: {args: {price: "-0.00"}}, request: {business: {price: "0.00"}}}
  - {name: time in the platform's zone, call: {args: {at: "2026-01-01T14:04:05-05:00"}}, request: {business: {at: "2026-01-02 03:04:05"}}}
  - {name: time is cut and not rounded, call: {args: {at: "2025-12-31T23:59:59.999+08:00"}}, request: {business: {at: "2025-12-31 23:59:59"}}}
  - {name: time before 1970 is cut too, call: {args: {at: "1969-12-31T23:59:59.999Z"}}, request: {business: {at: "1970-01-01 07:59:59"}}}
  - {name: time in China's old summer time, call: {args: {at: "1988-07-01T00:00:00Z"}}, request: {business: {at: "1988-07-01 08:00:00"}}}
  - name: times at the ends of the calendar
    call: {args: {times: ["0001-01-02T00:00:00Z", "0099-03-01T00:00:00Z", "1582-10-10T00:00:00Z", "9999-12-31T15:59:59Z"]}}
    request: {business: {times: "0001-01-02 08:00:00,0099-03-01 08:00:00,1582-10-10 08:00:00,9999-12-31 23:59:59"}}
  - name: time in its own format
    call: {args: {exact: "2026-01-01T19:04:05.006Z", compact: "2026-01-02T15:04:05+08:00", spoken: "2026-01-02T15:04:05+08:00"}}
    request: {business: {exact: "02.01.2026T03:04:05.006", compact: "20260102150405", spoken: "2026年01月02日 15 o'clock, MM '"}}
  - {name: time in a fork's format and zone, call: {spec: specs/fork.yaml, args: {at: "2026-01-02T03:04:59Z"}}, request: {business: {at: "01/01/2026 23:34"}}}
  - name: dates
    call: {args: {day: "2024-02-29", dayCode: "0033-01-02", dayStart: "2026-12-31"}}
    request: {business: {day: "2024-02-29", dayCode: "00330102", dayStart: "2026/12/31 00:00"}}
  - {name: no zone shifts a date, call: {spec: specs/fork.yaml, args: {day: "2026-01-01", dayStart: "2026-01-01"}}, request: {business: {day: "2026-01-01", dayStart: "2026/01/01 00:00"}}}
  - {name: bytes, call: {args: {blob: "+/+/AA=="}}, request: {business: {blob: "+/+/AA=="}}}
  - {name: known enum values, call: {args: {color: green, level: 9007199254740993}}, request: {business: {color: green, level: "9007199254740993"}}}
  - {name: unknown enum values, call: {args: {color: 紫, level: 7}}, request: {business: {color: 紫, level: "7"}}}
  - {name: generic string, call: {args: {anything: 'a"b'}}, request: {business: {anything: 'a"b'}}}
  - {name: generic number, call: {args: {anything: 12345678901234567890.10}}, request: {business: {anything: "12345678901234567890.10"}}}
  - {name: generic boolean, call: {args: {anything: false}}, request: {business: {anything: "false"}}}
  - {name: generic list, call: {args: {anything: [1, a, null, [], {}]}}, request: {business: {anything: '[1,"a",null,[],{}]'}}}
  - {name: generic object is JSON in any format, call: {format: xml, args: {anything: {b: 1e3, a: true}}}, request: {business: {anything: '{"a":true,"b":1000}'}}}
---
defaults: {call: {spec: specs/top.yaml}}
cases:
  - {name: top leaves out empty values, call: {args: {text: "", blob: "", tags: [], flag: false, small: 0}}, request: {business: {flag: "false", small: "0"}}}
  - name: top leaves out white space
    call: {args: {text: "\t\n\v\f\r\x1C\x1D\x1E\x1F \u1680\u2000\u2006\u2008\u200A\u2028\u2029\u205F\u3000"}}
    request: {business: {}}
  - name: top sends what Java doesn't call white space
    call: {args: {text: "\u00A0", label: "\u2007", color: "\u202F", anything: "\u0085", tags: ["\uFEFF"], codes: ["\0"]}}
    request: {business: {text: "\u00A0", label: "\u2007", color: "\u202F", anything: "\u0085", tags: "\uFEFF", codes: "\0"}}
  - {name: top doesn't trim, call: {args: {text: " a "}}, request: {business: {text: " a "}}}
---
# Turning the checks off lets none of these through.
defaults: {call: {client: {checks: false}}, expect: {error: {kind: refused}}}
cases:
  - {name: ill-formed string, call: {args: {text: {broken: a}}}}
  - {name: ill-formed string in a list, call: {args: {tags: [{broken: a}]}}}
  - {name: ill-formed string in JSON, call: {args: {line: {sku: {broken: a}}}}}
  - {name: ill-formed string in XML, call: {format: xml, args: {line: {sku: {broken: a}}}}}
  - {name: ill-formed unsigned string, call: {args: {trace: {broken: a}}}}
  - {name: NaN, call: {args: {ratio: NaN}}, expect: {error: {kind: refused, mentions: ratio}}}
  - {name: infinity, call: {args: {ratio: Infinity}}}
  - {name: infinity in an object, call: {args: {box: {ratio: -Infinity}}}}
  - {name: decimal with a vast exponent, call: {args: {price: "1E+1001"}}}
  - {name: decimal with a vast negative exponent, call: {args: {price: "1E-1001"}}}
  - {name: time past 9999 in the platform's zone, call: {args: {at: "9999-12-31T16:00:00Z"}}}
  - {name: time before year 1 in the platform's zone, call: {spec: specs/fork.yaml, args: {at: "0001-01-01T01:00:00Z"}}}
