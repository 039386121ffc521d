package paste

import (
	"cmp"
	"errors"
	"io"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ropgen/ropgen/gateway/internal/form"
)

// The options of curl that are understood, each with any short form. Most have no part in the parameters.
const (
	curlOptions = "data/d data-ascii data-binary data-raw data-urlencode json form/F form-string url header/H request/X " +
		"user-agent/A cookie/b cookie-jar/c referer/e output/o user/u proxy/x max-time/m write-out/w connect-timeout cacert cert/E key resolve retry noproxy"
	curlSwitches = "get/G silent/s show-error/S globoff/g insecure/k location/L verbose/v include/i fail/f no-buffer/N remote-name/O " +
		"compressed path-as-is fail-with-body http1.0 http1.1 http2"
)

var (
	errOption = errors.New("its curl command has an option that is not understood, and that may change the request")
	errInFile = errors.New("its curl command reads parameters from a file: paste them in its place")

	// formSuffix matches what curl takes for a part's headers in the value of --form.
	formSuffix = regexp.MustCompile(`;\s*(type|headers|encoder)=.*$`)
)

// curl is the request that a curl command would send.
type curl struct {
	urls, data         []string
	parts              form.Params
	contentType, input string
	isGet              bool
}

func (r *reader) readCurl(text string) error {
	script, err := parseScript(text)
	if err != nil {
		return err
	}
	c := curl{input: script.input}
	if err := c.parse(script.arguments); err != nil {
		return err
	}
	if len(c.urls) != 1 {
		return errors.New("its curl command must have one URL")
	}
	target, body := c.urls[0], strings.Join(c.data, "&")
	if !address.MatchString(target) || !strings.Contains(target, "://") {
		target = "http://" + target
	}
	if err := r.readURL(target); err != nil {
		return err
	}
	r.Form = append(r.Form, c.parts...)
	if c.isGet {
		r.Doubt = cmp.Or(r.Doubt, checkForm(body))
		r.Query, err = r.Query.Append(body)
	} else {
		err = r.readBody(c.contentType, body)
	}
	if err != nil {
		return err
	}
	return r.dropUploads()
}

// dropUploads removes the type@base64 values that a dry run reads from files. Any other unread content is an error.
func (r *reader) dropUploads() error {
	isUpload := func(p form.Param) bool { return strings.HasSuffix(p.Value, "@"+fileMark) }
	r.Query, r.Form = slices.DeleteFunc(r.Query, isUpload), slices.DeleteFunc(r.Form, isUpload)
	if strings.Contains(r.Query.Form()+r.Form.Form()+r.JSON, fileMark) {
		return errInFile
	}
	return nil
}

func (c *curl) parse(arguments []string) error {
	flags := pflag.NewFlagSet("curl", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	for option := range strings.FieldsSeq(curlOptions) {
		name, short, _ := strings.Cut(option, "/")
		flags.StringP(name, short, "", "")
	}
	for option := range strings.FieldsSeq(curlSwitches) {
		name, short, _ := strings.Cut(option, "/")
		flags.BoolP(name, short, false, "")
	}
	err := flags.ParseAll(arguments, func(flag *pflag.Flag, value string) error {
		c.set(flag.Name, value)
		return nil
	})
	if err != nil {
		return errOption
	}
	if len(c.parts) > form.MaxParams {
		return form.ErrTooMany
	}
	c.urls = append(c.urls, flags.Args()...)
	return nil
}

func (c *curl) set(option, value string) {
	switch option {
	case "get":
		c.isGet = true
	case "url":
		c.urls = append(c.urls, value)
	case "header":
		if name, text, _ := strings.Cut(value, ":"); strings.EqualFold(name, "Content-Type") {
			c.contentType = strings.TrimSpace(text)
		}
	case "data-raw":
		c.data = append(c.data, value)
	case "data", "data-ascii", "data-binary", "json":
		c.data = append(c.data, c.content(option, value))
	case "data-urlencode":
		c.data = append(c.data, encodeData(value))
	case "form", "form-string":
		c.addPart(value, option == "form-string")
	}
}

// content returns the data of an option for which @ names a file, and @- standard input.
func (c *curl) content(option, value string) string {
	input := c.input
	switch {
	case !strings.HasPrefix(value, "@"):
		return value
	case value != "@-":
		return fileMark
	case option == "data" || option == "data-ascii":
		input = strings.NewReplacer("\r", "", "\n", "").Replace(input)
	}
	c.input = "" // Standard input can be read only once.
	return input
}

func encodeData(value string) string {
	name, content, hasName := strings.Cut(value, "=")
	switch {
	case !hasName && strings.Contains(value, "@"):
		return fileMark
	case !hasName:
		return url.QueryEscape(value)
	case name == "":
		return url.QueryEscape(content)
	default:
		return name + "=" + url.QueryEscape(content)
	}
}

func (c *curl) addPart(argument string, isLiteral bool) {
	name, value, _ := strings.Cut(argument, "=")
	switch {
	case isLiteral:
	case strings.HasPrefix(value, "@"):
		return // An upload is never signed.
	case strings.HasPrefix(value, "<"):
		value = fileMark
	default:
		value = formSuffix.ReplaceAllString(value, "")
		if len(value) > 1 && value[0] == '"' && value[len(value)-1] == '"' {
			value = strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(value[1 : len(value)-1])
		}
	}
	c.parts = append(c.parts, form.Plain(name, value))
}
