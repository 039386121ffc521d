package java

import (
	"strings"

	"github.com/ropgen/ropgen/generator/names"
)

const (
	keywords = `abstract assert boolean break byte case catch char class const continue default do double else enum
		extends false final finally float for goto if implements import instanceof int interface long native new null
		package private protected public return short static strictfp super switch synchronized this throw throws
		transient true try void volatile while`
	objectMethods = "clone equals finalize getClass hashCode notify notifyAll toString wait"

	// A class with a name from java.lang would hide it in the SDK, and in a partner's file that imports the class.
	javaLang = `Appendable ArithmeticException AssertionError AutoCloseable Boolean Byte CharSequence Character Class
		ClassCastException ClassLoader ClassNotFoundException ClassValue Cloneable Comparable Compiler Deprecated Double
		Enum Error Exception Float FunctionalInterface IO IllegalArgumentException IllegalStateException
		IndexOutOfBoundsException Integer InternalError InterruptedException Iterable LinkageError Long MatchException
		Math Module ModuleLayer NullPointerException Number NumberFormatException Object OutOfMemoryError Override
		Package Process ProcessBuilder ProcessHandle Readable Record Runnable Runtime RuntimeException
		RuntimePermission SafeVarargs ScopedValue SecurityException SecurityManager Short StackOverflowError
		StackTraceElement StackWalker StrictMath String StringBuffer StringBuilder SuppressWarnings System Thread
		ThreadGroup ThreadLocal Throwable UnknownError UnsupportedOperationException VerifyError Void`
	// ownClasses is the SDK's fixed classes, its nested ones, and the runtime's that only partners import.
	ownClasses = `Client Builder Constants QuickStart ErrorCodes OkHttpTransport RawReply
		RefusedException RopException SubError TransportException UnreadableReplyException`
)

// Naming implements sdk.Backend.
func (Backend) Naming() names.Rules {
	classes := names.SetOf(strings.ToLower(javaLang), strings.ToLower(ownClasses))
	for class := range importable {
		classes[strings.ToLower(class)] = true
	}
	member := func(reserved string) names.Style {
		return names.Style{Case: names.Camel, Reserved: names.SetOf(keywords, objectMethods, reserved), Escape: "_"}
	}
	method := member("")
	method.Companions = func(name string) []string { return []string{name + "Async"} }
	return names.Rules{
		Type:         names.Style{Case: names.Pascal, IsFileName: true, Reserved: classes, Escape: "Model"},
		Service:      names.Style{Case: names.Pascal, IsFileName: true, Suffix: "Service"},
		Group:        member("builder call callAsync close fromEnv"),
		File:         names.Style{Case: names.Flat, IsFileName: true},
		Method:       method,
		Param:        member("build"),
		Field:        member("build"),
		Value:        names.Style{Case: names.UpperSnake, Reserved: names.SetOf("KNOWN_CONSTANTS WIRE_TYPE"), Escape: "_VALUE"},
		VersionPoint: "_",
	}
}

// getter needs no reserving: fields' names differ beyond their first letter, and class is a keyword.
func getter(field string) string { return "get" + strings.ToUpper(field[:1]) + field[1:] }
