package main

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"encoding/xml"
	"log"
	"net/http"
	"slices"
	"strconv"
	"sync"

	"github.com/ropgen/ropgen/gateway"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// users keeps its accounts and sessions in memory.
type users struct {
	mu    sync.Mutex
	names []string
	// sessions holds the app that opened each session.
	sessions map[string]string
}

func newUsers() *users { return &users{sessions: map[string]string{}} }

type logonReply struct {
	XMLName   xml.Name `json:"-" xml:"logonResponse"`
	SessionID string   `json:"sessionId" xml:"sessionId,attr"`
}

type userReply struct {
	XMLName  xml.Name `json:"-" xml:"user"`
	UserID   string   `json:"userId" xml:"userId,attr"`
	UserName string   `json:"userName" xml:"userName"`
}

type photoReply struct {
	XMLName  xml.Name `json:"-" xml:"uploadPhotoResponse"`
	FileType string   `json:"fileType" xml:"fileType"`
	Length   int      `json:"length" xml:"length"`
}

// ValidSession implements gateway.SessionChecker.
func (u *users) ValidSession(_ context.Context, appKey, session string) (bool, error) {
	u.mu.Lock()
	defer u.mu.Unlock()
	return u.sessions[session] == appKey, nil
}

// ServeHTTP sees only calls that the middleware has authenticated.
func (u *users) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch call := gateway.CallFrom(r.Context()); call.Method.Name {
	case "user.logon":
		u.logon(w, call)
	case "user.create":
		u.create(w, call)
	case "user.upload.photo":
		u.uploadPhoto(w, call)
	default:
		call.Fail(w, rop.CodeAppNotPermitted)
	}
}

func (u *users) logon(w http.ResponseWriter, call *gateway.Call) {
	// A real service looks the account up, and compares password hashes.
	if call.Params["userName"] != "admin" || call.Params["password"] != "let-me-in" {
		call.Fail(w, rop.CodeBusinessError, gateway.SubError{Code: "isv.logon-failed", Message: "The name or password is wrong"})
		return
	}
	session := rand.Text()
	u.mu.Lock()
	u.sessions[session] = call.AppKey
	u.mu.Unlock()
	reply(w, call, logonReply{SessionID: session})
}

func (u *users) create(w http.ResponseWriter, call *gateway.Call) {
	name := call.Params["userName"]
	if name == "" {
		call.Fail(w, rop.CodeMissingArgument, gateway.SubError{Code: "isv.missing-parameter:userName", Message: "userName is required"})
		return
	}
	id, added := u.add(name)
	if !added {
		call.Fail(w, rop.CodeBusinessError, gateway.SubError{Code: "isv.user-name-taken", Message: "Choose another name"})
		return
	}
	reply(w, call, userReply{UserID: id, UserName: name})
}

func (u *users) add(name string) (id string, added bool) {
	u.mu.Lock()
	defer u.mu.Unlock()
	if slices.Contains(u.names, name) {
		return "", false
	}
	u.names = append(u.names, name)
	return strconv.Itoa(len(u.names)), true
}

func (u *users) uploadPhoto(w http.ResponseWriter, call *gateway.Call) {
	// Uploads are not signed, so the content is judged and the type it claims is not.
	photo := call.Files["photo"].Content
	fileType := map[string]string{"image/png": "png", "image/gif": "gif"}[http.DetectContentType(photo)]
	if fileType == "" {
		call.Fail(w, rop.CodeUploadRefused, gateway.SubError{Code: "isv.invalid-upload", Message: "Send a PNG or a GIF"})
		return
	}
	reply(w, call, photoReply{FileType: fileType, Length: len(photo)})
}

func reply(w http.ResponseWriter, call *gateway.Call, result any) {
	w.Header().Set("Content-Type", "application/"+string(call.Format)+";charset=utf-8")
	encode := json.NewEncoder(w).Encode
	if call.Format == rop.XML {
		encode = xml.NewEncoder(w).Encode
	}
	if err := encode(result); err != nil {
		log.Printf("%s: %v", call, err)
	}
}
