package java

import (
	"fmt"
	"strconv"
	"strings"
)

// uploadLimits describes what annotation-driven allows in an UploadFile, and warns that SDKs don't check it.
func (im *importer) uploadLimits() string {
	var sentences []string
	for _, router := range im.gateway.routers {
		for _, attribute := range []string{"upload-file-types", "upload-file-max-size"} {
			limit := router.attributes[attribute]
			kilobytes, err := strconv.Atoi(limit)
			switch isSize := attribute == "upload-file-max-size"; {
			case limit == "" || limit == "*" || isSize && err == nil && kilobytes <= 0:
				continue
			case len(im.gateway.routers) > 1 || strings.Contains(limit, "{") || isSize && err != nil:
				im.warnAt(router.at, "%s is %s, which the sources don't settle for every upload, so it is not in the spec; tell partners in an overlay", attribute, limit)
				continue
			case isSize:
				sentences = append(sentences, fmt.Sprintf("At most %d KiB.", kilobytes))
			default:
				sentences = append(sentences, fmt.Sprintf("Allowed file types: %s.", strings.ReplaceAll(limit, ",", ", ")))
			}
			im.warnAt(router.at, "SDKs can't check %s, so it is only in the description of each upload", attribute)
		}
	}
	return strings.Join(sentences, " ")
}
