// Package templates holds the text templates of the SDKs and the reference, a folder for each.
package templates

import "embed"

// FS holds every template, as LANGUAGE/NAME.tmpl.
//
//go:embed */*.tmpl
var FS embed.FS
