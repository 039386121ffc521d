package java

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
)

const inRuntime = ""

// importable gives the package of each class that generated code may import. No type takes these names.
var importable = map[string]string{
	"IOException": "java.io", "BigDecimal": "java.math", "Paths": "java.nio.file",
	"LocalDate": "java.time", "OffsetDateTime": "java.time", "ZoneOffset": "java.time",
	"Arrays": "java.util", "Base64": "java.util", "Collections": "java.util", "List": "java.util", "Map": "java.util",
	"CompletableFuture": "java.util.concurrent",

	"CallOptions": inRuntime, "ClientBuilder": inRuntime, "Digest": inRuntime, "Download": inRuntime,
	"Format": inRuntime, "GatewayException": inRuntime, "OpenEnum": inRuntime, "RawRequest": inRuntime,
	"RopClient": inRuntime, "Upload": inRuntime, "WireField": inRuntime, "WireFields": inRuntime,
	"WireMethod": inRuntime, "WireObject": inRuntime, "GatewayProfile": inRuntime, "WireType": inRuntime,
}

// unreserved are the classes of the runtime and of Jackson that generated code names, and that a spec's type may be named after.
var unreserved = strings.Fields(`AutoPager WireJson WirePaging WireTime WireValue
	RsaVerifier SignedReplies WebhookAck WebhookBuilder WebhookEvent WebhookOption WebhookPart WebhookReceiver WebhookRules
	JsonCreator JsonProperty JsonPropertyOrder JsonValue`)

func takenNames(in *sdk.Input) map[string]bool {
	taken := map[string]bool{}
	for _, named := range in.API.Types {
		if name := in.Names.Type(named); slices.Contains(unreserved, name) {
			taken[name] = true
		}
	}
	return taken
}

type header struct {
	Notice, Package string
	Imports         []string
}

// header imports every importable class that the code names.
func (u *unit) header(code string) header {
	own := u.in.Package.Java.Package
	h := header{Notice: sdk.Notice, Package: own, Imports: u.imports}
	if u.foreign {
		h.Package = ""
	}
	for _, class := range importableIn(code) {
		if from := importable[class]; from == inRuntime {
			h.Imports = append(h.Imports, own+".rop."+class)
		} else {
			h.Imports = append(h.Imports, from+"."+class)
		}
	}
	slices.Sort(h.Imports)
	h.Imports = slices.Compact(h.Imports)
	return h
}

// importableIn passes over comments, strings, and names that follow a dot.
func importableIn(code string) (classes []string) {
	for line := range strings.Lines(code) {
		if isComment(line) {
			continue
		}
		for i, inString := 0, false; i < len(line); i++ {
			switch c := line[i]; {
			case c == '\\':
				i++
			case c == '"':
				inString = !inString
			case !inString && 'A' <= c && c <= 'Z' && (i == 0 || line[i-1] != '.' && !inName(line[i-1])):
				start := i
				for i+1 < len(line) && inName(line[i+1]) {
					i++
				}
				if _, known := importable[line[start:i+1]]; known && !slices.Contains(classes, line[start:i+1]) {
					classes = append(classes, line[start:i+1])
				}
			}
		}
	}
	return classes
}

func inName(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '_'
}
