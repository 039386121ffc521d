# Named time zones, and times that are counts.
defaults:
  call: {spec: specs/shanghai.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - name: summer time is sent
    call: {args: {at: "1988-07-01T00:00:00+09:00", compact: "1988-01-01T00:00:00+08:00", dayCount: "1988-07-01", dayStart: "1988-07-01"}}
    request: {business: {at: "1988-07-01 00:00:00", compact: "19880101000000", dayCount: "583686000", dayStart: "1988/07/01 00:00"}}
  - name: the seconds around a change
    call: {args: {times: ["1988-04-16T17:59:59.999Z", "1988-04-16T18:00:00Z", "1988-09-10T16:59:59Z", "1988-09-10T17:00:00Z"]}}
    request: {business: {times: "1988-04-17 01:59:59,1988-04-17 03:00:00,1988-09-11 01:59:59,1988-09-11 01:00:00"}}
  - name: standard time before 1900, and an offset with seconds
    call: {args: {times: ["1899-06-01T00:00:00Z", "1900-06-01T00:00:00Z"]}}
    request: {business: {times: "1899-06-01 08:00:00,1900-06-01 08:05:43"}}
  - name: XML is written in standard time
    call: {format: xml, args: {box: {at: "1988-07-01T00:00:00+09:00"}}}
    request: {business: {box: "<box><at>1988-06-30T23:00:00+08:00</at></box>"}}
  - name: summer time is read
    bothForms: true
    reply: {body: '{"times":["1988-07-01 00:00:00","1988-07-01T00:00:00","1988-07-01","1988-07-01T00:00:00+08:00","1900-06-01 08:05:43"],"day":583686000000,"dayCount":583686000}'}
    expect:
      result:
        {times: ["1988-06-30T15:00:00Z", "1988-06-30T15:00:00Z", "1988-06-30T15:00:00Z", "1988-06-30T16:00:00Z", "1900-06-01T00:00:00Z"],
         day: "1988-07-01", dayCount: "1988-07-01"}
  - name: a skipped time keeps the earlier offset, and a repeated one is the later
    reply: {body: '{"times":["1988-04-17 02:30:00","1988-04-17 03:00:00","1988-09-11 00:59:59","1988-09-11 01:00:00"]}'}
    expect: {result: {times: ["1988-04-16T18:30:00Z", "1988-04-16T18:00:00Z", "1988-09-10T15:59:59Z", "1988-09-10T17:00:00Z"]}}
  - name: summer time to come, and standard time from 2100
    call: {spec: specs/unix.yaml, args: {compact: "2099-07-01T12:00:00Z", exact: "2100-07-01T12:00:00Z"}}
    request: {business: {compact: "20990701080000", exact: "01.07.2100T07:00:00.000"}}
---
defaults: {call: {spec: specs/rop.yaml}}
cases:
  - name: counts are sent rounded down
    call: {args: {seconds: "1969-12-31T23:59:59.999Z", millis: "2024-05-06T20:53:20.123+08:00", dayCount: "2024-05-06"}}
    request: {business: {seconds: "-1", millis: "1715000000123", dayCount: "1714924800"}}
  - name: counts are numbers in JSON
    call: {spec: specs/top.yaml, args: {box: {seconds: "2024-05-06T20:53:20.9+08:00", millis: "2024-05-06T20:53:20+08:00", dayCount: "2024-05-06"}}}
    request: {business: {box: '{"seconds":1715000000,"millis":1715000000000,"dayCount":1714924800}'}}
  - name: counts in XML
    call: {format: xml, args: {box: {seconds: "2024-05-06T20:53:20+08:00"}}}
    request: {business: {box: "<box><seconds>1715000000</seconds></box>"}}
  - name: counts are read
    reply: {body: '{"seconds":1715000000,"millis":"1715000000123","dayCount":" 1.7149248E9 ","box":{"seconds":"-1"}}'}
    expect: {result: {seconds: "2024-05-06T20:53:20+08:00", millis: "2024-05-06T20:53:20.123+08:00", dayCount: "2024-05-06", box: {seconds: "1969-12-31T23:59:59Z"}}}
  - name: what can't be seconds falls back
    reply: {body: '{"seconds":1715000000000,"box":{"seconds":"2024-05-06 20:53:20"}}'}
    expect: {result: {seconds: "2024-05-06T20:53:20+08:00", box: {seconds: "2024-05-06T20:53:20+08:00"}}}
  - {name: a fraction is no count, reply: {body: '{"seconds":1715000000.5}'}, expect: {error: {kind: unreadable, mentions: seconds}}}
  - name: a platform's count holds for every time but no date
    call: {spec: specs/unix.yaml, args: {at: "2024-05-06T12:53:20Z", day: "2024-05-06", box: {at: "2024-05-06T12:53:20Z", day: "2024-05-06"}}}
    request: {business: {at: "1715000000", day: "2024-05-06", box: '{"at":1715000000,"day":"2024-05-06"}'}}
  - name: a platform's count in XML
    call: {spec: specs/unix.yaml, format: xml, args: {box: {at: "2024-05-06T12:53:20Z"}}}
    request: {business: {box: "<box><at>1715000000</at></box>"}}
  - name: a platform's count is read
    call: {spec: specs/unix.yaml}
    reply: {body: '{"times":[1715000000,"1715000000","2024-05-06 08:53:20"],"compact":1715000000,"millis":1715000000,"day":1714967999}'}
    expect:
      result:
        {times: ["2024-05-06T12:53:20Z", "2024-05-06T12:53:20Z", "2024-05-06T12:53:20Z"], compact: "2024-05-06T12:53:20Z",
         millis: "1970-01-20T20:23:20Z", day: "2024-05-05"}
