package publish

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"mime/multipart"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
)

// portalAPI is a client of the Central Portal's Publisher API.
type portalAPI struct {
	address     string
	credentials login
}

// A deployment may also be PENDING, VALIDATING or PUBLISHING.
const (
	stateValidated = "VALIDATED"
	statePublished = "PUBLISHED"
	stateFailed    = "FAILED"
)

type deployment struct {
	ID    string `json:"deploymentId"`
	Name  string `json:"deploymentName"`
	State string `json:"deploymentState"`
	// Errors has no documented form. In practice it maps each component to a list of texts.
	Errors any `json:"errors"`
}

func (a portalAPI) send(ctx context.Context, method, endpoint string, query url.Values, contentType string, body []byte) ([]byte, error) {
	const base = "/api/v1/publisher"
	address := strings.TrimSuffix(strings.TrimSuffix(a.address, "/"), base) + base + endpoint + "?" + query.Encode()
	request, err := http.NewRequestWithContext(ctx, method, address, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Authorization", "Bearer "+a.credentials.basic())
	if contentType != "" {
		request.Header.Set("Content-Type", contentType)
	}
	return send(request, nil)
}

func (a portalAPI) ask(ctx context.Context, method, endpoint string, query url.Values, answer any) error {
	body, err := a.send(ctx, method, endpoint, query, "", nil)
	if err == nil && json.Unmarshal(body, answer) != nil {
		return fmt.Errorf("%s doesn't answer %s as a Central Portal does", a.address, endpoint)
	}
	return err
}

func (a portalAPI) published(ctx context.Context, group, artifact, version string) (bool, error) {
	var answer struct{ Published bool }
	err := a.ask(ctx, http.MethodGet, "/published", url.Values{"namespace": {group}, "name": {artifact}, "version": {version}}, &answer)
	return answer.Published, err
}

func (a portalAPI) deployments(ctx context.Context, name string) (all []deployment, err error) {
	for page := 0; ; page++ {
		var answer struct {
			Deployments []deployment
			PageCount   int
		}
		err := a.ask(ctx, http.MethodGet, "/deployments", url.Values{"deploymentName": {name}, "page": {strconv.Itoa(page)}}, &answer)
		all = append(all, answer.Deployments...)
		if err != nil || page+1 >= answer.PageCount {
			return all, err
		}
	}
}

func (a portalAPI) status(ctx context.Context, id string) (d deployment, err error) {
	err = a.ask(ctx, http.MethodPost, "/status", url.Values{"id": {id}}, &d)
	return d, err
}

var deploymentID = regexp.MustCompile(`^[\w-]+$`)

// upload starts a deployment that is published as soon as it proves valid.
func (a portalAPI) upload(ctx context.Context, name string, bundle []byte) (id string, err error) {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	part, err := form.CreateFormFile("bundle", "bundle.zip")
	if err == nil {
		_, err = part.Write(bundle)
	}
	if err := errors.Join(err, form.Close()); err != nil {
		return "", err
	}
	query := url.Values{"name": {name}, "publishingType": {"AUTOMATIC"}}
	answer, err := a.send(ctx, http.MethodPost, "/upload", query, form.FormDataContentType(), body.Bytes())
	if id = strings.TrimSpace(string(answer)); err == nil && !deploymentID.MatchString(id) {
		return "", fmt.Errorf("%s answered the upload with no deployment id", a.address)
	}
	return id, err
}

// reasons flattens a deployment's errors to lines.
func reasons(value any) (lines []string) {
	switch value := value.(type) {
	case nil:
		return []string{"no reason was given"}
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(value)) {
			for _, line := range reasons(value[key]) {
				lines = append(lines, sdk.OneLine(key)+": "+line)
			}
		}
	case []any:
		for _, item := range value {
			lines = append(lines, reasons(item)...)
		}
	default:
		lines = []string{sdk.OneLine(fmt.Sprint(value))}
	}
	return lines
}
