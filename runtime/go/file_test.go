package rop

import (
	"bytes"
	"encoding/base64"
	"io"
	"math/rand"
	"net/http"
	"os"
	"path/filepath"
	"testing"
	"testing/iotest"
	"time"
)

func TestUploadsAreSentWholeOnEachAttempt(t *testing.T) {
	content := make([]byte, 100_001)
	rand.New(rand.NewSource(1)).Read(content)
	path := filepath.Join(t.TempDir(), "照片.png")
	if err := os.WriteFile(path, content, 0o666); err != nil {
		t.Fatal(err)
	}
	partlyRead := bytes.NewReader(append([]byte{0}, content...))
	_, _ = partlyRead.ReadByte()
	files := []*File{
		FileFromPath(path), FileFromBytes("照片.png", content), FileFromReader("照片.png", partlyRead),
		FileFromReader("照片.png", iotest.HalfReader(bytes.NewReader(content))),
	}
	for _, profile := range []Profile{RopProfile(), TopProfile()} {
		arrivals := 0
		client := serve(t, profile, func(w http.ResponseWriter, r *http.Request) {
			if !holdsUpload(r, profile, content) || r.FormValue("text") != "中文" || r.ContentLength < 0 {
				t.Errorf("arrival %d is not whole", arrivals)
			}
			if r.FormValue("sign") != signatureOf(profile.Digest, r.Form, "file") {
				t.Error("the signature is wrong")
			}
			if arrivals++; arrivals%2 == 1 {
				w.WriteHeader(http.StatusServiceUnavailable)
			}
		})
		for _, file := range files {
			if err := client.Call(background, Method{Name: "m", Idempotent: true}, &order{Text: Ptr("中文"), File: file}, nil); err != nil {
				t.Fatal(err)
			}
		}
		if arrivals != 2*len(files) {
			t.Errorf("%d arrivals", arrivals)
		}
	}
}

func holdsUpload(r *http.Request, profile Profile, want []byte) bool {
	if !profile.MultipartFiles {
		return r.FormValue("file") == "png@"+base64.StdEncoding.EncodeToString(want)
	}
	part, header, err := r.FormFile("file")
	if err != nil {
		return false
	}
	got, _ := io.ReadAll(part)
	return bytes.Equal(got, want) && header.Filename == "照片.png"
}

func TestDownloads(t *testing.T) {
	const failure = `<error code="21"><message>gone</message></error>`
	for _, c := range []struct {
		contentType, body string
		fails             bool
	}{
		{"text/csv", "a,b\n", false},
		{"text/plain", "", false},
		{"application/xml;charset=utf-8", failure, true},
		{"application/octet-stream", failure, false},
		{"text/xml", failure + string(bytes.Repeat([]byte(" "), maxErrorBytes)), false},
		{"application/json", `{"errorToken":"` + errorToken + `","code":21}`, true},
		{"application/json", `{"code":"21","message":"","solution":""}`, false},
	} {
		client := serve(t, RopProfile(), func(w http.ResponseWriter, r *http.Request) {
			if r.FormValue("format") != "stream" {
				t.Errorf("sent %v", r.Form)
			}
			w.Header().Set("Content-Type", c.contentType)
			_, _ = io.WriteString(w, c.body)
		}, WithMaxReplyBytes(1))
		download, err := client.Download(background, Method{Name: "m"}, nil)
		if c.fails {
			if code := errorAs[*GatewayError](t, err).Code; code != CodeInvalidSession {
				t.Errorf("%s: got %v", c.contentType, code)
			}
			continue
		}
		if err != nil {
			t.Fatal(err)
		}
		if err := iotest.TestReader(download, []byte(c.body)); err != nil {
			t.Errorf("%s: %.200v", c.contentType, err)
		}
		_ = download.Close()
	}
}

func TestADownloadTimesOutOnTheGatewayAndNotOnItsReader(t *testing.T) {
	const timeout = 300 * time.Millisecond
	client := serve(t, RopProfile(), func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/zip")
		_, _ = w.Write(make([]byte, 20_000))
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	}, WithTimeout(timeout))
	download, err := client.Download(background, Method{Name: "m", Verb: http.MethodGet}, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer download.Close()
	time.Sleep(timeout + timeout/5)
	got, err := io.ReadAll(download)
	if len(got) != 20_000 || !isTimeout(errorAs[*TransportError](t, err)) {
		t.Errorf("got %d bytes and %v", len(got), err)
	}
}
