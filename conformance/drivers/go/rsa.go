//go:build rsa

package main

import "example.com/sample/rop"

func init() { withPlatformKey = rop.WithPlatformKey }
