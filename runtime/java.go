package runtimes

import "embed"

// Java holds the Java runtime under JavaFolder.
//
//go:embed java/src/main/java/com/ropgen/sdk/rop/*.java
var Java embed.FS

const (
	// JavaFolder is where the runtime's files are in Java.
	JavaFolder = "java/src/main/java/com/ropgen/sdk/rop"
	// JavaPackage stands for an SDK's own package in the runtime and in programs written against any SDK.
	JavaPackage = "com.ropgen.sdk"
)
