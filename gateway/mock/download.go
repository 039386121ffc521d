package mock

import (
	"archive/zip"
	"bytes"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"mime"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// download returns the spec's example or else a small file, which is a valid one for the common types.
func download(method *model.Method) (mediaType string, content []byte) {
	mediaType = method.Download
	bare, _, err := mime.ParseMediaType(mediaType)
	if bare == "image/*" {
		mediaType, bare = "image/png", "image/png"
	} else if err != nil || strings.Contains(bare, "*") {
		mediaType = "application/octet-stream"
	}
	if example, isText := method.ResultExample.(string); isText && example != "" {
		return mediaType, []byte(example)
	}

	// Encoding into memory can't fail.
	var out bytes.Buffer
	picture := image.NewGray(image.Rect(0, 0, 16, 16))
	switch {
	case bare == "image/png":
		_ = png.Encode(&out, picture)
	case bare == "image/jpeg":
		_ = jpeg.Encode(&out, picture, nil)
	case bare == "image/gif":
		_ = gif.Encode(&out, picture, nil)
	case bare == "application/zip":
		_ = zip.NewWriter(&out).Close()
	case bare == "text/csv":
		out.WriteString("id,name\r\n1,example\r\n")
	case strings.HasSuffix(bare, "json"):
		out.WriteString(`{"name":"example"}`)
	case strings.HasSuffix(bare, "xml"):
		out.WriteString("<example/>")
	default:
		out.WriteString("example\n")
	}
	return mediaType, out.Bytes()
}
