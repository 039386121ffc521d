package license

import (
	"testing"

	"github.com/github/go-spdx/v2/spdxexp/spdxlicenses"
)

func TestANameThatCanMeanOnlyOneLicence(t *testing.T) {
	for name, want := range map[string]string{
		"Apache 2.0": "Apache-2.0", "apache2": "Apache-2.0", "Apache License, Version 2.0": "Apache-2.0", "Apache v2": "Apache-2.0",
		"The Apache Software License, Version 2.0": "Apache-2.0", "The MIT License": "MIT", "mit": "MIT", "BSD 3-Clause": "BSD-3-Clause",
		"Mulan PSL v2": "MulanPSL-2.0", "Mozilla Public License 2.0": "MPL-2.0", "GPL 3.0 or later": "GPL-3.0-or-later",
		"(MIT OR Apache-2.0)": "(MIT OR Apache-2.0)",
	} {
		if got, known := SPDX(name); got != want || !known {
			t.Errorf("%q: got %q, %v", name, got, known)
		}
	}
	for _, id := range spdxlicenses.GetLicenses() {
		if got, known := SPDX(id); got != id || !known {
			t.Errorf("%q: got %q, %v", id, got, known)
		}
	}
}

func TestNothingIsGuessed(t *testing.T) {
	for _, name := range []string{
		"", "Apache", "BSD", "GPLv3", "GPL 3.0", "GPL-3.0", "Apache 2.0+", "Apache 2.1", "Intel License", "UNLICENSED", "MIT-like",
		"Apache 2.0 with Commons Clause", "非 Apache 2.0", "MIT, Apache 2.0", "(", "MIT OR", "MIT WITH", "内部使用",
	} {
		if got, known := SPDX(name); got != name || known {
			t.Errorf("%q: got %q, %v", name, got, known)
		}
	}
}
