package gateway

import (
	"encoding/base64"
	"io"
	"maps"
	"mime/multipart"
	"path"
	"slices"
	"strings"

	rop "github.com/ropgen/ropgen/runtime/go"
)

// bind sorts what was sent into the call's parameters and files.
func (g *Gateway) bind(call *Call, parts *multipart.Form) *rejection {
	call.Params, call.Files = make(map[string]string, len(call.kept)), map[string]File{}
	for _, param := range call.kept {
		if !call.rule().IsUpload(param.Name) {
			call.Params[param.Name] = param.Value
			continue
		}
		if g.api.Profile.MultipartFiles {
			return rejectUpload("%s must be a multipart part with a file name", "%s 必须是带文件名的 multipart 部分", param.Name)
		}
		fileType, encoded, found := strings.Cut(param.Value, "@")
		content, err := base64.StdEncoding.DecodeString(encoded)
		if !found || fileType == "" || err != nil {
			return rejectUpload("%s must be the file's type, an @, and its content in base64", "%s 必须依次由文件类型、@ 和 base64 编码的内容组成", param.Name)
		}
		call.Files[param.Name] = File{Type: fileType, Content: content}
	}
	if parts == nil {
		return nil
	}
	for _, name := range slices.Sorted(maps.Keys(parts.File)) {
		if !call.rule().IsUpload(name) {
			return rejectUpload("The method takes no file called %s", "此方法没有名为 %s 的文件参数", name)
		}
		file, err := readPart(parts.File[name][0])
		if err != nil {
			return rejectUpload("%s can't be read", "无法读取 %s", name)
		}
		call.Files[name] = file
	}
	return nil
}

func rejectUpload(english, chinese, name string) *rejection {
	return rejectQuoting(rop.CodeUploadRefused, "isv.invalid-upload", english, chinese, name)
}

func readPart(header *multipart.FileHeader) (File, error) {
	part, err := header.Open()
	if err != nil {
		return File{}, err
	}
	defer part.Close()
	file := File{Name: header.Filename, Type: strings.TrimPrefix(path.Ext(header.Filename), "."), Content: make([]byte, header.Size)}
	_, err = io.ReadFull(part, file.Content)
	return file, err
}
