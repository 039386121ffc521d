package crosscheck

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/getkin/kin-openapi/openapi2"
	"github.com/getkin/kin-openapi/openapi2conv"
	"github.com/getkin/kin-openapi/openapi3"

	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// Reference is a spec as kin-openapi loads it.
type Reference struct {
	*openapi3.T
	// swagger is what was converted, and nil for OpenAPI 3.
	swagger *openapi2.T
}

var versionKey = regexp.MustCompile(`(?m)(?:^|[{,]\s*|^\s+")["']?(openapi|swagger)["']?\s*:\s*["']?\d`)

// IsSpec reports whether a file is YAML or JSON, perhaps gzipped, that gives an OpenAPI or Swagger version.
func IsSpec(path string) bool {
	switch filepath.Ext(strings.TrimSuffix(path, ".gz")) {
	case ".yaml", ".yml", ".json":
		content, err := read(path)
		return err == nil && versionKey.Match(content)
	default:
		return false
	}
}

func read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if !strings.HasSuffix(path, ".gz") {
		return io.ReadAll(file)
	}
	unzipped, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(unzipped)
}

// Load reads a spec with kin-openapi's loader, and Swagger 2 through its converter. It follows
// references to local files only. An error means that kin-openapi refuses the spec.
func Load(path string) (*Reference, error) {
	content, err := read(path)
	if err != nil {
		return nil, err
	}
	loader := openapi3.NewLoader()
	loader.ReadFromURIFunc = func(_ *openapi3.Loader, location *url.URL) ([]byte, error) {
		if location.Scheme != "" || location.Host != "" {
			return nil, fmt.Errorf("%s is not a local file", location)
		}
		return read(filepath.FromSlash(location.Path))
	}
	r := &Reference{}
	location := &url.URL{Path: filepath.ToSlash(path)}
	if version := versionKey.FindSubmatch(content); version == nil || string(version[1]) != "swagger" {
		r.T, err = loader.LoadFromDataWithPath(content, location)
		return r, err
	}
	r.swagger = &openapi2.T{}
	if err := openapi2.UnmarshalFromData(content, r.swagger); err != nil {
		return nil, err
	}
	if r.T, err = openapi2conv.ToV3WithLoader(r.swagger, loader, location); err != nil {
		return nil, err
	}
	return r, r.keepSwaggerParameters()
}

// keepSwaggerParameters undoes one step of the conversion. Intended: form and body parameters stay
// parameters, in their order, where the converter gathers them into a request body.
func (r *Reference) keepSwaggerParameters() error {
	var faults []error
	converted := func(parameters openapi2.Parameters) (refs openapi3.Parameters) {
		for _, parameter := range parameters {
			ref, err := r.swaggerParameter(parameter)
			refs, faults = append(refs, ref), append(faults, err)
		}
		return refs
	}
	for path, item := range r.swagger.Paths {
		if item == nil {
			continue
		}
		r.Paths.Value(path).Parameters = converted(item.Parameters)
		for verb, operation := range item.Operations() {
			to := r.Paths.Value(path).GetOperation(verb)
			to.Parameters, to.RequestBody = converted(operation.Parameters), nil
		}
	}
	return errors.Join(faults...)
}

func (r *Reference) swaggerParameter(parameter *openapi2.Parameter) (*openapi3.ParameterRef, error) {
	if name, isShared := strings.CutPrefix(parameter.Ref, "#/parameters/"); isShared {
		parameter = r.swagger.Parameters[name]
	}
	inQuery := *parameter
	inQuery.In = openapi3.ParameterInQuery
	ref, _, _, err := openapi2conv.ToV3Parameter(r.Components, &inQuery, nil)
	if err != nil || ref.Value == nil {
		return ref, err
	}
	if ref.Value.In = parameter.In; parameter.In == openapi.InBody && parameter.Schema != nil {
		ref.Value.Schema = openapi2conv.ToV3SchemaRef(parameter.Schema)
	}
	return ref, nil
}

// listed returns the entry of the main file's components that a reference into that file names, or nil.
func (r *Reference) listed(ref *openapi3.SchemaRef) (name string, entry *openapi3.SchemaRef) {
	location, err := url.Parse(ref.Ref)
	if err != nil {
		return "", nil
	}
	name, isListed := strings.CutPrefix(location.Fragment, "/components/schemas/")
	if !isListed || strings.Contains(name, "/") {
		return "", nil
	}
	name = strings.NewReplacer("~1", "/", "~0", "~").Replace(name)
	return name, orZero(r.Components).Schemas[name]
}
