package conformance

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

// ownExchanges is made up, for what the real recordings lack: TOP, multipart and a download.
var ownExchanges = filepath.Join("cases", "exchanges")

func TestReplay(t *testing.T) { replay(t, ownExchanges) }

func TestReplayOfRecordedRop(t *testing.T) { replay(t, toolchain.Shared(t, "rop")) }

func replay(t *testing.T, folder string) {
	exchanges, err := harness.LoadExchanges(folder)
	check(t, err)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		var output strings.Builder
		passed := harness.Replay(&output, workshop, tools, exchanges)
		if want := fmt.Sprintf("%s: %d passed, 0 failed\n", tools.Language(), len(exchanges)); !passed || output.String() != want {
			t.Error(output.String())
		}
	})
}

func TestReplayFailsWithABrokenSigner(t *testing.T) {
	exchanges, err := harness.LoadExchanges(ownExchanges)
	check(t, err)
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		spoiled := harness.NewWorkshop(t.TempDir())
		product, err := spoiled.Product(exchanges[0].Call.Spec, tools)
		check(t, err)
		breakSigner(t, product.SDK.Dir)
		var output strings.Builder
		passed := harness.Replay(&output, spoiled, tools, exchanges)
		blamed := strings.Count(output.String(), "but the parameters received give")
		if passed || blamed != len(exchanges) || !strings.HasSuffix(output.String(), fmt.Sprintf(": 0 passed, %d failed\n", blamed)) {
			t.Errorf("want each exchange to fail for its signature, got:\n%s", output.String())
		}
	})
}

// breakSigner makes an SDK write its signatures in lower case, which gateways refuse.
func breakSigner(t *testing.T, dir string) {
	toLower := strings.NewReplacer(
		"0123456789ABCDEF", "0123456789abcdef", ".upper()", ".lower()", ".toUpperCase(", ".toLowerCase(", "strtoupper(", "strtolower(",
		"s.Output == UpperHex", "s.Output == LowerHex", "== GatewayProfile.Output.UPPER_HEX", "!= GatewayProfile.Output.UPPER_HEX")
	broken := false
	check(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.Contains(strings.ToLower(entry.Name()), "sign") {
			return err
		}
		source, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		changed := toLower.Replace(string(source))
		broken = broken || changed != string(source)
		return os.WriteFile(path, []byte(changed), 0o644)
	}))
	if !broken {
		t.Fatal("found no signer to break: teach breakSigner how this one writes upper case")
	}
}
