// Package runtimes embeds the source of each language's runtime, to be copied into SDKs.
package runtimes
